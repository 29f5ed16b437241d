@import org.ventcheck.report.table.MaterializedTable
@param MaterializedTable cells
@param String label
@param boolean sift = false
@param String style = null
<div class="scroll" role="group" tabindex="0" aria-label="${label}"><table class="${style}" data-sift="${sift ? "yes" : null}">
@template.report.columns(columns = cells.columns())
<tbody>
@template.report.rows(cells = cells, sortable = sift)
</tbody></table></div>
