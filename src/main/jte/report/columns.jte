@import java.util.List
@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.html.TemplateFormatters
@import org.ventcheck.report.table.Column
@param List<Column> columns
<thead><tr>@for(Column column : columns)<th scope="col" class="${TemplateFormatters.omitEmpty(column.getCssClass(null))}" data-choice="${column.filterable()}">${ReportFormatters.heading(column.header())}</th>@endfor</tr></thead>
