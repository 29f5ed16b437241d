@import java.util.stream.Collectors
@import org.ventcheck.pack.Term
@import org.ventcheck.report.check.FacilityViewModel
@param FacilityViewModel page
!{var flow = page.flow();}
<section class="together">
<h2 id="${page.place().id("flow")}">Where the gas goes</h2>
<p class="lead">Widths are tonnes of ${page.gases().stream().map(Term::title).collect(Collectors.joining(" and "))} together. ${flow.grouping()}</p>
<ul class="legend">
<li><svg aria-hidden="true" class="flow" viewBox="0 0 28 12"><path class="air" d="M0 1h28v10h-28z"/></svg>reaches the air</li>
<li><svg aria-hidden="true" class="flow" viewBox="0 0 28 12"><path class="kept" d="M0 1h28v10h-28z"/></svg>does not</li>
<li><svg aria-hidden="true" class="flow" viewBox="0 0 28 12"><path class="dotted" d="M1 6h28"/></svg>counted elsewhere: by a meter, another source or the mark-up</li>
<li><svg aria-hidden="true" class="flow" viewBox="0 0 28 12"><path class="dashed" d="M0 6h28"/></svg>tonnes unknown (?)</li>
</ul>
@template.report.check.diagram(diagram = flow.wide(), summary = flow.summary())
@template.report.check.diagram(diagram = flow.narrow(), summary = flow.summary())
</section>
