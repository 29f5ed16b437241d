@import java.util.List
@import org.ventcheck.report.VerdictLabel
@import org.ventcheck.report.html.TemplateFormatters
@import org.ventcheck.report.table.Column
@import org.ventcheck.report.table.StyledCell
@param Column column
@param List<?> row
@param int index
@param String anchor = null
!{Object cell = row.get(index); String text = column.kind() == Column.Kind.TEXT ? column.shown(cell) : TemplateFormatters.unbroken(column.shown(cell));}<%--
--%>@if(anchor != null)<a href="#${anchor}">${text}</a><%--
--%>@elseif(cell instanceof VerdictLabel verdict)@template.report.badge(shown = verdict)<%--
--%>@elseif(cell instanceof StyledCell styled && styled.badge())<span class="badge ${styled.cssClass()}">${text}</span><%--
--%>@else${text}@endif<%--
--%>@if(cell instanceof StyledCell styled && !styled.note().isEmpty()) <small>${styled.note()}</small>@endif