@import org.ventcheck.facts.fleet.Change
@import org.ventcheck.quantity.Tonnes
@import org.ventcheck.report.html.TemplateFormatters
@param Change change
@param String gas
<td class="number" data-key="${TemplateFormatters.key(change.whole().of(gas))}"><b>${TemplateFormatters.signed(change.whole().of(gas))}</b></td>
@for(Tonnes part : change.parts().values())
<td class="number${part.of(gas) == 0 ? " muted" : ""}" data-key="${TemplateFormatters.key(part.of(gas))}">${TemplateFormatters.signed(part.of(gas))}</td>
@endfor
