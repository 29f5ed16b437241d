@import java.util.List
@import org.ventcheck.casebook.FacilityCase
@import org.ventcheck.casebook.FindingCase
@import org.ventcheck.casebook.ledger.FindingState
@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.casebook.letters.LetterPhrases
@import org.ventcheck.web.CasebookViewModel
@param CasebookViewModel page
!{var status = page.status(); var open = page.cases(FacilityCase.CaseStatus.OPEN); var waiting = page.cases(FacilityCase.CaseStatus.WAITING); var settled = page.cases(FacilityCase.CaseStatus.SETTLED);}
!{String yours = page.isClosed() ? "Undecided at closing" : "Waiting for you"; String theirs = page.isClosed() ? "Unanswered at closing" : "Waiting for operators";}
@template.web.casebook.frame(page = page, title = "Cases for " + page.year(), body = @`
<dl class="tiles" id="tiles">
<div><dt>${yours}</dt><dd class="figure" id="count-open">${open.size()}</dd><dd>${ReportFormatters.count(page.tables().takenUp().stream().filter(FindingCase::waitsOnOfficer).count(), "finding")}</dd></div>
<div><dt>${theirs}</dt><dd class="figure" id="count-waiting">${waiting.size()}</dd><dd>${ReportFormatters.count(page.tables().takenUp().stream().filter(each -> each.state() == FindingState.ASKED).count(), "question")}</dd></div>
<div class="${status.overdue().isEmpty() ? null : "late"}"><dt>Overdue</dt><dd class="figure" id="count-overdue">${status.overdue().size()}</dd><dd>${status.overdue().size() == 1 ? "answer" : "answers"}</dd></div>
<div><dt>Not filed</dt><dd class="figure" id="count-missing">${status.notFiled().size()}</dd><dd>of those that filed before ${page.year()}</dd></div>
<div><dt>Settled</dt><dd class="figure" id="count-settled">${settled.size()}</dd><dd>${settled.size() == 1 ? "submission" : "submissions"}</dd></div>
</dl>
<div class="toolbar">
@template.web.casebook.pickers()
<span class="muted">or drop submissions and answer workbooks on this page.</span>
<form data-download="report" class="inline reports"><input type="hidden" name="year" value="${page.year()}">
The year's report: <button class="quiet" name="format" value="html">page</button>, <button class="quiet" name="format" value="xlsx">workbook</button></form>
</div>
@template.web.casebook.conflicts(page = page, conflicts = status.conflicts())
@if(!status.overdue().isEmpty())
<h2>Overdue</h2>
<ul id="overdue">
@for(FindingCase point : status.overdue())
<li><a href="${page.link("finding", "key", point.key())}">${LetterPhrases.facility(point.receipt().event())}: ${LetterPhrases.about(point)}</a>, due ${point.due().toString()}</li>
@endfor
</ul>
@endif
@if(!status.notFiled().isEmpty())
<h2>Not filed</h2>
<ul id="not-filed">
@for(var awaited : status.notFiled())
<li>${LetterPhrases.facility(awaited.last())}${awaited.last().operator() == null ? "" : ", " + awaited.last().operator()}</li>
@endfor
</ul>
@endif
@if(!status.fleet().unreadable().isEmpty())
<h2>Files that cannot be read</h2>
<div id="unreadable">
@for(var file : status.fleet().unreadable())
<h3>${file.file()}</h3>
<ul>
@for(var problem : file.problems())
<li>${problem.location().line() == 0 ? "" : ReportFormatters.heading(problem.location().brief()) + ": "}${problem.message()}; ${problem.remedy()}</li>
@endfor
</ul>
@endfor
@if(!page.isClosed())
@for(var file : status.unreadable())
<div class="kept">
@template.web.casebook.stored(entry = file.number(), name = file.event().file().name())
@template.web.casebook.withdrawal(entry = file.number(), what = file.event().file().name())
</div>
@endfor
@endif
</div>
@endif
<form data-act="decide" id="queue">
<h2>${yours}</h2>
@if(open.isEmpty())
<p>${page.isClosed() ? "Nothing was left undecided." : "Nothing waits for you."}</p>
@endif
@template.web.casebook.cases(page = page, cases = open)
@if(!waiting.isEmpty())
<h2>${theirs}</h2>
@template.web.casebook.cases(page = page, cases = waiting)
@endif
@template.web.casebook.decision(page = page, legend = "Decide the chosen findings")
</form>
@if(!settled.isEmpty())
<h2>Settled</h2>
<ul class="settled" id="settled">
@for(FacilityCase own : settled)
<li><a href="${page.link("facility", "id", own.receipt().event().facility())}">${LetterPhrases.facility(own.receipt().event())}</a>
<small>version ${own.receipt().event().version()}@for(FindingState state : List.of(FindingState.ACCEPTED, FindingState.REJECTED))${own.count(state) == 0 ? "" : ", " + own.count(state) + " " + state.id()}@endfor</small></li>
@endfor
</ul>
@endif
<p class="muted">Judged by ${ReportFormatters.packs(status.fleet().basis())}, as the book holds it.</p>
`)
