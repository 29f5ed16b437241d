@import gg.jte.support.ForSupport
@import org.ventcheck.facility.Submission
@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.html.PagePosition
@param Submission file
@param PagePosition place
@if(place.listed())
<p class="back screen-only"><a href="#all">↑ Back to the list</a></p>
@endif
<h1>${file.facility().name() == null ? file.facility().id() : file.facility().name()}, ${file.year()}</h1>
<p class="muted">
@if(file.facility().operator() != null)
${file.facility().operator()} ·
@endif
${file.facility().id()} · ${file.facility().type()} · revision&nbsp;${file.revision()}${ReportFormatters.fields(file.facility().fields())}<br>
@if(!file.facility().particulars().isEmpty())
@for(var each : ForSupport.of(file.facility().particulars().entrySet()))${each.isFirst() ? "" : " · "}${each.get().getKey().title()}: ${each.get().getValue()}@endfor<br>
@endif
<span class="file">${file.file()}</span> <code class="hash">SHA-256 ${file.sha256()}</code>
@for(var each : file.attachments())
<br><span class="file">${each.name()}</span> <code class="hash">SHA-256 ${each.sha256()}</code>
@endfor
</p>
