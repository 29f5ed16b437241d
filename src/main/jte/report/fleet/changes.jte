@import org.ventcheck.pack.Term
@import org.ventcheck.report.fleet.ChangeRow
@import org.ventcheck.report.fleet.FleetFormatters
@import org.ventcheck.report.fleet.FleetViewModel
@import org.ventcheck.report.html.TemplateFormatters
@import org.ventcheck.fleet.RollUp
@param FleetViewModel page
!{var years = page.fleet().years(); var gases = page.gases(); var moved = page.moved(); double most = years.stream().mapToDouble(year -> year.totals().total()).max().orElse(0);}
<h2 id="years">Changes by year</h2>
<div class="scroll together" role="group" tabindex="0" aria-label="Totals by year"><table class="sums" id="totals">
<thead><tr><th scope="col">Year</th>
@template.report.fleet.heads(gases = gases)
<th scope="col" class="number">Facilities</th></tr></thead>
<tbody>
@for(RollUp year : years)
<tr><th scope="row">${year.year()}@if(!year.complete()) <span class="muted">(incomplete)</span>@endif</th>
@template.report.fleet.sum(tonnes = year.totals(), gases = gases, most = most, whole = year.complete())
<td class="number">${TemplateFormatters.whole(year.facilities())}</td></tr>
@endfor
</tbody></table></div>
@if(years.stream().allMatch(year -> year.change() == null))
<p>No facility has two years in a row here, so there is nothing to compare.</p>
@else
<h3>Why the totals moved</h3>
<p class="lead">${FleetFormatters.CHANGES} ${FleetFormatters.YEAR_CHANGES}</p>
<div class="scroll together" role="group" tabindex="0" aria-label="Changes from the year before"><table>
<thead><tr><th scope="col">Years</th><th scope="col">Gas</th>
@template.report.fleet.causes()
</tr></thead>
<tbody>
@for(RollUp year : years)
@for(Term gas : gases)
@if(year.change() != null && year.change().whole().has(gas.id()))
<tr><th scope="row" class="keep">${year.year() - 1} to ${year.year()}</th><td>${gas.title()}</td>
@template.report.fleet.split(change = year.change(), gas = gas.id())
</tr>
@endif
@endfor
@endfor
</tbody></table></div>
@endif
@if(!moved.isEmpty())
<h3>The changes that have a finding</h3>
<div class="scroll" role="group" tabindex="0" aria-label="Changes that have a finding"><table data-sift>
<thead><tr><th scope="col">Facility and source type</th><th scope="col" data-choice>Year</th><th scope="col" data-choice>Gas</th>
@template.report.fleet.causes()
</tr></thead>
<tbody>
@for(ChangeRow row : moved)
<tr><th scope="row">@template.report.fleet.name(page = page, entry = row.file()) <small>${row.type()}</small></th><td>${row.file().year()}</td><td>${row.gas().title()}</td>
@template.report.fleet.split(change = row.change(), gas = row.gas().id())
</tr>
@endfor
</tbody></table></div>
@endif
