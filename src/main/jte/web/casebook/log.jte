@import org.ventcheck.report.table.MaterializedTable
@import org.ventcheck.web.CasebookViewModel
@param CasebookViewModel page
@param MaterializedTable cells
@template.web.casebook.frame(page = page, title = "Log for " + page.year(), body = @`
<form data-act="verify" id="verify" class="line">
<div class="field"><label for="head">A hash that was filed at a closing, if you have one</label><input id="head" name="head" data-keep></div>
<button>Verify the book</button></form>
<form data-download="log" class="toolbar"><span>The latest ${cells.rows().size()} entries are shown. The whole log:</span>
<button class="quiet" name="format" value="xlsx">workbook</button> <button class="quiet" name="format" value="csv">CSV</button></form>
<div id="log">
@template.report.table(cells = cells, label = "Entries")
</div>
`)
