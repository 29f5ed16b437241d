@import org.ventcheck.report.check.FacilityViewModel
@import org.ventcheck.report.html.TemplateFormatters
@param FacilityViewModel page
!{var claims = page.claims(); double most = claims.stream().mapToDouble(FacilityViewModel.ClaimComparison::larger).max().orElse(0);}
<h2 id="${page.place().id("claims")}">Claimed and recalculated</h2>
@if(claims.isEmpty())
<p>The file claims no figures, so there is nothing to compare.</p>
@else
<p class="lead">What the operator reports, beside what the rules calculate from the operator's own data. A minus means that less is claimed.</p>
<div class="scroll" role="group" tabindex="0" aria-label="Claimed and recalculated"><table class="claims stacks">
<thead><tr><th scope="col">Source</th><th scope="col">Gas</th><th scope="col" class="number">Claimed (t)</th><th scope="col" class="number">Recalculated (t)</th>
<th scope="col" class="number">Difference (t)</th><th scope="col" class="bars"><span class="keep"><span class="key hollow"></span>claimed</span> <span class="keep"><span class="key"></span>recalculated</span></th></tr></thead>
<tbody>
@for(FacilityViewModel.ClaimComparison row : claims)
<tr class="${row.first() ? "first" : "further"}${row.total() ? " sum" : ""}">
<th scope="row"><span class="${row.first() ? "name" : "unseen"}">${row.name()}</span></th>
<td>${row.gas().title()}</td>
<td class="number">${TemplateFormatters.tonnes(row.claimed())}</td>
@if(row.recalculated() == null)
<td class="number unknown">unknown</td><td class="number unknown">unknown</td>
@else
<td class="number">@if(!row.remark().isEmpty())<small>${row.remark()}</small> @endif${TemplateFormatters.tonnes(row.recalculated())}</td>
<td class="number">@if(row.recalculated() > 0)<small>${TemplateFormatters.signedPercent(100 * (row.claimed() / row.recalculated() - 1))}</small> @endif<span>${TemplateFormatters.signed(row.claimed() - row.recalculated())}</span></td>
@endif
<td class="bars"><svg aria-hidden="true" height="19"><rect class="hollow" y="1" height="7" width="${TemplateFormatters.length(row.claimed(), most)}"/>
@if(row.recalculated() != null)
<rect y="10" height="8" width="${TemplateFormatters.length(row.recalculated(), most)}"/>
@endif
</svg></td>
</tr>
@endfor
</tbody></table></div>
@endif
