@import java.util.List
@import org.ventcheck.report.VerdictCounts
@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.html.PagePosition
@import org.ventcheck.report.html.TemplateFormatters
@import org.ventcheck.check.Verdict
@param int files
@param VerdictCounts counts
@param List<VerdictCounts> duties
@param int provisional
!{String rules = counts.rules(); int conforming = counts.of(Verdict.CONFORMS); int failing = counts.of(Verdict.DOES_NOT_CONFORM);}
<h1>${TemplateFormatters.whole(files)} files checked</h1>
<p class="verdict ${conforming == files ? counts.worst().state() : "bad"}"><strong>@if(conforming == files)All conform to ${rules}${counts.worst().suffix()}@elseif(failing > 0)${TemplateFormatters.whole(failing)} of ${TemplateFormatters.whole(files)} ${failing == 1 ? "does" : "do"} not conform to ${rules}@else${ReportFormatters.count(files - conforming, "file")} cannot be read@endif</strong>
${counts.inWords()}, ${counts.of(Verdict.UNREADABLE)} unreadable</p>
@template.report.duties(duties = duties)
@if(provisional > 0)
<p class="notice doubt">${ReportFormatters.provisionalFiles(provisional)}</p>
@endif
<p class="lead">Totals include the mark-up. One marked ≥ is incomplete.
@if(files > PagePosition.MAX_FULL_PARTS)
The first ${PagePosition.MAX_FULL_PARTS} files are shown in full, and the rest with their verdict, totals, findings and tables.
@endif
</p>
