@import org.ventcheck.report.ReportFormatters
@import org.ventcheck.report.fleet.FleetViewModel
@import org.ventcheck.check.Assessment
@param FleetViewModel page
@param Assessment entry
!{String name = ReportFormatters.name(entry.facility()) + ReportFormatters.fields(entry.facility().fields()); String anchor = page.anchor(entry);}
@if(anchor == null)${name}@else<a href="#${anchor}">${name}</a>@endif
