@import org.ventcheck.report.VerdictLabel
@import org.ventcheck.pack.Term
@import org.ventcheck.report.fleet.FleetFormatters
@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.fleet.FleetViewModel
@import org.ventcheck.check.Assessment
@param FleetViewModel page
@if(!page.written().isEmpty())
<h2 id="findings">Findings</h2>
<p class="lead">In the order of the queue. A file's own notes, its flow diagram and its working are in the report of <code>ventcheck check</code>.
@if(page.written().size() == FleetViewModel.WITH_FINDINGS)
Only the first ${FleetViewModel.WITH_FINDINGS} submissions are here; the workbook has every finding.
@endif
</p>
@for(Assessment entry : page.written())
<section id="${page.anchor(entry)}" class="submission">
<h3><span>${ReportFormatters.facility(entry)} @template.report.badge(shown = FleetFormatters.overall(entry))</span> <small class="file">${entry.file()}</small></h3>
!{var own = FleetViewModel.findings(entry);}
@if(!own.isEmpty())
@template.report.findings(findings = own, edition = entry.edition(), file = entry.file(), rows = 20)
@endif
@for(var each : FleetViewModel.duties(entry))
<h4>${each.pack().label()} @template.report.badge(shown = VerdictLabel.of(each))</h4>
@template.report.findings(findings = each.findings(), edition = each.edition(), file = entry.file(), rows = 20)
@endfor
</section>
@endfor
@endif
<h2 id="files">All submissions</h2>
<p class="lead">Totals include the mark-up. One marked ≥ is incomplete. Each file's SHA-256 is shown under its name.</p>
<div class="scroll" role="group" tabindex="0" aria-label="All submissions"><table class="files" data-sift>
<thead><tr><th scope="col">Facility</th><th scope="col" data-choice>Year</th><th scope="col" data-choice>${page.fleet().basis().further().isEmpty() ? "Verdict" : page.fleet().basis().rules()}</th>
@for(var pack : page.fleet().basis().further())
<th scope="col" data-choice>${pack.label()}</th>
@endfor
@for(Term gas : page.gases())
<th scope="col" class="number">${ReportFormatters.heading(gas.title())} (t)</th>
@endfor
<th scope="col">File</th></tr></thead>
<tbody>
@for(Assessment entry : page.fleet().entries())
!{var file = entry;}
<tr data-file="${entry.file()}"><th scope="row">@template.report.fleet.name(page = page, entry = entry) <small>${entry.fleet().counted() ? file.facility().operator() : "not counted"}</small></th><td>${file.year()}</td>
<td>@template.report.badge(shown = VerdictLabel.of(entry))</td>
@for(var each : entry.judgements())
<td>@template.report.badge(shown = VerdictLabel.of(each))</td>
@endfor
@for(Term gas : page.gases())
@template.report.tonnes(value = file.tonnes().has(gas.id()) ? Double.valueOf(file.tonnes().of(gas.id())) : null, whole = file.complete())
@endfor
<td class="prose file">${entry.file()} <small><code class="hash">${file.sha256()}</code></small></td></tr>
@endfor
</tbody></table></div>
