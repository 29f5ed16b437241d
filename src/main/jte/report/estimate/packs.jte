@import org.ventcheck.report.estimate.EstimateSections
@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.estimate.EstimateViewModel
@import org.ventcheck.estimate.PackEstimate
@param EstimateViewModel page
<h2 id="${page.place().id("packs")}">The packs, and what they lack</h2>
<p class="lead">${EstimateSections.NEEDS}</p>
<table class="wants stacks">
<thead><tr><th scope="col">Pack</th><th scope="col">Needs or leaves out</th></tr></thead>
<tbody>
@for(PackEstimate pack : page.estimate().packs())
<tr data-pack="${pack.id()}"><th scope="row">${pack.id()} <small>${pack.title()}</small></th><td>
@for(String sentence : EstimateSections.describeGaps(pack))
<p>${ReportFormatters.heading(sentence)}</p>
@endfor
@if(pack.gaps().isEmpty())
<p class="muted">It has all that it needs.</p>
@endif
</td></tr>
@endfor
</tbody></table>
