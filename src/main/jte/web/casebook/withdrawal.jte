@param long entry
@param String what
<details class="more" id="withdraw-${entry}"><summary>Withdraw<span class="unseen"> ${what}</span></summary>
<form data-act="withdraw" class="line">
<input type="hidden" name="entry" value="${entry}">
<div class="field"><label for="why-${entry}">Why is it withdrawn?</label><input id="why-${entry}" name="reason" required></div>
<button>Record the withdrawal</button>
</form>
</details>
