@import java.util.List
@import org.ventcheck.web.CasebookViewModel
@param CasebookViewModel page
@param String title
@param gg.jte.Content body
!{String tab = List.of("finding", "facility", "diff").contains(page.view()) ? "board" : page.view();}
<nav class="steps" aria-label="Casebook">
@for(String each : List.of("board:Board", "letters:Letters", "approvals:Approvals", "close:Close the year", "log:Log"))
!{String[] part = each.split(":");}
<a id="to-${part[0]}" href="${page.link(part[0])}" aria-current="${part[0].equals(tab) ? "page" : null}">${part[1]}</a>
@endfor
</nav>
<div class="heading">
<h1 id="title">${title}</h1>
@if(tab.equals(page.view()))
<nav class="years" aria-label="Reporting year">
@for(int year : page.years())
<a href="/casebook?view=${tab}&year=${year}" aria-current="${year == page.year() ? "true" : null}">${year}</a>
@endfor
</nav>
@endif
</div>
@for(String closing : page.tables().closings())
<p class="notice good" id="closed">${closing}</p>
@endfor
${body}
