@import org.ventcheck.report.estimate.EstimateSections
@import org.ventcheck.pack.Term
@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.estimate.EstimateViewModel
@import org.ventcheck.report.check.FacilityViewModel
@import org.ventcheck.report.html.TemplateFormatters
@import org.ventcheck.estimate.PackEstimate
@param EstimateViewModel page
!{var gases = page.listCalculatedGases(); int number = 0; int most = FacilityViewModel.WORKINGS; int year = page.estimate().submission().year();}
<h2 id="${page.place().id("working")}">Methods and working</h2>
<p class="lead"><span class="screen-only">Click a figure to see its formulas, inputs and factors.</span> The working of ${page.estimate().surveyed().id()} is in the report of <code>ventcheck check</code>.
@if(page.estimate().listPacksWithFigures().stream().anyMatch(pack -> pack.lines().size() > most))
Only each pack's first ${most} methods are here; the workbook has them all.
@endif
</p>
<div class="scroll"><table class="three methods stacks" data-workings>
<thead><tr><th scope="col">Method</th><th scope="col">Category</th>
@for(Term gas : gases)
<th scope="col" class="number">${ReportFormatters.heading(gas.title())} (t)</th>
@endfor
</tr></thead>
@for(PackEstimate pack : page.estimate().listPacksWithFigures())
<tbody data-pack="${pack.id()}">
<tr><th scope="rowgroup" colspan="${2 + gases.size()}">${pack.id()}</th></tr>
@for(PackEstimate.Line line : pack.lines().subList(0, Math.min(most, pack.lines().size())))
!{number++; String id = page.place().id("m" + number);}
<tr><th scope="row">${pack.pack().edition(year).catalogue().methods().get(line.method()).title()} <small>on ${line.activity()} · ${line.cite()}</small></th>
<td data-label="Category">${line.category()}</td>
@for(Term gas : gases)
!{Double tonnes = TemplateFormatters.of(line.emission(), gas);}
@if(tonnes == null)
<td class="number none"></td>
@else
<td class="number" data-label="${ReportFormatters.heading(gas.title())} (t)"><a class="opens" href="#${id}">${EstimateSections.formatTonnes(tonnes)}</a></td>
@endif
@endfor
</tr>
<tr id="${id}" class="working"><td colspan="${2 + gases.size()}">
@template.report.working(working = line.working())
</td></tr>
@endfor
</tbody>
@endfor
</table></div>
