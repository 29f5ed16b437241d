@import java.util.List
@import org.ventcheck.casebook.FindingCase
@import org.ventcheck.casebook.ledger.FindingState
@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.casebook.letters.Letter
@import org.ventcheck.web.CasebookViewModel
@param CasebookViewModel page
@param List<Letter> letters
@template.web.casebook.frame(page = page, title = "Letters for " + page.year(), body = @`
@if(letters.isEmpty())
<p id="no-letters">No operator has anything to answer or send.</p>
@else
<p>Each letter asks about the findings that are open or still awaited. Downloading it records nothing. When you have sent it, mark its points as asked.</p>
<div class="field template"><label for="template">The authority's Word template, if it has one</label><input id="template" type="file" accept=".docx,.dotx"></div>
@endif
@for(Letter letter : letters)
!{String id = "letter-" + letter.name();}
<form class="card" id="${id}" data-act="ask">
<h2>${letter.operator()}</h2>
<p>@if(letter.points().isEmpty())This is a reminder to send what is missing.@else${ReportFormatters.count(letter.points().size(), "point")}, of which ${letter.points().stream().filter(each -> each.state() == FindingState.OPEN).count()} not yet asked.@endif
${letter.notFiled().isEmpty() ? "" : "Not filed: " + letter.notFiled().size() + "."} ${letter.unreadable().isEmpty() ? "" : "Unreadable: " + letter.unreadable().size() + "."}</p>
<input type="hidden" name="year" value="${page.year()}"><input type="hidden" name="operator" value="${letter.operator()}">
@for(FindingCase point : letter.points())
<input type="hidden" name="key" value="${point.key()}">
@endfor
<div class="fields">
<div class="field"><label for="${id}-case">Case number</label><input id="${id}-case" name="case" value="${letter.caseNumber()}" data-keep></div>
<div class="field"><label for="${id}-due">Answer by</label><input id="${id}-due" name="due" type="date" required value="${letter.deadline().toString()}" data-keep></div>
</div>
<div class="toolbar">
<button data-download="letter" name="format" value="docx">Download the letter</button>
@if(!letter.points().isEmpty())
<button data-download="letter" name="format" value="xlsx">Download the answer workbook</button>
<button class="primary">Mark as asked</button>
@endif
</div>
</form>
@endfor
`)
