@import org.ventcheck.report.check.YearAxis
@import org.ventcheck.report.check.TimelineChart
@param TimelineChart line
@param YearAxis axis
@param String hatch
<div class="together year-line">
<p><b>${line.title()}.</b> ${line.words()}</p>
<svg class="timed" height="40" aria-hidden="true">
@template.report.check.time.axis(axis = axis, top = 5, bottom = 22)
<line class="base" x2="100%" y1="13" y2="13"/>
@for(var bar : line.bars())<rect class="${bar.look().style()}" x="${bar.extent().x()}" width="${bar.extent().width()}" y="5" height="16" fill="url(#${hatch})"/>@endfor
@for(var cut : line.cuts())<line class="cut" x1="${cut.x()}" x2="${cut.x()}" y2="24"/>@endfor
</svg>
</div>
