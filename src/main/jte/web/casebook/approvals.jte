@import java.util.List
@import org.ventcheck.casebook.ledger.Event
@import org.ventcheck.casebook.ledger.EventEnvelope
@import org.ventcheck.report.casebook.EventFormatter
@import org.ventcheck.web.CasebookViewModel
@param CasebookViewModel page
@param List<EventEnvelope<? extends Event.RegisterEntry>> entries
@template.web.casebook.frame(page = page, title = "Approvals", body = @`
<h2>Grant an approval</h2>
<p>An approval lets a facility use a method of its own for a source type. The operator cites its reference in the file.</p>
<form data-act="approve" id="grant">
<div class="fields">
<div class="field"><label for="ref">Reference</label><input id="ref" name="ref" required></div>
<div class="field"><label for="facility">Facility</label><select id="facility" name="facility" required><option value="">Choose</option>
@for(String id : page.facilities())
<option value="${id}">${id}</option>
@endfor
</select></div>
<div class="field"><label for="type">Source type</label><select id="type" name="type" required><option value="">Choose</option>
@for(var type : page.sourceTypes())
<option value="${type.id()}">${type.title()}</option>
@endfor
</select></div>
<div class="field"><label for="source">One source's id, if not all of the type</label><input id="source" name="source"></div>
<div class="field"><label for="from">First year</label><input id="from" name="from" inputmode="numeric" value="${page.year()}"></div>
<div class="field"><label for="until">Last year, if it has one</label><input id="until" name="until" inputmode="numeric"></div>
<div class="field"><label for="note">Reason</label><input id="note" name="note"></div>
</div>
<button class="primary">Grant</button>
</form>
<h2>Approvals and the register's waivers</h2>
@if(entries.isEmpty())
<p>The book has none.</p>
@endif
<ul class="versions" id="granted">
@for(var entry : entries)
!{var event = entry.event();}
<li><b>${event.facility()}: ${EventFormatter.of(event).detail()}</b>
<small>${EventFormatter.of(event).action()} ${entry.entry().dated()} by ${entry.by()} (entry ${entry.number()})</small>
@if(EventFormatter.of(event).reason() != null)
<p>${EventFormatter.of(event).reason()}</p>
@endif
@template.web.casebook.withdrawal(entry = entry.number(), what = "entry " + entry.number())
</li>
@endfor
</ul>
<p class="toolbar"><span class="picker"><input class="unseen" id="register" type="file" accept=".yaml,.yml,.json" data-receive="register"><label class="button" for="register">Enter a register</label></span>
<span class="muted">Its approvals and waivers are added to the book. Enter only the authority's own.</span></p>
`)
