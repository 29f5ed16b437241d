@import org.ventcheck.pack.Edition
@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.check.FindingResult
@param FindingResult finding
@param Edition edition
@param String file
<p class="about"><span><b>${finding.subject()}</b>@if(finding.row() != null) in ${finding.log()}@endif
<span class="muted">@if(!finding.location().file().equals(file))${finding.location().file()} @endif@if(finding.location().line() > 0)${finding.location().brief()}@endif</span></span>
@if(ReportFormatters.stake(finding, edition) != null)
<span class="stake">${ReportFormatters.stake(finding, edition)}</span>
@endif
</p>
