@import java.util.List
@import org.ventcheck.casebook.ledger.Event
@import org.ventcheck.casebook.ledger.EventEnvelope
@import org.ventcheck.casebook.ledger.FindingState
@import org.ventcheck.report.ReportFormatters
@param List<EventEnvelope<Event.FindingStateChanged>> history
<ol class="history" id="history">
@for(var step : history)
!{var event = step.event();}
<li class="${event.action() == FindingState.ANSWERED ? "answer" : null}"><b>${event.action() == FindingState.ANSWERED ? "The operator's answer" : ReportFormatters.heading(event.done())}</b>
<small>${step.entry().dated()}, entered by ${step.by()}${event.due() == null ? "" : ", to be answered by " + event.due()} (entry ${step.number()})</small>
<p>${event.reason()}</p></li>
@endfor
</ol>
