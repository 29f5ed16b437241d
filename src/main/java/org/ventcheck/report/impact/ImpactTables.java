package org.ventcheck.report.impact;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.authoring.impact.EmissionDelta;
import org.ventcheck.authoring.impact.FacilityImpact;
import org.ventcheck.authoring.impact.FacilityImpact.FindingChange;
import org.ventcheck.authoring.impact.FacilityImpact.SourceChange;
import org.ventcheck.authoring.impact.FacilityImpact.VerdictChange;
import org.ventcheck.authoring.impact.ImpactResult;
import org.ventcheck.authoring.impact.ImpactResult.TypeChange;
import org.ventcheck.authoring.impact.PackDifference;
import org.ventcheck.pack.Term;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.check.SharedColumns;
import org.ventcheck.report.table.Sheet;
import org.ventcheck.report.table.Table;

/** The workbook and CSV tables of {@code rules impact}. */
final class ImpactTables {
    /** A source or a finding of {@code facility}. */
    record Row<P>(FacilityImpact facility, P part) {}

    private ImpactTables() {}

    static List<Sheet<ImpactResult>> buildSheets(List<Term> gases) {
        Table<EmissionDelta> shift = new Table<>();
        for (Term gas : gases) {
            String title = ReportFormatters.heading(gas.title());
            shift.number(title + " before", "t", each -> each.before().get(gas.id()))
                    .number(title + " after", "t", each -> each.after().get(gas.id()))
                    .number(title + " change", "t", each -> findDelta(each, gas.id()));
        }
        shift.flag("Known under both", EmissionDelta::complete);
        Sheet<ImpactResult> facilities = SharedColumns.who(FacilityImpact::id, FacilityImpact::year)
                .text("Verdict before", 16, each -> each.before().id())
                .text("Verdict after", 16, each -> each.after().id())
                .flag("Flips", FacilityImpact::flips)
                .text(
                        "Packs that flip",
                        each -> each.packs().stream().map(VerdictChange::pack).collect(Collectors.joining(", ")))
                .with(shift, FacilityImpact::totals)
                .text("File", 36, FacilityImpact::file)
                .text("Fields", 16, each -> SharedColumns.fields(each.fields()))
                .sheet(
                        "Facilities",
                        "One row for each submission compared, the most tonnes moved first.",
                        all -> all.facilities().stream());
        Sheet<ImpactResult> types = new Table<TypeChange>()
                .text("Type", 30, TypeChange::type)
                .whole("Submissions", TypeChange::facilities)
                .with(shift, TypeChange::shift)
                .sheet(
                        "Source types",
                        "The sources that change, summed by type. The changes add up to that of the totals.",
                        all -> all.types().stream());
        Table<SourceChange> source = new Table<SourceChange>()
                .text("Source", 30, SourceChange::id)
                .text("Type", 30, SourceChange::type)
                .text("Status before", 12, each -> each.statusBefore().id())
                .text("Status after", 12, each -> each.statusAfter().id())
                .text("Method before", 18, SourceChange::methodBefore)
                .text("Method after", 18, SourceChange::methodAfter)
                .with(shift, SourceChange::shift);
        Table<FindingChange> finding = new Table<FindingChange>()
                .text("Finding", 26, FindingChange::id)
                .text("Subject", 24, FindingChange::subject)
                .text("Change", 16, FindingChange::change)
                .text("Message", 60, FindingChange::message);
        Sheet<ImpactResult> differences = new Table<PackDifference>()
                .text("Kind", 12, PackDifference::kind)
                .text("Name", 40, PackDifference::name)
                .text("Years", 14, each -> each.years().toString())
                .text("Before", 50, PackDifference::before)
                .text("After", 50, PackDifference::after)
                .sheet(
                        "Differences",
                        "One row for each thing that the packs say differently.",
                        all -> all.differences().stream());
        return List.of(
                facilities,
                types,
                buildPartSheet(
                        "Sources",
                        "One row for each source whose figure, status or method changes.",
                        source,
                        FacilityImpact::sources),
                buildPartSheet(
                        "Findings",
                        "One row for each finding that comes, goes or changes in severity.",
                        finding,
                        FacilityImpact::findings),
                differences,
                SharedColumns.faults().over(ImpactResult::streamUnreadable));
    }

    private static <P> Sheet<ImpactResult> buildPartSheet(
            String name, String about, Table<P> columns, Function<FacilityImpact, List<P>> getParts) {
        return joinColumns(SharedColumns.who(FacilityImpact::id, FacilityImpact::year), columns)
                .text("Fields", 16, row -> SharedColumns.fields(row.facility().fields()))
                .sheet(name, about, all -> streamRows(all, getParts));
    }

    static <P> Table<Row<P>> joinColumns(Table<FacilityImpact> facilityColumns, Table<P> partColumns) {
        return new Table<Row<P>>().with(facilityColumns, Row::facility).with(partColumns, Row::part);
    }

    static <P> Stream<Row<P>> streamRows(ImpactResult impact, Function<FacilityImpact, List<P>> getParts) {
        return impact.facilities().stream()
                .flatMap(each -> getParts.apply(each).stream().map(part -> new Row<>(each, part)));
    }

    /** Returns null if neither pack has a figure for {@code gas}. */
    static @Nullable Double findDelta(EmissionDelta delta, String gas) {
        return delta.isUnknown(gas) ? null : delta.delta(gas);
    }
}
