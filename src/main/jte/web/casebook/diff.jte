@import org.ventcheck.report.diff.DiffReport
@import org.ventcheck.report.document.ReportSection
@import org.ventcheck.web.CasebookViewModel
@param CasebookViewModel page
@param DiffReport diff
@template.web.casebook.frame(page = page, title = diff.getTitle(), body = @`
<p class="toolbar"><a href="${page.link("facility", "id", diff.getDifference().after().facility().id())}">Back to the versions</a></p>
<div id="diff">
@template.report.section(section = new ReportSection().addAll(diff.buildBody()))
</div>
<p class="muted">Each file is judged alone here, so findings that compare it with other files are left out.</p>
`)
