@import java.util.List
@import org.ventcheck.casebook.FindingCase
@import org.ventcheck.casebook.ledger.FindingState
@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.casebook.letters.LetterPhrases
@import org.ventcheck.report.html.TemplateFormatters
@import org.ventcheck.web.CasebookViewModel
@param CasebookViewModel page
@param List<FindingCase> findings
<ul class="points">
@for(FindingCase point : findings)
!{var finding = point.finding(); String about = LetterPhrases.about(point);}
<li id="row-${point.key()}">
<span>@if(!page.isClosed())<input type="checkbox" name="key" id="pick-${point.key()}" value="${point.key()}" aria-label="Choose: ${about}. ${finding.message()}">@endif</span>
<span><span class="badge ${finding.severity().id()}">${finding.severity().id()}</span></span>
<div><a href="${page.link("finding", "key", point.key())}">${about}</a>
<p>${finding.message()}</p>
@if(point.last().isPresent() && point.state() != FindingState.ASKED)
<p class="said">${ReportFormatters.clip(point.last().get().event().reason(), 300)}</p>
@endif
</div>
<span class="number">@if(point.stake() != null)${TemplateFormatters.rough(point.stake())}&nbsp;t <small>at stake</small>@endif</span>
<span>@if(point.isTakenUp())<span class="badge ${page.style(point)}">${page.tables().state(point)}</span>@endif</span>
</li>
@endfor
</ul>
