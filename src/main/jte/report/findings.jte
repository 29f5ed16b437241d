@import java.util.List
@import org.ventcheck.pack.Edition
@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.FindingGroup
@import org.ventcheck.check.FindingResult
@param List<FindingResult> findings
@param Edition edition
@param String file
@param int rows = 500
<ul class="findings">
@for(FindingGroup group : FindingGroup.of(findings))
!{var first = group.first(); int size = group.findings().size(); String state = first.waived() ? "waived" : first.severity().id();}
!{boolean oneMessage = group.shareMessage(); boolean oneAuthority = group.shareAuthority(); boolean oneEnding = group.shareEnding();}
<li class="${size > 3 ? "many" : null}" data-finding="${size == 1 ? first.id() : null}"><span class="badge ${state}">${size == 1 ? state : first.waived() ? size + " waived" : ReportFormatters.count(size, state)}</span><div>
@if(size == 1)
@template.report.about(finding = first, edition = edition, file = file)
@endif
@if(group.tabled())
@template.report.tabled(group = group, type = edition.catalogue().findings().get(first.id()), rows = rows)
@else
@if(oneMessage)
<p>${first.message()}</p>
@endif
@if(size > 1)
<ul class="alike" data-fold="${first.row() == null ? null : "5"}">
@for(FindingResult finding : group.shown(rows))
<li data-finding="${finding.id()}">
@template.report.about(finding = finding, edition = edition, file = file)
@if(!oneMessage || !oneEnding || !oneAuthority)
<p>@if(!oneMessage)${finding.message()} @endif@if(!oneEnding)${ReportFormatters.ending(finding)} @endif@if(!oneAuthority)<small>${ReportFormatters.authority(finding)}</small>@endif</p>
@endif
</li>
@endfor
</ul>
@endif
@endif
@if(!group.rest(rows).isEmpty())
<p class="muted">${group.rest(rows)}</p>
@endif
@if(oneEnding && first.waiver() == null)
<p><b>To do:</b> ${first.remedy()}</p>
@elseif(oneEnding)
<p>${ReportFormatters.waiver(first.waiver())}</p>
@endif
<p><small>@if(first.waived())${first.severity().id()} @endif<code>${first.id()}</code>@if(oneAuthority) · ${ReportFormatters.authority(first)}@endif</small></p>
</div></li>
@endfor
</ul>
