@import java.util.List
@import org.ventcheck.report.check.PackTable
@import org.ventcheck.report.fleet.FleetPackTables
@param FleetPackTables tables
@param List<PackTable> shownTables
<h2 id="tables">Tables</h2>
@for(PackTable table : shownTables)
!{var parts = tables.parts(table); String title = table.type().title();}
<h3>${title}</h3>
@if(!PackTable.about(table.type()).isEmpty())
<p class="lead">${PackTable.about(table.type())}</p>
@endif
@if(tables.isSummed(table))
@for(int i = parts.size() - 1; i >= 0; i--)
!{var sum = parts.get(i).table();}
<details open="${i == parts.size() - 1}"><summary>${parts.get(i).heading()}</summary>
@template.report.filled(cells = PackTable.shown(sum, PackTable.ROWS_ON_A_PAGE), label = title + ", " + parts.get(i).year(), rows = sum.rows().size(), partial = PackTable.isPartial(sum))
</details>
@endfor
@else
@template.report.filled(cells = tables.listed(table), label = title, rows = tables.rows(table).count(), partial = parts.stream().anyMatch(part -> PackTable.isPartial(part.table())))
@endif
@endfor
