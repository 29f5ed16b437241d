package org.ventcheck.report.fleet;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.AssessmentContext;
import org.ventcheck.check.FileResult;
import org.ventcheck.facts.fleet.Change;
import org.ventcheck.facts.fleet.Priority;
import org.ventcheck.fleet.FleetResult;
import org.ventcheck.fleet.RollUp;
import org.ventcheck.pack.Term;
import org.ventcheck.report.Provenance;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.check.CheckTables;
import org.ventcheck.report.check.SharedColumns;
import org.ventcheck.report.table.Sheet;
import org.ventcheck.report.table.Table;
import org.ventcheck.report.table.TableSet;

/** The tables of {@code fleet}. */
public final class FleetTables {
    private final AssessmentContext context;
    private final List<Term> gases;

    private record RollUpRow(RollUp year, String by, RollUp.Row row) {}

    private record RoutingRow(int year, RollUp.Routing type) {}

    private FleetTables(AssessmentContext context) {
        this.context = context;
        this.gases = ReportFormatters.gases(context.pack());
    }

    public static TableSet<FleetResult> book(FleetResult fleet) {
        FleetTables tables = new FleetTables(fleet.basis());
        CheckTables check = new CheckTables(
                fleet.basis(),
                new Table<Assessment>().flag("Counted", file -> file.fleet().counted()),
                false);
        List<Sheet<FleetResult>> sheets = new ArrayList<>(List.of(
                check.buildFacilitySheet(buildRankColumns(fleet), " " + FleetFormatters.STAND_IN)
                        .over(FleetTables::streamRanked),
                check.buildFindingSheet().over(FleetTables::streamRanked),
                check.buildSourceSheet().over(FleetTables::streamRanked),
                tables.buildYearSheet(),
                tables.buildRollUpSheet(),
                buildRoutingSheet(fleet),
                tables.buildChangeSheet()));
        FleetPackTables joined = new FleetPackTables(fleet);
        joined.all().forEach(table -> sheets.add(joined.sheet(table)));
        sheets.add(new Table<String>()
                .text("What", 100, line -> line)
                .sheet(
                        "Left out",
                        "Files, waivers and facilities that are in no figure.",
                        all -> Stream.concat(
                                FleetFormatters.leftOut(all).stream(),
                                all.years().stream().flatMap(year -> FleetFormatters.notFiled(year).stream()))));
        check.buildDetailSheets().forEach(sheet -> sheets.add(sheet.over(FleetTables::streamRanked)));
        sheets.add(SharedColumns.faults().over(all -> all.unreadable().stream()));
        return new TableSet<>("Ventcheck fleet report", Provenance.of(fleet.basis()), sheets, "facilities");
    }

    /** The queue in its order, then the other submissions, then the unreadable files. */
    private static Stream<FileResult> streamRanked(FleetResult fleet) {
        return Stream.concat(fleet.ranked().stream(), fleet.unreadable().stream());
    }

    private static Table<Assessment> buildRankColumns(FleetResult fleet) {
        IdentityHashMap<Assessment, Integer> ranks = new IdentityHashMap<>();
        fleet.queue().forEach(file -> ranks.put(file, ranks.size() + 1));
        Table<Priority> priority = new Table<Priority>()
                .number("Score", "t", Priority::score)
                .number("At stake", "t", Priority::knownStake)
                .number("Stand-in", "t", each -> each.standIn() == 0 ? null : Double.valueOf(each.standIn()))
                .whole("Sources with no figure", Priority::withoutFigure);
        return new Table<Assessment>()
                .whole("Rank", ranks::get)
                .with(priority, file -> file.fleet().priority());
    }

    private Sheet<FleetResult> buildYearSheet() {
        Table<RollUp> table = new Table<RollUp>()
                .whole("Year", RollUp::year)
                .whole("Facilities", RollUp::facilities)
                .whole("Incomplete", RollUp::incomplete)
                .tonnes("{}", gases, RollUp::totals)
                .number("CO2e by " + context.gwp(), "t", RollUp::co2e);
        Table<Change> split = new Table<Change>().tonnes("{} change", gases, Change::whole);
        ChangeRow.CAUSES.forEach(cause ->
                split.tonnes("{} from " + cause, gases, change -> change.parts().get(cause)));
        return table.with(split, RollUp::change)
                .whole("Not filed", year -> year.notFiled().size())
                .whole("Unreadable", RollUp::unreadable)
                .flag("Complete", RollUp::complete)
                .sheet(
                        "Years",
                        "One row for each year, with its changes from the year before. " + FleetFormatters.YEAR_CHANGES,
                        fleet -> fleet.years().stream());
    }

    private Sheet<FleetResult> buildRollUpSheet() {
        return new Table<RollUpRow>()
                .whole("Year", part -> part.year().year())
                .text("By", 13, RollUpRow::by)
                .text("Row", 39, part -> part.row().title())
                .tonnes("{}", gases, part -> part.row().tonnes())
                .whole("Facilities", part -> part.row().facilities())
                .whole("Sources with no figure", part -> part.row().unquantified())
                .flag(
                        "Complete",
                        part -> part.row().unquantified() == 0 && !part.year().lacksSubmission())
                .sheet(
                        "Roll-up",
                        "Each year's totals are split in several ways. Filter on the column By before you add them up.",
                        fleet -> fleet.years().stream()
                                .flatMap(year -> year.rowsByDimension().entrySet().stream()
                                        .flatMap(by -> by.getValue().stream()
                                                .map(row -> new RollUpRow(year, by.getKey(), row)))));
    }

    private static Sheet<FleetResult> buildRoutingSheet(FleetResult fleet) {
        Table<RoutingRow> table = new Table<RoutingRow>()
                .whole("Year", RoutingRow::year)
                .text("Type", 30, row -> row.type().type())
                .whole("Facilities", row -> row.type().facilities());
        fleet.years().stream()
                .flatMap(year -> year.fates().stream())
                .distinct()
                .sorted()
                .forEach(fate -> table.whole(
                        ReportFormatters.heading(fate), row -> row.type().countFacilities(fate)));
        return table.sheet(
                "Routing",
                "How many facilities send each type's gas each way. " + FleetFormatters.ROUTING,
                all -> all.years().stream()
                        .flatMap(year -> year.routing().stream().map(type -> new RoutingRow(year.year(), type))));
    }

    private Sheet<FleetResult> buildChangeSheet() {
        Table<ChangeRow> table = SharedColumns.<ChangeRow>who(
                        row -> row.file().facility().id(), row -> row.file().year())
                .text("Type", 30, ChangeRow::type)
                .text("Gas", 10, row -> row.gas().title())
                .number("Before", "t", row -> row.change().before().of(row.gas().id()))
                .number("After", "t", row -> row.change().after().of(row.gas().id()))
                .number("Change", "t", ChangeRow::tonnes);
        ChangeRow.CAUSES.forEach(cause ->
                table.number("From " + cause, "t", row -> ChangeRow.getTonnes(row.change(), cause, row.gas())));
        return table.sheet(
                "Changes",
                "Each submission against its year before: (all) its types together, and each that has a finding. "
                        + FleetFormatters.CHANGES,
                fleet -> fleet.entries().stream().flatMap(this::streamChanges));
    }

    private Stream<ChangeRow> streamChanges(Assessment entry) {
        Map<String, Change> changes = new LinkedHashMap<>();
        if (entry.fleet().change() != null) {
            changes.put("(all)", entry.fleet().change());
        }
        changes.putAll(entry.fleet().changes());
        return ChangeRow.streamRows(entry, changes, gases);
    }
}
