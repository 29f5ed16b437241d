@import org.ventcheck.pack.Term
@import org.ventcheck.report.estimate.EstimateSections
@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.estimate.EstimateViewModel
@import org.ventcheck.estimate.Estimate
@param EstimateViewModel page
@param Term gas
!{var estimate = page.estimate(); var sections = new EstimateSections(estimate); var differences = estimate.listDifferences(gas); String title = ReportFormatters.heading(sections.getTitle(gas));}
<section data-gas="${gas.id()}">
<h2 id="${page.getAnchor(gas)}">${title}</h2>
@if(gas.equals(Estimate.CO2E))
<p class="lead">The packs include different gases, so only complete footprints are compared.</p>
@elseif(page.place().full())
@template.report.estimate.chart(page = page, gas = gas)
@endif
<div class="together">
@template.report.table(cells = sections.buildGasTable(gas, "tonnes"), label = title + " by pack and category", style = "packs")
</div>
@if(gas.equals(estimate.telling().get(0)))
<p class="muted">${EstimateSections.LEGEND}</p>
@endif
@if(!differences.isEmpty())
<div class="together">
<h3>Like for like, over the categories where both packs are complete</h3>
<div class="scroll" role="group" tabindex="0" aria-label="Differences in ${gas.title()}"><table class="differences stacks">
<thead><tr><th scope="col">Pack</th><th scope="col">Over</th><th scope="col" class="number">Gives (t)</th><th scope="col">Against</th><th scope="col" class="number">Which gives (t)</th>
<th scope="col" class="number">Difference</th><th scope="col">Largest part in</th></tr></thead>
<tbody>
@for(Estimate.Difference row : differences)
<tr data-pack="${row.pack()}"><th scope="row">${row.pack()}</th><td data-label="Over">${String.join(", ", row.categories())}</td>
<td class="number" data-label="Gives (t)">${EstimateSections.formatTonnes(row.tonnes())}</td>
<td class="keep" data-label="Against">${row.against()}</td><td class="number" data-label="Which gives (t)">${EstimateSections.formatTonnes(row.againstTonnes())}</td>
<td class="number" data-label="Difference"><b>${row.percent() == null ? EstimateSections.formatSigned(row.difference()) + "\u00a0t" : EstimateSections.formatPercent(row.percent())}</b></td>
<td data-label="Largest part in">@if(row.explainedBy() == null)none@else${row.explainedBy()} <small>${EstimateSections.formatSigned(row.explained())}&nbsp;t</small>@endif</td></tr>
@endfor
</tbody></table></div>
</div>
@endif
</section>
