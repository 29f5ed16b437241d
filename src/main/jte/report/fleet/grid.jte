@import org.ventcheck.pack.SourceType
@import org.ventcheck.report.fleet.FleetFormatters
@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.fleet.FleetViewModel
@import org.ventcheck.report.fleet.FacilityMatrix
@import org.ventcheck.report.html.TemplateFormatters
@import org.ventcheck.check.Assessment
@import org.ventcheck.fleet.RollUp
@param FleetViewModel page
@param RollUp year
!{FacilityMatrix grid = page.grid(year); var fates = year.fates();}
<h2 id="y${year.year()}-grid">Facilities by source type in ${year.year()}</h2>
<p class="lead">Tonnes to air, all gases together, with the largest emitter first. An empty cell is a type that the facility does not have.
@if(grid.facilities() > grid.rows().size())
These are the ${grid.rows().size()} largest of ${TemplateFormatters.whole(grid.facilities())}; the workbook has every source of every facility.
@endif
</p>
<ul class="legend marks">
<li><span class="t1">5</span><span class="t2">50</span><span class="t3">500</span><span class="t3">5k</span> tonnes</li>
@for(String fate : grid.fates())
<li><span class="kept">${FacilityMatrix.mark(fate)}</span> ${fate}</li>
@endfor
<li><span class="kept">•</span> counted elsewhere</li><li><span class="open">?</span> no figure or no answer</li><li><span class="flagged">&nbsp;</span> an error or a warning</li>
</ul>
<div class="scroll${grid.rows().size() <= 30 ? " together" : ""}" role="group" tabindex="0" aria-label="Facilities by source type in ${year.year()}"><table class="grid marks">
<thead><tr><th scope="col">Facility</th>
@for(SourceType type : grid.types())
<th scope="col"><span>${type.title()}</span></th>
@endfor
</tr></thead>
<tbody>
@for(Assessment entry : grid.rows())
<tr data-facility="${entry.facility().id()}"><th scope="row">@template.report.fleet.name(page = page, entry = entry)</th>
@for(FacilityMatrix.Cell cell : grid.cells(entry))<td class="${cell.style()}" title="${cell.title()}">${cell.text()}</td>@endfor
</tr>
@endfor
</tbody></table></div>
@if(!year.routing().isEmpty())
<details><summary>How many facilities send each type's gas each way</summary>
<p class="lead">${FleetFormatters.ROUTING}</p>
<div class="scroll" role="group" tabindex="0" aria-label="Routing in ${year.year()}"><table>
<thead><tr><th scope="col">Source type</th><th scope="col" class="number">Facilities</th>
@for(String fate : fates)
<th scope="col" class="number">${ReportFormatters.heading(fate)}</th>
@endfor
</tr></thead>
<tbody>
@for(RollUp.Routing type : year.routing())
<tr><th scope="row">${type.title()}</th><td class="number">${type.facilities()}</td>
@for(String fate : fates)<td class="number">${type.countFacilities(fate)}</td>@endfor
</tr>
@endfor
</tbody></table></div>
</details>
@endif
