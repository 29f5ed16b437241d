@import org.ventcheck.report.VerdictLabel
@import org.ventcheck.report.html.TemplateFormatters
@param VerdictLabel shown
<span class="badge ${shown.state()}">${TemplateFormatters.words(shown.verdict().id())}@if(shown.doubtful()), ${VerdictLabel.QUESTIONS}@endif</span>@if(shown.questioned() && !shown.doubtful()) <span class="badge doubt">${VerdictLabel.QUESTIONS}</span>@endif@if(shown.restsOnUncheckedApprovals()) <small>${VerdictLabel.UNCHECKED_APPROVALS}</small>@endif
