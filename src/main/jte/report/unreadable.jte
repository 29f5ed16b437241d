@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.html.PagePosition
@import org.ventcheck.check.UnreadableFile
@param UnreadableFile file
@param PagePosition place
<article id="${place.id()}" class="part">
@if(place.listed())
<p class="back screen-only"><a href="#all">↑ Back to the list</a></p>
@endif
<h1 class="file">${file.file()}</h1>
<p class="verdict unreadable"><strong>The file cannot be read</strong> It has ${ReportFormatters.count(file.problems().size(), "fault")}, so it has no verdict and no figures.</p>
<h2>What to fix</h2>
@template.report.faults(problems = file.problems(), named = false)
</article>
