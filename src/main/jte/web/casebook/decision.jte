@import org.ventcheck.report.casebook.letters.Letter
@import org.ventcheck.web.CasebookViewModel
@param CasebookViewModel page
@param String legend
@if(!page.isClosed())
<fieldset class="decision" id="decision">
<legend>${legend}</legend>
<div class="field"><label for="state">Decision</label>
<select id="state" name="state" required>
<option value="">Choose</option>
<option value="asked">Asked: we wait for the operator</option>
<option value="answered">Answered: by mail or telephone</option>
<option value="accepted">Accepted: it stops counting</option>
<option value="rejected">Rejected: the finding still counts</option>
<option value="open">Open: undo the decision</option>
</select></div>
<div class="field reason"><label for="reason">Reason, question or answer</label><textarea id="reason" name="reason" rows="1" required></textarea></div>
<div class="field due"><label for="due">Answer by</label><input id="due" name="due" type="date" value="${Letter.usualDeadline(page.status().today()).toString()}"></div>
<button class="primary" id="record">Record</button>
</fieldset>
@endif
