@import java.util.List
@import org.ventcheck.casebook.ledger.Event
@import org.ventcheck.casebook.ledger.EventEnvelope
@import org.ventcheck.report.casebook.EventFormatter
@import org.ventcheck.web.CasebookViewModel
@param CasebookViewModel page
@param List<EventEnvelope<Event.FindingStateChanged>> history
!{var last = history.get(history.size() - 1).event();}
@template.web.casebook.frame(page = page, title = "A corrected finding", body = @`
<p><a href="${page.link("facility", "id", last.facility())}">${last.facility()}, ${page.year()}</a> · <code>${EventFormatter.named(last.about())}</code></p>
<p class="notice good">${last.message()}</p>
<h2>History</h2>
@template.web.casebook.history(history = history)
`)
