@import org.ventcheck.authoring.impact.ImpactResult
@import org.ventcheck.pack.Term
@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.html.TemplateFormatters
@import org.ventcheck.report.impact.DeltaFormatters
@param ImpactResult impact
!{var total = impact.total();}
<dl class="tiles">
<div><dt>Submissions affected</dt><dd class="figure">${TemplateFormatters.whole(impact.changed().size())}</dd><dd>of ${TemplateFormatters.whole(impact.facilities().size())} compared</dd></div>
@for(Term gas : impact.gases())
!{Double before = total.before().get(gas.id()); Double after = total.after().get(gas.id());}
<div><dt>${ReportFormatters.heading(gas.title())}</dt>
<dd class="figure" data-gas="${gas.id()}">@if(total.isUnknown(gas.id()))<span class="unknown">unknown</span>@else${TemplateFormatters.signed(total.delta(gas.id()))}&nbsp;t${total.complete() ? "" : DeltaFormatters.INCOMPLETE_MARK}@endif</dd>
<dd>from ${before == null ? "no figure" : TemplateFormatters.tonnes(before) + " t"} to ${after == null ? "no figure" : TemplateFormatters.tonnes(after) + " t"}</dd></div>
@endfor
</dl>
