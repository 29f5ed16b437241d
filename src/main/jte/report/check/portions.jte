@import org.ventcheck.report.check.FacilityViewModel
@import org.ventcheck.report.check.CheckText
@param FacilityViewModel page
@for(var by : page.result().portions().groupByDimension().entrySet())
<h2 id="${page.place().id("by-" + by.getKey())}">By ${by.getKey()}</h2>
<p class="lead">The rows sum to the totals. The mark-up is spread in proportion.</p>
@template.report.table(cells = CheckText.buildPortionTable(by.getKey(), page.gases()).of(by.getValue()), label = "Totals by " + by.getKey())
@endfor
