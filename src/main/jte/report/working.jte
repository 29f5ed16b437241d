@import org.ventcheck.quantity.Origin
@import org.ventcheck.quantity.Working
@import org.ventcheck.report.html.TemplateFormatters
@param Working working
@if(!working.steps().isEmpty())
<h3 class="minor">Working</h3>
<ol class="steps">
@for(Working.Step step : working.steps())
<li>${step.name()} @if(!step.formula().equals(step.result()))<span class="muted">= ${TemplateFormatters.formula(step)}</span> @endif= <b>${step.result()}</b></li>
@endfor
</ol>
@endif
@if(!working.origins().isEmpty())
<h3 class="minor">Inputs and factors</h3>
<ul class="steps origins">
@for(Origin.Kind kind : Origin.Kind.values())
@for(Origin origin : working.origins())
@if(origin.kind() == kind)
<li>${origin.name()} = <b>${origin.text()}</b> <span class="muted">(${origin.source()})</span>@if(!origin.verified()) <span class="badge doubt">not verified</span>@endif</li>
@endif
@endfor
@endfor
</ul>
@endif
