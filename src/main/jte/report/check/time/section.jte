@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.check.FacilityViewModel
@import org.ventcheck.report.check.TimelineChart
@import org.ventcheck.report.check.YearCharts
@param FacilityViewModel page
@param YearCharts pictures
!{String hatch = page.place().id("hatch"); var lines = pictures.lines(); var series = pictures.series();}
<section class="over-time">
<h2 id="${page.place().id("year")}">Over the year</h2>
<svg class="unseen" aria-hidden="true"><pattern id="${hatch}" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><path d="M0 0h6v6H0z" fill="#fff"/><path d="M3 0v6" stroke="#8794a0"/></pattern></svg>
<p class="lead">${pictures.shutdownsInWords()}@if(pictures.leftOut() > 0) The largest sources are drawn, and ${ReportFormatters.count(pictures.leftOut(), "further picture")} would not fit.@endif</p>
@template.report.check.time.months(pictures = pictures, complete = page.result().totals().complete(), hatch = hatch)
@if(!lines.isEmpty())
<h3>Periods and outages</h3>
<p class="lead">A tick marks each change, such as a new route, period or analysis. Tonnes are of ${pictures.gas().title()}.</p>
<ul class="legend">
@for(TimelineChart.BarStyle look : YearCharts.looksOf(lines))
@template.report.check.time.key(style = look.style(), meaning = look.meaning(), hatch = hatch)
@endfor
</ul>
@for(TimelineChart line : lines)
@template.report.check.time.line(line = line, axis = pictures.axis(), hatch = hatch)
@endfor
@endif
@for(var picture : series)
@template.report.check.time.series(picture = picture, axis = pictures.axis(), hatch = hatch)
@endfor
</section>
