@import java.util.List
@import org.ventcheck.pack.Term
@import org.ventcheck.quantity.Tonnes
@import org.ventcheck.report.html.TemplateFormatters
@param Tonnes tonnes
@param List<Term> gases
@param double most
@param boolean whole
!{double start = 0;}
<td class="bars">@if(most > 0)<svg aria-hidden="true" height="14">
@for(int g = 0; g < gases.size(); g++)
!{double part = tonnes.has(gases.get(g).id()) ? tonnes.of(gases.get(g).id()) : 0;}
<rect class="g${g % 3}" height="14" x="${TemplateFormatters.length(start, most)}" width="${TemplateFormatters.length(part, most)}"/>
!{start += part;}
@endfor
</svg>@endif</td>
@for(Term gas : gases)
@if(!tonnes.has(gas.id()) || (!whole && tonnes.of(gas.id()) == 0))
<td class="number unknown">unknown</td>
@else
<td class="number" data-key="${TemplateFormatters.key(tonnes.of(gas.id()))}">@if(!whole)≥&nbsp;@endif${TemplateFormatters.tenths(tonnes.of(gas.id()))}</td>
@endif
@endfor
