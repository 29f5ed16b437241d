@import org.ventcheck.report.html.TemplateFormatters
@param Double value
@param boolean whole = true
@if(value == null)
<td class="number unknown">unknown</td>
@else
<td class="number" data-key="${TemplateFormatters.key(value)}">@if(!whole)≥&nbsp;@endif${TemplateFormatters.tonnes(value)}</td>
@endif
