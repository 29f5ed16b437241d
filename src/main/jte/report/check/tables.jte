@import org.ventcheck.check.FilledTable
@import org.ventcheck.pack.ChartDefinition
@import org.ventcheck.report.check.DeadlineChart
@import org.ventcheck.report.check.FacilityViewModel
@import org.ventcheck.report.check.IntervalChart
@import org.ventcheck.report.check.PackTable
@param FacilityViewModel page
<h2 id="${page.place().id("tables")}">Tables</h2>
@for(FilledTable table : page.tables())
<h3>${table.type().title()}</h3>
@if(!PackTable.about(table.type()).isEmpty())
<p class="lead">${PackTable.about(table.type())}</p>
@endif
@if(table.type().picture() instanceof ChartDefinition.Intervals picture)
@template.report.check.intervals(chart = IntervalChart.of(table, picture), label = table.type().title())
@elseif(table.type().picture() instanceof ChartDefinition.Deadlines picture)
@template.report.check.deadlines(chart = DeadlineChart.of(table, picture, page.result().asOf().day()), label = table.type().title())
@endif
@template.report.filled(cells = PackTable.shown(table, PackTable.ROWS_ON_A_PAGE), label = table.type().title(), rows = table.rows().size(), partial = PackTable.isPartial(table))
@endfor
