@import org.ventcheck.report.VerdictLabel
@import org.ventcheck.check.Judgement
@import org.ventcheck.pack.Severity
@import org.ventcheck.pack.Term
@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.check.FacilityViewModel
@import org.ventcheck.report.html.TemplateFormatters
@param FacilityViewModel page
!{var result = page.result(); var place = page.place(); boolean complete = result.totals().complete(); boolean full = place.full() && !result.sources().isEmpty(); var pictures = full ? page.pictures() : null;}
<article id="${place.id()}" class="part">
@template.report.identity(file = result.submission(), place = place)
<p class="verdict ${VerdictLabel.of(result).state()}"><strong>${ReportFormatters.heading(ReportFormatters.verdict(result, page.basis()))}</strong> ${ReportFormatters.findings(result.findings())}@if(!result.anyPackHasFindingAt(Severity.WARNING)). There is nothing to fix.@endif</p>
@for(Judgement each : result.judgements())
<p class="verdict further ${VerdictLabel.of(each).state()}" data-pack="${each.pack().id()}"><strong>${ReportFormatters.heading(ReportFormatters.verdict(each, result.provisional()))}</strong>
@if(!each.findings().isEmpty())<a href="#${page.anchor(each)}">${ReportFormatters.findings(each.findings())}</a>@elseif(each.edition() != null)${ReportFormatters.findings(each.findings())}@endif</p>
@endfor
@if(result.provisional())
<p class="notice doubt">${ReportFormatters.provisional(result.asOf())}</p>
@endif
<dl class="tiles">
@for(Term gas : page.gases())
!{Double total = TemplateFormatters.of(result.totals().emission(), gas); Double claimed = page.claimedTotal(gas);}
<div><dt>${ReportFormatters.heading(gas.title())}@if(!complete), at least@endif</dt>
<dd class="figure" data-gas="${gas.id()}">@if(total == null)<span class="unknown">unknown</span>@else${TemplateFormatters.tonnes(total)}&nbsp;t@endif</dd>
<dd>${claimed == null ? "no total is claimed" : "claimed: " + TemplateFormatters.tonnes(claimed) + " t"}</dd></div>
@endfor
<div><dt>CO₂-equivalent@if(!complete), at least@endif</dt><dd class="figure">${TemplateFormatters.whole(result.co2e(page.basis().gwp()).value())}&nbsp;t</dd><dd>by ${page.basis().gwp()}</dd></div>
@if(result.tonnesAtStake() != null)
<div><dt>At stake</dt><dd class="figure" id="${place.id("stake")}">${TemplateFormatters.tonnes(result.tonnesAtStake())}&nbsp;t</dd><dd>${ReportFormatters.AT_STAKE}</dd></div>
@endif
</dl>
@if(!complete)
<p class="notice doubt"><b>The totals are incomplete.</b> They leave out sources with no figure and source types with no answer.</p>
@endif
@if(full)
<nav class="contents" aria-label="Sections for ${ReportFormatters.facility(result)}${place.listed() ? ", file " + place.number() : ""}">
@if(!page.toFix().isEmpty())
<a href="#${place.id("fix")}">What to fix</a>
@endif
@for(Judgement each : page.duties())
<a href="#${page.anchor(each)}">Findings of ${each.pack().id()}</a>
@endfor
<a href="#${place.id("flow")}">Where the gas goes</a>@if(pictures != null) <a href="#${place.id("year")}">Over the year</a>@endif
<a href="#${place.id("claims")}">Claimed and recalculated</a> <a href="#${place.id("steps")}">The three steps</a>
@if(!page.tables().isEmpty())
<a href="#${place.id("tables")}">Tables</a>
@endif
@if(!page.notes().isEmpty())
<a href="#${place.id("notes")}">Notes</a>
@endif
</nav>
@endif

@if(!page.toFix().isEmpty())
<h2 id="${place.id("fix")}">What to fix</h2>
@template.report.findings(findings = page.toFix(), edition = result.edition(), file = result.file(), rows = page.rows())
@endif
@if(!page.waived().isEmpty())
<h2>Waived by the register</h2>
@template.report.findings(findings = page.waived(), edition = result.edition(), file = result.file(), rows = page.rows())
@endif
@for(Judgement each : page.duties())
<h2 id="${page.anchor(each)}">Findings of ${each.pack().id()}</h2>
@template.report.findings(findings = FacilityViewModel.waivedLast(each.findings()), edition = each.edition(), file = result.file(), rows = page.rows())
@endfor

@if(full)
@template.report.check.flow(page = page)
@if(pictures != null)
@template.report.check.time.section(page = page, pictures = pictures)
@endif
@template.report.check.portions(page = page)
@template.report.check.claims(page = page)
@template.report.check.steps(page = page)
@endif
@if(!page.tables().isEmpty())
@template.report.check.tables(page = page)
@endif

@if(!page.notes().isEmpty())
<h2 id="${place.id("notes")}">Notes</h2>
<p class="lead">Notes do not affect the verdict.</p>
@template.report.findings(findings = page.notes(), edition = result.edition(), file = result.file(), rows = page.rows())
@endif
</article>
