@import org.ventcheck.check.Assessment
@import org.ventcheck.check.SourceResult
@import org.ventcheck.check.year.GapFilledSeries
@import org.ventcheck.report.check.YearTables
@param Assessment result
@param SourceResult source
@if(!source.periods().isEmpty())
<h3 class="minor">Periods</h3>
@template.report.table(cells = YearTables.periods(result.gases()).of(source.periodFigures()), label = "The periods of " + source.id())
!{var analyses = YearTables.analyses(result, source);}
@if(!analyses.rows().isEmpty())
<h3 class="minor">Analyses</h3>
@template.report.table(cells = analyses, label = "The analyses of " + source.id())
@endif
@endif
@for(GapFilledSeries series : source.series())
<h3 class="minor">The series ${series.series().name()}</h3>
<p>${YearTables.about(series)}</p>
@template.report.table(cells = YearTables.months(series), label = "The series " + series.series().name() + " of " + source.id() + " by month")
@endfor
