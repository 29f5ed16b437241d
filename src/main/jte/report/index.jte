@import org.ventcheck.report.document.ReportSection
@import org.ventcheck.report.table.MaterializedTable
@param ReportSection summary
@param MaterializedTable cells
<%-- The spooled rows and the closing tags follow. --%>
$unsafe{"<section id=\"all\" class=\"part\">"}
@template.report.section(section = summary)
$unsafe{"<div class=\"scroll\" role=\"group\" tabindex=\"0\" aria-label=\"Files\"><table class=\"files\" data-sift>"}
@template.report.columns(columns = cells.columns())
$unsafe{"<tbody>"}
