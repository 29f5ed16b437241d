@import org.ventcheck.report.check.IntervalChart
@param IntervalChart chart
@param String label
@if(!chart.rows().isEmpty())
<table class="plot intervals" aria-label="${label}, as a picture">
<thead><tr><th scope="col"><span class="unseen">Row</span></th><td><svg aria-hidden="true">@for(var mark : chart.marks())<text x="${chart.x(mark.doubleValue())}" y="70%" text-anchor="middle">${mark.toPlainString()}</text>@endfor</svg></td><th scope="col">${chart.unit()}</th></tr></thead>
<tbody>
@for(IntervalChart.Interval row : chart.rows())
<tr><th scope="row">${row.label()}</th><td><svg aria-hidden="true">@for(var mark : chart.marks())<line class="grid" x1="${chart.x(mark.doubleValue())}" x2="${chart.x(mark.doubleValue())}" y2="100%"/>@endfor
<line class="span" x1="${chart.x(row.low())}" x2="${chart.x(row.high())}" y1="50%" y2="50%"/>
<circle class="${row.whole() ? null : "hollow"}" cx="${chart.x(row.value())}" cy="50%" r="5"/></svg></td><td>${row.shown()}</td></tr>
@endfor
</tbody></table>
@endif
