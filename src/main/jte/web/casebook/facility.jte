@import java.util.List
@import org.ventcheck.casebook.FacilityCase
@import org.ventcheck.casebook.ledger.Event
@import org.ventcheck.casebook.ledger.EventEnvelope
@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.casebook.letters.LetterPhrases
@import org.ventcheck.web.CasebookViewModel
@param CasebookViewModel page
@param List<EventEnvelope<Event.SubmissionReceived>> versions
@param List<EventEnvelope<Event.SubmissionReceived>> yearBefore
!{var newest = versions.get(versions.size() - 1).event(); var cases = page.status().cases().stream().filter(each -> versions.contains(each.receipt())).toList();}
!{var corrected = page.status().corrected().stream().filter(each -> each.get(0).event().bearsOn(null, newest.facility())).toList();}
@template.web.casebook.frame(page = page, title = LetterPhrases.facility(newest) + ", " + page.year(), body = @`
<p class="toolbar"><a href="${page.link("board")}">Back to the board</a></p>
@template.web.casebook.conflicts(page = page, conflicts = page.status().conflicts().stream().filter(each -> versions.containsAll(each.versions())).toList())
<h2>Versions</h2>
<ul class="versions" id="versions">
@for(int i = versions.size() - 1; i >= 0; i--)
!{var version = versions.get(i); var file = version.event(); var own = cases.stream().filter(each -> each.receipt().equals(version)).findFirst().orElse(null);}
<li><b>Version ${file.version()}</b>${file.fields().isEmpty() ? "" : " for " + String.join(", ", file.fields())}
<span class="badge ${own != null && own.entry().fleet().counted() ? "good" : "waived"}">${own == null ? "replaced" : own.entry().fleet().counted() ? "counts" : "left out"}</span>
<small>revision ${file.revision()}${file.operator() == null ? "" : " of " + file.operator()}, received ${version.entry().dated()} by ${version.by()} (entry ${version.number()})</small>
<div class="actions">
@for(String name : file.storedFiles().keySet())
@template.web.casebook.stored(entry = version.number(), name = name)
@endfor
@for(var earlier : versions.subList(0, i))
<a href="${page.link("diff", "old", earlier.number(), "new", version.number())}">Compare with version ${earlier.event().version()}</a>
@endfor
@for(var earlier : yearBefore)
<a href="${page.link("diff", "old", earlier.number(), "new", version.number())}">Compare with ${page.year() - 1}</a>
@endfor
</div>
@if(!page.isClosed())
@template.web.casebook.withdrawal(entry = version.number(), what = "entry " + version.number())
@endif
</li>
@endfor
</ul>
<form data-act="decide" id="queue">
@for(FacilityCase own : cases)
@if(own.entry().fleet().counted())
<h2>Findings${cases.size() > 1 ? " of " + own.receipt().event().path() : ""}</h2>
<p class="muted">We calculate ${ReportFormatters.emission(own.entry().tonnes().size(), own.entry().edition())}${own.entry().complete() ? "." : ", which is incomplete."}${own.findings().isEmpty() ? " There is no finding." : ""}</p>
@template.web.casebook.rows(page = page, findings = page.findings(own, true))
@endif
@endfor
@template.web.casebook.decision(page = page, legend = "Decide the chosen findings")
</form>
@if(!corrected.isEmpty())
<h2>Corrected</h2>
<ul id="corrected">
@for(var history : corrected)
!{var last = history.get(history.size() - 1).event();}
<li><a href="${page.link("finding", "key", last.key())}">${last.message()}</a></li>
@endfor
</ul>
@endif
`)
