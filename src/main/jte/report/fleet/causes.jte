@import org.ventcheck.report.fleet.ChangeRow
@import org.ventcheck.report.ReportFormatters
<th scope="col" class="number">Change (t)</th>
@for(String cause : ChangeRow.CAUSES)
<th scope="col" class="number">${ReportFormatters.heading(cause)} (t)</th>
@endfor
