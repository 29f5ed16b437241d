@import org.ventcheck.casebook.FindingCase
@import org.ventcheck.report.casebook.letters.LetterPhrases
@import org.ventcheck.web.CasebookViewModel
@param CasebookViewModel page
!{var status = page.status(); var errors = status.unsettledErrors().stream().filter(page.tables().takenUp()::contains).toList();}
@template.web.casebook.frame(page = page, title = (page.isClosed() ? "The closed year " : "Close ") + page.year(), body = @`
@if(page.isClosed())
!{var closing = status.closed().get(0);}
<p>File this hash outside the book, as in the case archive. It shows later that nothing has been rewritten.</p>
<p><code class="hash" id="hash">${closing.entry().hash()}</code></p>
<h2>What was frozen</h2>
<div class="actions" id="frozen">
@for(String name : closing.event().reports().keySet())
@template.web.casebook.stored(entry = closing.number(), name = name)
@endfor
</div>
<form data-act="replay" id="replay" class="toolbar"><input type="hidden" name="year" value="${page.year()}"><button>Replay the year</button>
<span class="muted">Calculates it again from the book alone, and compares it with the frozen report.</span></form>
<h2>Reopen</h2>
<form data-act="reopen" id="reopen" class="line"><input type="hidden" name="year" value="${page.year()}">
<div class="field"><label for="why-reopen">Why is the year reopened?</label><input id="why-reopen" name="reason" required></div>
<button>Reopen ${page.year()}</button></form>
@else
<p>Closing freezes the year's files, decisions, rules, report and tables. It then takes no file or decision until it is reopened.</p>
<p>${page.tables().headline()} Not filed: ${status.notFiled().size()}. Files that cannot be read: ${status.fleet().unreadable().size()}.</p>
@template.web.casebook.conflicts(page = page, conflicts = status.conflicts())
@if(errors.isEmpty())
<p class="notice good" id="obstacles">No error is left undecided.</p>
@else
<div class="notice bad" id="obstacles"><p>These errors are neither corrected, accepted nor rejected:</p>
<ul>
@for(FindingCase point : errors)
<li><a href="${page.link("finding", "key", point.key())}">${LetterPhrases.facility(point.receipt().event())}: ${LetterPhrases.about(point)}</a> (${page.tables().state(point)})</li>
@endfor
</ul></div>
@endif
<form data-act="close" id="close" class="line"><input type="hidden" name="year" value="${page.year()}">
<div class="field"><label for="why-close">${errors.isEmpty() ? "A remark, if you have one" : "Why is it closed all the same?"}</label><input id="why-close" name="reason" required="${!errors.isEmpty()}"></div>
<button class="primary">Close ${page.year()}</button></form>
@endif
`)
