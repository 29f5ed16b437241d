@import org.ventcheck.casebook.FindingCase
@import org.ventcheck.check.Assessment
@import org.ventcheck.check.SourceResult
@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.casebook.letters.LetterPhrases
@import org.ventcheck.report.check.ExplanationWriter
@import org.ventcheck.web.CasebookViewModel
@param CasebookViewModel page
@param FindingCase point
@param Assessment result
!{var finding = point.finding(); var file = point.receipt().event(); var next = page.next(point); var sources = CasebookViewModel.sources(finding, result);}
@template.web.casebook.frame(page = page, title = LetterPhrases.facility(file) + ": " + LetterPhrases.about(point), body = @`
<p class="toolbar"><a href="${page.link("board")}#row-${point.key()}">Back to the board</a> ·
<a id="versions" href="${page.link("facility", "id", file.facility())}">${LetterPhrases.facility(file)}'s versions and findings for ${page.year()}</a>
@if(next != null)
· <a id="next" href="${page.link("finding", "key", next.key())}">Next finding that waits for you</a>
@endif
</p>
<div class="notice ${finding.severity().id()}" id="finding">
<p><span class="badge ${finding.severity().id()}">${finding.severity().id()}</span> <span id="standing" class="badge ${page.style(point)}">${page.tables().state(point)}</span></p>
<p><b>${finding.message()}</b></p>
<p>What would close it: ${finding.remedy()}</p>
</div>
<div class="halves">
<div>
<h2>History</h2>
@if(point.history().isEmpty())
<p>Nothing has been asked or decided yet.</p>
@else
@template.web.casebook.history(history = point.history())
@endif
<form data-act="decide"><input type="hidden" name="key" value="${point.key()}">
@template.web.casebook.decision(page = page, legend = "Decide this finding")
</form>
</div>
<div id="working">
<h2>What it rests on</h2>
<dl class="facts">
<dt>At stake</dt><dd>${finding.atStake() == null ? "not known" : ReportFormatters.emission(finding.atStake(), result.edition())}</dd>
<dt>Place</dt><dd>${finding.location().toString()}</dd>
<dt>Basis</dt><dd>${ReportFormatters.authority(finding)}</dd>
<dt>Rule</dt><dd>${finding.rule().name()}</dd>
<dt>Finding</dt><dd><code>${finding.id()}</code> of ${finding.pack()}, key <code>${point.key()}</code></dd>
</dl>
@for(SourceResult source : sources)
<h3>The source ${source.id()}: ${source.emission() == null ? "no figure" : ReportFormatters.emission(source.emission(), result.edition())}</h3>
<dl class="facts">
@for(var each : source.decisions())
@template.report.check.decision(step = ExplanationWriter.step(each.fact().topic()), summary = each.fact().summary(), rule = each.rule())
@endfor
</dl>
@template.report.working(working = ExplanationWriter.working(source))
@endfor
@if(sources.isEmpty() && finding.log() == null)
<h3>The totals: ${ReportFormatters.emission(result.totals().emission(), result.edition())}</h3>
@template.report.working(working = ExplanationWriter.totalsWorking(result))
@endif
</div>
</div>
`)
