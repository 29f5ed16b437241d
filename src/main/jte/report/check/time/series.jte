@import org.ventcheck.report.check.SeriesChart
@import org.ventcheck.report.check.YearAxis
@import org.ventcheck.report.check.YearTables
@param SeriesChart picture
@param YearAxis axis
@param String hatch
!{var gaps = picture.gaps(); var idle = picture.idle(); int top = 18; int height = 120; int base = top + height; int below = gaps.isEmpty() ? 0 : 11;}
<div class="together" data-series="${picture.series().series().name()}">
<h3>${picture.title()}</h3>
<p class="lead">${picture.summary()}</p>
<ul class="legend">
@template.report.check.time.key(style = "read", meaning = "read", hatch = hatch)
@if(!gaps.isEmpty())
@template.report.check.time.key(style = "made-up", meaning = "filled", hatch = hatch)
<li><svg aria-hidden="true" class="timed"><rect class="gap" x="10" y="3" width="8" height="7"/></svg>a day with a gap</li>
@endif
@if(!idle.isEmpty())
@template.report.check.time.key(style = "idle", meaning = "not in service", hatch = hatch)
@endif
</ul>
<svg class="timed" height="${base + below + 18}" role="img" aria-label="${picture.title()}, day by day. Its figures are in the table below.">
@template.report.check.time.axis(axis = axis, top = top, bottom = base + below)
<line x2="100%" y1="${top}" y2="${top}"/>
@for(var at : idle)<rect class="idle" x="${at.x()}" width="${at.width()}" y="${top}" height="${height}" fill="url(#${hatch})"/>@endfor
<svg y="${top}" height="${height}" viewBox="0 0 ${picture.days()} ${SeriesChart.HEIGHT}" preserveAspectRatio="none">@if(!gaps.isEmpty())<path class="made-up" d="${picture.countedPath()}"/>@endif<path class="read" d="${picture.readPath()}"/></svg>
<line class="half" x2="100%" y1="${top + height / 2}" y2="${top + height / 2}"/><line class="base" x2="100%" y1="${base}" y2="${base}"/>
@for(var at : gaps)<rect class="gap" x="${at.x()}" width="${at.width()}" y="${base + 3}" height="7"/>@endfor
<text y="${top - 5}">${picture.top()}</text><text class="halo" x="3" y="${top + height / 2 - 4}">${picture.half()}</text>
</svg>
</div>
<details><summary>The series as a table<span class="unseen">: ${picture.title()}</span></summary>
<p>${YearTables.about(picture.series())}</p>
@template.report.table(cells = YearTables.months(picture.series()), label = picture.title() + ", as drawn")
</details>
