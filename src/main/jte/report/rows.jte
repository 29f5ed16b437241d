@import org.ventcheck.report.html.TemplateFormatters
@import org.ventcheck.report.table.BarCell
@import org.ventcheck.report.table.Column
@import org.ventcheck.report.table.MaterializedTable
@param MaterializedTable cells
@param boolean sortable
@param String anchor = null
!{var columns = cells.columns();}
@for(var row : cells.rows())
<tr><th scope="row" class="${TemplateFormatters.omitEmpty(columns.get(0).cssClass())}">@template.report.cell(column = columns.get(0), row = row, index = 0, anchor = anchor)</th>@for(int c = 1; c < columns.size(); c++)@if(row.get(c) instanceof BarCell bar)@template.report.swing(value = bar.value(), most = bar.limit())@else<td class="${TemplateFormatters.omitEmpty(columns.get(c).getCssClass(row.get(c)))}" data-key="${sortable ? TemplateFormatters.key(Column.number(row.get(c))) : null}">@template.report.cell(column = columns.get(c), row = row, index = c)</td>@endif@endfor</tr>
@endfor
