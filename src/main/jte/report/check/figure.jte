@import org.ventcheck.pack.Term
@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.html.TemplateFormatters
@param Double tonnes
@param Term gas
@param String opens
@param Double percent
!{String text = tonnes == null ? "unknown" : TemplateFormatters.tonnes(tonnes);}
<td class="number${tonnes == null ? " unknown" : ""}" data-label="${ReportFormatters.heading(gas.title())} (t)">@if(opens == null)${text}@else<a class="opens" href="#${opens}">${text}</a>@endif@if(percent != null) <small>${ReportFormatters.plusMinus(percent)}</small>@endif</td>
