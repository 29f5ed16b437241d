@import org.ventcheck.pack.Term
@import org.ventcheck.report.estimate.EstimateSections
@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.estimate.EstimateViewModel
@import org.ventcheck.estimate.Estimate
@import org.ventcheck.estimate.PackEstimate
@param EstimateViewModel page
!{var estimate = page.estimate(); var sections = new EstimateSections(estimate); var place = page.place(); var answering = page.estimate().listPacksWithFigures(); var footprints = estimate.footprints();}
!{boolean worked = page.hasWorking(); int all = estimate.estimating().size();}
<article id="${place.id()}" class="part">
@template.report.identity(file = estimate.submission(), place = place)
<p class="verdict ${answering.isEmpty() ? "doubt" : "neutral"}"><strong>${answering.size()} of ${ReportFormatters.count(all, "estimating pack")} ${answering.size() == 1 ? "has" : "have"} figures</strong> ${estimate.telling().isEmpty() ? EstimateSections.NO_FIGURES : EstimateSections.CAVEAT}</p>
<dl class="tiles">
@for(Term gas : estimate.telling())
@if(!gas.equals(Estimate.CO2E) && estimate.surveyed().sum(gas.id()) != null)
<div><dt>${ReportFormatters.heading(gas.title())} by <span class="keep">${estimate.surveyed().id()}</span></dt><dd class="figure" data-gas="${gas.id()}">${EstimateViewModel.formatCell(estimate.surveyed().sum(gas.id()))}&nbsp;t</dd><dd>${page.describeSpread(gas)}</dd></div>
@endif
@endfor
@if(!footprints.isEmpty())
<div><dt>Direct carbon footprint</dt><dd class="figure">${page.formatFootprintRange()}&nbsp;t</dd><dd>CO₂-equivalent by ${estimate.gwp()}, from ${String.join(" and ", footprints.keySet())}</dd></div>
@endif
</dl>
@if(place.full())
<nav class="contents" aria-label="Sections for ${sections.getTitle()}${place.listed() ? ", file " + place.number() : ""}">
@for(Term gas : estimate.telling())
<a href="#${page.getAnchor(gas)}">${ReportFormatters.heading(gas.title())}</a>
@endfor
@if(!footprints.isEmpty())
<a href="#${place.id("footprint")}">Footprint and thresholds</a>
@endif
<a href="#${place.id("packs")}">What the packs lack</a>
@if(estimate.countFindings() > 0)
<a href="#${place.id("findings")}">Findings</a>
@endif
@if(worked)
<a href="#${place.id("working")}">Methods and working</a>
@endif
</nav>
@endif

@for(Term gas : estimate.telling())
@template.report.estimate.gas(page = page, gas = gas)
@endfor
@if(!footprints.isEmpty())
<section id="${place.id("footprint")}" class="together">
@template.report.section(section = sections.buildFootprints())
<p class="muted">A threshold is not settled if the known figures are under it and some figures are unknown.</p>
</section>
@endif
@if(place.full())
@template.report.estimate.packs(page = page)
@endif

@if(estimate.countFindings() > 0)
<h2 id="${place.id("findings")}">Findings</h2>
<p class="lead">These are about the estimates, and do not affect the verdict.</p>
@for(PackEstimate pack : estimate.packs().stream().filter(each -> !each.findings().isEmpty()).toList())
<h3>${pack.id()}</h3>
@template.report.findings(findings = pack.findings(), edition = pack.pack().edition(estimate.submission().year()), file = estimate.file())
@endfor
@endif

@if(place.full())
@template.report.section(section = page.buildBreakdowns(), depth = 1)
@endif
@if(worked)
@template.report.estimate.methods(page = page)
@endif
</article>
