@import org.ventcheck.report.check.DeadlineChart
@import org.ventcheck.report.html.TemplateFormatters
@param DeadlineChart chart
@param String label
@if(!chart.bars().isEmpty())
<ul class="legend plot">
<li><svg aria-hidden="true"><line class="done" x2="100%" y1="50%" y2="50%"/></svg>before the deadline</li>
<li><svg aria-hidden="true"><line class="late" x2="100%" y1="50%" y2="50%"/></svg>after it</li>
<li><svg aria-hidden="true"><line class="deadline" x1="50%" x2="50%" y2="100%"/></svg>the deadline</li>
<li><svg aria-hidden="true"><circle class="hollow" cx="50%" cy="50%" r="4"/></svg>still open on ${chart.asOf().toString()}</li>
</ul>
<table class="plot deadlines" aria-label="${label}, as a time line">
<thead><tr><th scope="col"><span class="unseen">Row</span></th><td><svg aria-hidden="true">@for(var mark : chart.marks())<text x="${chart.x(mark)}" y="70%">${chart.name(mark)}</text>@endfor</svg></td><th scope="col">State</th></tr></thead>
<tbody>
@for(DeadlineChart.Bar bar : chart.bars())
<tr class="${bar.late() ? "late" : null}"><th scope="row">${bar.label()}</th><td><svg aria-hidden="true">@for(var mark : chart.marks())<line class="grid" x1="${chart.x(mark)}" x2="${chart.x(mark)}" y2="100%"/>@endfor
@if(chart.showsAsOf())<line class="now" x1="${chart.x(chart.asOf())}" x2="${chart.x(chart.asOf())}" y2="100%"/>@endif
<line class="left" x1="${chart.x(bar.inTime())}" x2="${chart.x(bar.deadline())}" y1="50%" y2="50%"/>
<line class="done" x1="${chart.x(bar.start())}" x2="${chart.x(bar.inTime())}" y1="50%" y2="50%"/>
@if(bar.late())<line class="late" x1="${chart.x(bar.deadline())}" x2="${chart.x(bar.end())}" y1="50%" y2="50%"/>@endif
<line class="deadline" x1="${chart.x(bar.deadline())}" x2="${chart.x(bar.deadline())}" y1="15%" y2="85%"/>
@if(bar.open())<circle class="hollow" cx="${chart.x(bar.end())}" cy="50%" r="4"/>@endif
</svg></td><td>${bar.state()}</td></tr>
@endfor
</tbody></table>
@if(chart.all() > chart.bars().size())
<p class="muted">The picture has ${chart.bars().size()} of the ${TemplateFormatters.whole(chart.all())} rows with a deadline. Late rows were chosen first, and then open ones.</p>
@endif
@endif
