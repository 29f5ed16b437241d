@import java.util.stream.Collectors
@import org.ventcheck.pack.Term
@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.estimate.EstimateViewModel
@import org.ventcheck.report.estimate.LogScale
@import org.ventcheck.estimate.PackEstimate
@param EstimateViewModel page
@param Term gas
!{var estimate = page.estimate(); var scale = page.buildScale(gas); var ticks = scale.ticks(); var surveyed = estimate.surveyed();}
<ul class="legend">
@if(surveyed.sum(gas.id()) != null)
<li><svg aria-hidden="true" class="dots"><svg x="50%" y="50%">@template.report.estimate.mark(surveyed = true, whole = true)</svg></svg>the three-step figure</li>
@endif
<li><svg aria-hidden="true" class="dots"><svg x="50%" y="50%">@template.report.estimate.mark(surveyed = false, whole = true)</svg></svg>an estimate</li>
<li><svg aria-hidden="true" class="dots"><svg x="25%" y="50%">@template.report.estimate.mark(surveyed = false, whole = false)</svg></svg>at least this</li>
<li><span class="blank swatch"></span>no figure, which is not zero</li>
<li>Each line is ten times the one before.</li>
</ul>
<table class="chart" aria-label="${ReportFormatters.heading(gas.title())} by category and pack">
<thead><tr><th scope="col">Pack</th><td><svg aria-hidden="true" class="dots axis"><text x="${scale.x(0)}" y="70%">0</text>
@for(LogScale.Tick tick : ticks)<text class="${tick.minor() ? "minor" : null}" x="${tick.x()}" y="70%">${tick.label()}</text>@endfor
</svg></td><th scope="col" class="number">Tonnes</th></tr></thead>
@for(String category : estimate.categoriesWith(gas))
!{var own = surveyed.cell(category, gas.id()); var without = page.listPacks(category, gas, false);}
<tbody data-category="${category}">
<tr><th scope="rowgroup" colspan="3">${ReportFormatters.heading(category)}</th></tr>
@for(PackEstimate pack : page.listPacks(category, gas, true))
!{var cell = pack.cell(category, gas.id());}
<tr data-pack="${pack.id()}"><th scope="row">${pack.id()}</th><td><svg aria-hidden="true" class="dots"><line class="zero" x1="${scale.x(0)}" x2="${scale.x(0)}" y2="100%"/>
@for(LogScale.Tick tick : ticks)<line x1="${tick.x()}" x2="${tick.x()}" y2="100%"/>@endfor
@if(own != null && own.whole())
<line class="surveyed" x1="${scale.x(own.tonnes())}" x2="${scale.x(own.tonnes())}" y2="100%"/>
@endif
<svg x="${scale.x(cell.tonnes())}" y="50%">@template.report.estimate.mark(surveyed = pack == surveyed, whole = cell.whole())</svg></svg></td>
<td class="number">${EstimateViewModel.formatCell(cell)}</td>
</tr>
@endfor
@if(!without.isEmpty())
<tr><td colspan="3" class="blank"><span>No figure from ${without.stream().map(PackEstimate::id).collect(Collectors.joining(", "))}</span></td></tr>
@endif
</tbody>
@endfor
</table>
