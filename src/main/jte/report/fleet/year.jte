@import org.ventcheck.pack.Term
@import org.ventcheck.report.fleet.FleetFormatters
@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.fleet.FleetViewModel
@import org.ventcheck.report.html.TemplateFormatters
@import org.ventcheck.fleet.RollUp
@param FleetViewModel page
@param RollUp year
!{var gases = page.gases(); double all = year.totals().total();}
<h2 id="y${year.year()}-sums">Roll-up of ${year.year()}</h2>
@if(!year.complete())
<p class="notice doubt">${FleetFormatters.incomplete(year)} Such sums are marked ≥.</p>
@endif
@if(!year.notFiled().isEmpty())
<ul class="not-filed">
@for(String missing : FleetFormatters.notFiled(year))
<li>${missing}</li>
@endfor
</ul>
@endif
@for(var by : year.rowsByDimension().entrySet().stream().filter(each -> !each.getValue().isEmpty()).toList())
!{double most = by.getValue().stream().mapToDouble(row -> row.tonnes().total()).max().orElse(0);}
<div class="scroll together" role="group" tabindex="0" aria-label="${year.year()} by ${by.getKey()}"><table class="sums">
<thead><tr><th scope="col">By ${by.getKey()}</th>
@template.report.fleet.heads(gases = gases)
<th scope="col" class="number">Share</th></tr></thead>
<tbody>
@for(RollUp.Row row : by.getValue())
<tr><th scope="row">${row.title()}</th>
@template.report.fleet.sum(tonnes = row.tonnes(), gases = gases, most = most, whole = row.unquantified() == 0 && !year.lacksSubmission())
<td class="number">@if(all > 0 && (row.unquantified() == 0 || row.tonnes().total() > 0))${TemplateFormatters.share(row.tonnes().total(), all)}@endif</td></tr>
@endfor
</tbody>
<tfoot><tr><th scope="row">Total</th>
@template.report.fleet.sum(tonnes = year.totals(), gases = gases, most = 0, whole = year.complete())
<td></td></tr></tfoot></table></div>
@endfor
@template.report.fleet.grid(page = page, year = year)
