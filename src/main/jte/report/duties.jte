@import java.util.List
@import org.ventcheck.check.Verdict
@import org.ventcheck.report.VerdictCounts
@import org.ventcheck.report.html.TemplateFormatters
@param List<VerdictCounts> duties
@for(VerdictCounts each : duties)
!{int failing = each.of(Verdict.DOES_NOT_CONFORM); int judged = failing + each.of(Verdict.CONFORMS);}
<p class="verdict further ${each.worst().state()}"><strong>@if(failing > 0)${TemplateFormatters.whole(failing)} of ${TemplateFormatters.whole(judged)} ${failing == 1 ? "does" : "do"} not conform to@elseif(judged == 0)None is judged by@elseif(each.of(Verdict.NOT_APPLICABLE) > 0)All that are judged conform to@else${"All conform to"}@endif ${each.rules()}${each.worst().suffix()}</strong> ${each.inWords()}</p>
@endfor
