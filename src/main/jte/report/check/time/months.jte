@import java.util.stream.Collectors
@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.check.YearCharts
@param YearCharts pictures
@param boolean complete
@param String hatch
!{var columns = pictures.columns(); int base = YearCharts.COLUMN + 20; int below = pictures.shutdowns().isEmpty() ? 0 : 12; String title = ReportFormatters.heading(pictures.gas().title()) + " by month";}
@if(!columns.isEmpty())
<div class="together">
<h3>${title}</h3>
<p class="lead">Tonnes with the mark-up@if(!complete), <span class="unknown">at least: sources with no figure are left out</span>@endif. A source follows its readings or dated events, and otherwise its time in service.</p>
@if(below > 0)
<ul class="legend">
@template.report.check.time.key(style = "idle", meaning = "shut down", hatch = hatch)
</ul>
@endif
<svg class="timed" height="${base + below + 18}" role="img" aria-label="${title}, in tonnes: ${columns.stream().map(each -> each.month().name() + " " + each.label()).collect(Collectors.joining(", "))}">
@template.report.check.time.axis(axis = pictures.axis(), top = base, bottom = base + below)
@for(var column : columns)!{var at = column.month().extent();}<svg x="${at.x()}" width="${at.width()}"><rect class="air" x="14%" width="72%" y="${base - column.height()}" height="${column.height()}"/><text class="value" x="50%" y="${base - column.height() - 5}">${column.label()}</text></svg>
@endfor
@for(var at : pictures.shutdowns())<rect class="idle" x="${at.x()}" width="${at.width()}" y="${base + 2}" height="10" fill="url(#${hatch})"/>@endfor
<line class="base" x2="100%" y1="${base}" y2="${base}"/>
</svg>
</div>
<details><summary>The months as a table</summary>
@template.report.table(cells = pictures.monthTable(), label = "Tonnes by month", style = "filled")
</details>
@endif
