@import org.ventcheck.facts.check.Route
@import org.ventcheck.facts.check.Status
@import org.ventcheck.pack.Term
@import org.ventcheck.report.check.ExplanationWriter
@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.check.FacilityViewModel
@import org.ventcheck.report.html.TemplateFormatters
@import org.ventcheck.check.SourceResult
@param FacilityViewModel page
!{var result = page.result(); var gases = page.gases(); var totals = result.totals(); String sum = page.place().id("total"); int number = 0;}
<h2 id="${page.place().id("steps")}">The three steps</h2>
<p class="lead">Which sources the facility has, where their gas goes, and how it is quantified. <span class="screen-only">Each figure opens to its working and citations.</span>
@if(result.sources().size() > FacilityViewModel.WORKINGS)
The working is here for the ${FacilityViewModel.WORKINGS} largest sources; <code>ventcheck explain</code> gives it for any.
@endif
</p>
<div class="scroll"><table class="three stacks" data-workings>
<thead><tr><th scope="col">1 Survey</th><th scope="col">2 Disposal</th><th scope="col">3 Method</th>
@for(Term gas : gases)
<th scope="col" class="number">${ReportFormatters.heading(gas.title())} (t)</th>
@endfor
</tr></thead>
<tbody>
@for(SourceResult source : result.sources())
!{number++; String id = page.workingIds().contains(source.id()) ? page.place().id("s" + number) : null;}
<tr data-source="${source.id()}">
<th scope="row">${source.source().spec().title()} <small>${source.id()}, ${source.source().location().brief()}</small></th>
<td data-label="Disposal">${source.fate()}
@for(Route route : source.routes())
@if(route.asFiled() && route.leg().outlet() != null)
<small>@if(!route.leg().whole())${route.fate()} @endif${"via " + route.leg().to()}</small>
@endif
@endfor
</td>
<td data-label="Method">@if(source.method() != null)${page.methodTitle(source.method())}@elseif(source.status() == Status.UNQUANTIFIED)<span class="unknown">none</span>@else<span class="muted">none needed</span>@endif</td>
@if(source.status() == Status.QUANTIFIED)
@for(Term gas : gases)
@template.report.check.figure(tonnes = TemplateFormatters.of(source.emission(), gas), gas = gas, opens = id, percent = source.uncertainty().percent(gas.id()))
@endfor
@else
<td colspan="${gases.size()}" class="number ${source.status() == Status.UNQUANTIFIED ? "unknown" : "muted"}">@if(id == null)${FacilityViewModel.inPlaceOfFigure(source)}@else<a class="opens" href="#${id}">${FacilityViewModel.inPlaceOfFigure(source)}</a>@endif</td>
@endif
</tr>
@if(id != null)
<tr id="${id}" class="working"><td colspan="${3 + gases.size()}">
<h3 class="minor">Decisions</h3>
<dl class="facts">
@for(var each : source.decisions())
@template.report.check.decision(step = ExplanationWriter.step(each.fact().topic()), summary = each.fact().summary(), rule = each.rule())
@endfor
</dl>
@template.report.check.year(result = result, source = source)
@template.report.working(working = ExplanationWriter.working(source))
@if(source.source().evidence() != null || source.source().approval() != null || source.source().entry().note() != null)
<h3 class="minor">From the operator</h3>
<dl class="facts">
@if(source.source().approval() != null)<dt>Approval</dt><dd>${source.source().approval()}</dd>@endif
@if(source.source().evidence() != null)<dt>Evidence</dt><dd>${source.source().evidence()}</dd>@endif
@if(source.source().entry().note() != null)<dt>Note</dt><dd>${source.source().entry().note()}</dd>@endif
</dl>
@endif
</td></tr>
@endif
@endfor
</tbody>
<tfoot>
<tr class="plain"><th scope="row" colspan="3">Mark-up@if(!totals.complete()) (incomplete)@endif</th>
@for(Term gas : gases)
@template.report.check.figure(tonnes = TemplateFormatters.of(totals.markUp(), gas), gas = gas, opens = sum, percent = null)
@endfor
</tr>
<tr><th scope="row" colspan="3">Total with mark-up@if(!totals.complete()) (incomplete)@endif</th>
@for(Term gas : gases)
@template.report.check.figure(tonnes = TemplateFormatters.of(totals.emission(), gas), gas = gas, opens = sum, percent = result.uncertainty().percent(gas.id()))
@endfor
</tr>
<tr id="${sum}" class="working"><td colspan="${3 + gases.size()}">
<dl class="facts">
@template.report.check.decision(step = "Sum", summary = totals.summary(), rule = result.totalling().rule())
</dl>
@template.report.working(working = ExplanationWriter.totalsWorking(result))
</td></tr>
</tfoot></table></div>
<p class="muted">${ReportFormatters.uncertainty(result)}</p>
@if(!page.absent().isEmpty())
<h3>Declared absent</h3>
<ul class="absent">
@for(String title : page.absent())
<li>${title}</li>
@endfor
</ul>
@endif
