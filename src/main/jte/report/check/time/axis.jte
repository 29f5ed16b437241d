@import org.ventcheck.report.check.YearAxis
@param YearAxis axis
@param int top
@param int bottom
@for(var month : axis.months())<line x1="${month.extent().x()}" x2="${month.extent().x()}" y1="${top}" y2="${bottom + 15}"/><text class="month" x="${month.extent().middle()}" y="${bottom + 13}">${month.name()}</text>@endfor
<line x1="100%" x2="100%" y1="${top}" y2="${bottom + 15}"/>
