@import org.ventcheck.pack.Term
@import org.ventcheck.report.fleet.FleetFormatters
@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.fleet.FleetViewModel
@import org.ventcheck.report.html.TemplateFormatters
@import org.ventcheck.fleet.RollUp
@import org.ventcheck.check.Verdict
@param FleetViewModel page
@param gg.jte.Content lead = null
!{var fleet = page.fleet(); var years = page.years(); var leftOut = FleetFormatters.leftOut(fleet); var tables = page.tables(); var shownTables = page.selectShown(tables);}
!{long failing = fleet.entries().stream().filter(entry -> entry.verdict() != Verdict.CONFORMS).count(); int all = fleet.entries().size(); var worst = FleetFormatters.verdicts(fleet).worst();}
<h1>${page.title()}</h1>
<p class="muted">${FleetFormatters.basis(fleet)}</p>
<p class="verdict ${failing == 0 && fleet.unreadable().isEmpty() ? worst.state() : "bad"}"><strong>@if(failing > 0)${TemplateFormatters.whole(failing)} of ${ReportFormatters.count(all, "submission")} ${failing == 1 ? "does" : "do"} not conform@elseif(fleet.unreadable().isEmpty())Every submission conforms@else${ReportFormatters.count(fleet.unreadable().size(), "file")} cannot be read@endif@if(!fleet.basis().further().isEmpty() && (failing > 0 || fleet.unreadable().isEmpty())) to ${fleet.basis().rules()}@endif${fleet.unreadable().isEmpty() ? worst.suffix() : ""}</strong> ${FleetFormatters.headline(fleet)}</p>
@template.report.duties(duties = FleetFormatters.duties(fleet))
${lead}
@if(!years.isEmpty())
!{RollUp latest = years.get(0); String least = latest.complete() ? "" : ", at least";}
<dl class="tiles">
<div><dt>In the queue</dt><dd class="figure">${TemplateFormatters.whole(fleet.queue().size())}</dd><dd>with an error or a warning</dd></div>
@for(Term gas : page.gases())
@if(latest.totals().has(gas.id()))
<div><dt>${ReportFormatters.heading(gas.title())} in ${latest.year()}${least}</dt><dd class="figure" data-gas="${gas.id()}">${TemplateFormatters.rough(latest.totals().of(gas.id()))}&nbsp;t</dd><dd>from ${ReportFormatters.count(latest.submissions(), "submission")}@if(!latest.notFiled().isEmpty()), with ${latest.notFiled().size()} missing@endif</dd></div>
@endif
@endfor
<div><dt>CO₂-equivalent${least}</dt><dd class="figure">${TemplateFormatters.whole(latest.co2e())}&nbsp;t</dd><dd>in ${latest.year()}, by ${fleet.basis().gwp()}</dd></div>
</dl>
<nav class="contents" aria-label="Sections">
<a href="#queue">Open first</a> <a href="#y${latest.year()}-sums">Roll-up</a> <a href="#y${latest.year()}-grid">Facilities by source type</a> <a href="#years">Changes by year</a>
@if(!shownTables.isEmpty())
<a href="#tables">Tables</a>
@endif
@if(!page.written().isEmpty())
<a href="#findings">Findings</a>
@endif
<a href="#files">All submissions</a>
@if(!leftOut.isEmpty())
<a href="#left-out">Left out</a>
@endif
</nav>
@template.report.fleet.queue(page = page)
@template.report.fleet.year(page = page, year = latest)
@template.report.fleet.changes(page = page)
@if(years.size() > 1)
<div class="earlier">
@for(RollUp year : years.subList(1, years.size()))
<details><summary>The roll-up and the grid for ${year.year()}</summary>
@template.report.fleet.year(page = page, year = year)
</details>
@endfor
</div>
@endif
@if(!shownTables.isEmpty())
@template.report.fleet.tables(tables = tables, shownTables = shownTables)
@endif
@template.report.fleet.submissions(page = page)
!{var attachments = FleetFormatters.attachments(fleet);}
@if(!attachments.isEmpty())
<details><summary>${ReportFormatters.count(attachments.size(), "attachment")}</summary>
<ul class="file">
@for(String line : attachments)
<li>${line}</li>
@endfor
</ul></details>
@endif
@endif
@if(!leftOut.isEmpty())
<h2 id="left-out">Left out</h2>
<ul class="file">
@for(String line : leftOut)
<li>${line}</li>
@endfor
</ul>
@for(var file : fleet.unreadable())
@template.report.faults(problems = file.problems(), named = true)
@endfor
@endif
