@import java.util.List
@import org.ventcheck.pack.Term
@import org.ventcheck.report.ReportFormatters
@param List<Term> gases
<th scope="col" class="bars">@for(int g = 0; g < gases.size(); g++)<span class="keep"><span class="key g${g % 3}"></span>${gases.get(g).title()}</span> @endfor</th>
@for(Term gas : gases)
<th scope="col" class="number">${ReportFormatters.heading(gas.title())} (t)</th>
@endfor
