@import org.ventcheck.report.html.TemplateFormatters
@param double value
@param double most
<td class="bars"><svg aria-hidden="true" height="14"><line x1="50%" x2="50%" y1="-4" y2="18"/><rect height="14" x="${most <= 0 ? "50%" : TemplateFormatters.length(most + Math.min(0, value), 2 * most)}" width="${TemplateFormatters.length(Math.abs(value), 2 * most)}"/></svg></td>
