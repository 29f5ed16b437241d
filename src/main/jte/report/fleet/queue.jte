@import org.ventcheck.report.fleet.FleetFormatters
@import org.ventcheck.report.fleet.FleetViewModel
@import org.ventcheck.report.html.TemplateFormatters
@import org.ventcheck.check.Assessment
@param FleetViewModel page
!{var queue = page.fleet().queue(); int rank = 0;}
<h2 id="queue">Open first</h2>
@if(queue.isEmpty())
<p>No submission has an unresolved error or warning.</p>
@else
<p class="lead">Ranked by tonnes at stake, all gases together, and by errors and warnings. ${FleetFormatters.STAND_IN}</p>
<div class="scroll" role="group" tabindex="0" aria-label="Queue"><table class="queue" data-sift>
<thead><tr><th scope="col" aria-sort="ascending">Rank</th><th scope="col">Facility</th><th scope="col" data-choice>Year</th>
<th scope="col" class="number">At&nbsp;stake (t)</th><th scope="col" class="number"><span class="keep">Stand-in</span> (t)</th>
<th scope="col" class="number">Errors</th><th scope="col" class="number">Warnings</th><th scope="col" data-choice>Verdict</th><th scope="col">Why</th></tr></thead>
<tbody>
@for(Assessment entry : queue)
!{rank++; var priority = entry.fleet().priority(); var facility = entry.facility(); var failed = page.failed(entry);}
<tr data-facility="${facility.id()}" data-file="${entry.file()}"><td>${rank}</td>
<th scope="row">@template.report.fleet.name(page = page, entry = entry) <small>${facility.operator()}</small></th>
<td>${entry.year()}</td>
@if(priority.knownStake() == null)
<td class="number muted" data-label="At stake">none known</td>
@else
<td class="number" data-label="At stake (t)" data-key="${TemplateFormatters.key(priority.atStake())}">${TemplateFormatters.tenths(priority.atStake())}</td>
@endif
<td class="number ${priority.withoutFigure() == 0 ? "muted" : "unknown"}" data-label="Stand-in (t)" data-key="${priority.standIn() == 0 ? null : TemplateFormatters.key(priority.standIn())}">${FleetFormatters.standIn(priority)}</td>
<td class="number" data-label="Errors" data-key="${priority.errors()}">${priority.errors()}</td><td class="number" data-label="Warnings" data-key="${priority.warnings()}">${priority.warnings()}</td>
<td>@template.report.badge(shown = FleetFormatters.overall(entry))@if(!page.fleet().basis().further().isEmpty() && !failed.isEmpty()) <small>to ${String.join(", ", failed)}</small>@endif</td>
!{var open = FleetFormatters.open(entry);}
<td class="prose">@if(!open.isEmpty())<small><b>${open.get(0).subject()}:</b> ${open.get(0).message()}@if(open.size() > 1) <span class="muted keep">And ${open.size() - 1} more.</span>@endif</small>@endif</td></tr>
@endfor
</tbody></table></div>
@endif
