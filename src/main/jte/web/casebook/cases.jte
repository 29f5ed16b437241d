@import java.util.List
@import org.ventcheck.casebook.FacilityCase
@import org.ventcheck.report.casebook.letters.LetterPhrases
@import org.ventcheck.web.CasebookViewModel
@param CasebookViewModel page
@param List<FacilityCase> cases
@for(FacilityCase own : cases)
!{var file = own.receipt().event(); var findings = page.findings(own, false);}
<section class="case" id="case-${own.receipt().number()}">
<h3><a href="${page.link("facility", "id", file.facility())}">${LetterPhrases.facility(file)}</a>
<small>${file.operator() == null ? "" : file.operator() + " · "}version ${file.version()}, received ${own.receipt().entry().dated()}</small>
@if(findings.size() > 1 && !page.isClosed())
<button type="button" class="quiet" data-choose-all>Choose all<span class="unseen"> of ${LetterPhrases.facility(file)}</span></button>
@endif
</h3>
@template.web.casebook.rows(page = page, findings = findings)
</section>
@endfor
