@param String book
<h1 id="title">Casebook</h1>
<div class="empty">
<h2>No submission has been received yet</h2>
<p>Drop the submissions here, with those of the earlier years. Each file is kept in ${book} just as it came.</p>
<p>
@template.web.casebook.pickers()
</p>
</div>
