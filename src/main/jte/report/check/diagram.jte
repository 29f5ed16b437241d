@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.check.FlowNodeBox
@import org.ventcheck.report.check.FlowDiagram
@param FlowDiagram diagram
@param String summary
!{var size = diagram.size(); boolean stacked = size.stacked();}
<svg class="flow ${stacked ? "narrow" : "wide"}" viewBox="0 0 ${size.width()} ${diagram.height()}" role="img" aria-label="${summary}">
<text class="head end" x="${size.sources() + 6}" y="18">Source</text>
<text class="head middle" x="${size.outlets() + 3}" y="18">Outlet</text>
<text class="head" x="${size.ends()}" y="18">Fate</text>
@for(FlowDiagram.Band band : diagram.bands())
<path class="${band.style()}" d="${band.path()}"><title>${band.title()}</title></path>
@endfor
@for(FlowNodeBox box : diagram.sources())
<rect x="${size.sources()}" y="${box.top()}" width="6" height="${box.height()}"/>
!{String amount = box.isUnknown() ? "amount open" : "amount";}
@if(stacked)
<text class="end" x="${size.sources() - 5}" y="${box.middle() - 2}">${box.start(size.letters())}</text>
<text class="end" x="${size.sources() - 5}" y="${box.middle() + 10}">${box.rest(size.letters())} <tspan class="${amount}">${box.amount()}</tspan></text>
@else
<text class="end" x="${size.sources() - 92}" y="${box.middle() + 4}">${ReportFormatters.clip(box.label(), size.letters())}<title>${box.label()}</title></text>
<text class="end ${amount}" x="${size.sources() - 8}" y="${box.middle() + 4}">${box.amount()}</text>
@endif
@endfor
@for(FlowNodeBox box : diagram.outlets())
<rect x="${size.outlets()}" y="${box.top()}" width="6" height="${box.height()}"/>
<text class="middle halo" x="${size.outlets() + 3}" y="${box.top() - 6}">${ReportFormatters.clip(box.label(), size.letters() - 8)}<title>${box.label()}: ${box.amount()}</title></text>
@endfor
@for(FlowNodeBox box : diagram.ends())
<rect x="${size.ends()}" y="${box.top()}" width="6" height="${box.height()}"/>
<text class="fate" x="${size.ends() + (stacked ? 10 : 14)}" y="${box.middle() - 3}">${box.label()}</text>
<text class="amount${box.isUnknown() ? " open" : ""}" x="${size.ends() + (stacked ? 10 : 14)}" y="${box.middle() + 13}">${box.amount()}</text>
@endfor
</svg>
