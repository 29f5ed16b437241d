@import org.ventcheck.report.check.PackTable
@import org.ventcheck.report.html.TemplateFormatters
@import org.ventcheck.report.table.MaterializedTable
@param MaterializedTable cells
@param String label
@param long rows
@param boolean partial
@if(rows == 0)
<p>The table has no rows.</p>
@else
@template.report.table(cells = cells, label = label, sift = rows > 50, style = cells.columns().size() > 10 ? "filled wide" : "filled")
@endif
@if(rows > cells.rows().size())
<p class="muted">These are the first ${TemplateFormatters.whole(cells.rows().size())} of ${TemplateFormatters.whole(rows)} rows. The workbook has them all.</p>
@endif
@if(partial)
<p class="muted">${PackTable.PARTIAL}</p>
@endif
