@import org.ventcheck.report.casebook.StatusTables
@import org.ventcheck.report.fleet.FleetViewModel
@param FleetViewModel page
@param StatusTables tables
@template.report.fleet.page(page = page, lead = @`
<p class="notice ${tables.status().overdue().isEmpty() ? "neutral" : "doubt"}">${tables.headline()}
@for(String closing : tables.closings())
${closing}
@endfor
<a href="#decisions">Go to the decisions</a></p>
`)
