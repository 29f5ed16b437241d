@import org.ventcheck.pack.FindingType
@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.FindingGroup
@import org.ventcheck.check.FindingResult
@param FindingGroup group
@param FindingType type
@param int rows
<p>${type.about()}</p>
<div class="scroll" role="group" tabindex="0" aria-label="${type.id()}"><table class="tabled">
<thead><tr><th scope="col">${ReportFormatters.heading(group.subjects())}</th>
@for(String column : type.columns().keySet())
<th scope="col" class="number">${ReportFormatters.heading(column)}</th>
@endfor
<th scope="col">Basis</th></tr></thead>
<tbody>
@for(FindingResult finding : group.shown(rows))
<tr data-finding="${finding.id()}" title="${finding.message()}"><th scope="row">${finding.subject()}</th>
@for(String cell : finding.cells())<td class="number">${cell}</td>@endfor
<td class="muted">${ReportFormatters.authority(finding)}</td></tr>
@endfor
</tbody></table></div>
