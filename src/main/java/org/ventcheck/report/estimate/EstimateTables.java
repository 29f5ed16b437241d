package org.ventcheck.report.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.FileOutcome;
import org.ventcheck.estimate.Estimate;
import org.ventcheck.estimate.Estimate.Difference;
import org.ventcheck.estimate.EstimateContext;
import org.ventcheck.estimate.Footprint;
import org.ventcheck.estimate.Footprint.Threshold;
import org.ventcheck.estimate.PackEstimate;
import org.ventcheck.estimate.PackEstimate.Cell;
import org.ventcheck.estimate.PackEstimate.Line;
import org.ventcheck.facility.Submission;
import org.ventcheck.facts.estimate.Breakdown;
import org.ventcheck.facts.estimate.Gap;
import org.ventcheck.pack.Term;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Tonnes;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.check.SharedColumns;
import org.ventcheck.report.table.Sheet;
import org.ventcheck.report.table.Table;

/** The workbook and CSV tables of {@code estimate}. */
record EstimateTables(EstimateContext basis) {
    /** An {@code item} that {@code pack} gives for {@code file}. Both are null for a file with no figure. */
    private record Row<T>(
            FileOutcome file,
            @Nullable String pack,
            @Nullable T item) {
        @Nullable
        Submission findSubmission() {
            return file instanceof Estimate estimate ? estimate.submission() : null;
        }
    }

    /** One pack's figures for one gas. */
    private record GasFigures(PackEstimate pack, Term gas) {
        @Nullable
        Cell findCell(String category) {
            return pack.cell(category, gas.id());
        }

        @Nullable
        Cell findSum() {
            return pack.sum(gas.id());
        }
    }

    List<Sheet<FileOutcome>> buildSheets() {
        Table<Footprint> footprints = new Table<Footprint>()
                .with(buildFootprintColumns("Direct"), Footprint::direct)
                .with(buildFootprintColumns("Indirect"), Footprint::indirect);
        Table<Threshold> thresholds = new Table<Threshold>()
                .text("Threshold", 18, Threshold::id)
                .text("Where", 22, Threshold::title)
                .text("Limits", 40, Threshold::limits)
                .text("Standing", 9, row -> row.standing().id())
                .text("Citation", 40, Threshold::cite);
        Table<Line> methods = new Table<Line>()
                .text("Category", 11, Line::category)
                .text("Activity", 26, Line::activity)
                .text("Method", 22, Line::method)
                .tonnes("{}", basis.gases(), line -> Tonnes.of(line.emission()))
                .text("Citation", 40, Line::cite);
        Table<Breakdown> breakdowns = new Table<Breakdown>()
                .text("By", 12, Breakdown::heading)
                .text("Key", 24, Breakdown::key)
                .tonnes("{}", basis.gases(), part -> Tonnes.of(part.emission()));
        Table<Gap> gaps = new Table<Gap>()
                .text("Category", 11, Gap::category)
                .text("Kind", 10, gap -> Names.fold(gap.kind().name()))
                .text("What", 60, Gap::what);
        return List.of(
                buildEstimateSheet(),
                buildDifferenceSheet(),
                addFileColumns(footprints)
                        .sheet(
                                "Footprints",
                                "One row for each pack that covers a whole carbon footprint.",
                                collectFromPacks(pack -> Stream.ofNullable(pack.footprint()))),
                addFileColumns(thresholds)
                        .sheet(
                                "Thresholds",
                                "One row for each footprint and duty to report. A standing is over, under, or open where what is"
                                        + " known is under but not all is known.",
                                collectFromPacks(pack -> Stream.ofNullable(pack.footprint())
                                        .flatMap(each -> each.thresholds().stream()))),
                addFileColumns(methods)
                        .sheet(
                                "Methods",
                                "One row for each figure that a method gave. They add up to the pack's categories.",
                                collectFromPacks(pack -> pack.lines().stream())),
                addFileColumns(breakdowns)
                        .sheet(
                                "Breakdowns",
                                "A pack's tonnes seen another way, such as by inventory code. Sum only rows with the same By.",
                                collectFromPacks(pack -> pack.breakdowns().stream())),
                addFileColumns(gaps)
                        .sheet(
                                "Gaps",
                                "One row for each thing that a pack lacks in the file, or leaves out whatever the data.",
                                collectFromPacks(pack ->
                                        Stream.of(Gap.Kind.values()).flatMap(kind -> pack.gaps(kind).stream()))),
                addKeyColumns(SharedColumns.finding(new Table<>()))
                        .sheet(
                                "Findings",
                                "One row for each finding. None affects a verdict.",
                                collectFromPacks(pack -> pack.findings().stream())),
                SharedColumns.faults());
    }

    private Sheet<FileOutcome> buildEstimateSheet() {
        Table<GasFigures> table = new Table<GasFigures>().text("Gas", 16, row -> getTitle(row.gas()));
        for (String category : basis.categories()) {
            table.number(ReportFormatters.heading(category), "t", row -> Cell.findTonnes(row.findCell(category)));
        }
        table.number("Sum", "t", row -> Cell.findTonnes(row.findSum())).text("Incomplete", 18, this::listIncomplete);
        String about =
                "One row for each gas and pack with a figure. Incomplete names the figures that leave something out. ";
        return addFileColumns(table)
                .with(new Table<Submission>().text("File SHA-256", 16, Submission::sha256), Row::findSubmission)
                .sheet(
                        "Estimates",
                        about + EstimateSections.SUMS + " " + EstimateSections.CAVEAT,
                        EstimateTables::streamFigures);
    }

    private static Stream<Row<GasFigures>> streamFigures(FileOutcome file) {
        List<Row<GasFigures>> rows = new ArrayList<>();
        if (file instanceof Estimate estimate) {
            for (Term gas : estimate.gases()) {
                estimate.packsWith(gas)
                        .forEach(pack -> rows.add(new Row<>(file, pack.id(), new GasFigures(pack, gas))));
            }
        }
        return rows.isEmpty() ? Stream.of(new Row<>(file, null, null)) : rows.stream();
    }

    private String listIncomplete(GasFigures row) {
        Stream<String> categories = basis.categories().stream().filter(id -> Cell.isPartial(row.findCell(id)));
        return Stream.concat(categories, Stream.ofNullable(Cell.isPartial(row.findSum()) ? "sum" : null))
                .collect(Collectors.joining(", "));
    }

    private Sheet<FileOutcome> buildDifferenceSheet() {
        Table<Difference> table = new Table<Difference>()
                .text("Against", 16, Difference::against)
                .text("Gas", 16, row -> getTitle(row.gas()))
                .text("Categories", 34, row -> String.join(", ", row.categories()))
                .number("By pack", "t", Difference::tonnes)
                .number("By the other", "t", Difference::againstTonnes)
                .number("Difference", "t", Difference::difference)
                .number("Difference", "%", Difference::percent)
                .text("Largest part in", 12, Difference::explainedBy)
                .number("Largest part", "t", Difference::explained);
        Function<FileOutcome, Stream<Row<Difference>>> rows = file -> file instanceof Estimate estimate
                ? estimate.differences().stream().map(row -> new Row<>(file, row.pack(), row))
                : Stream.of();
        String about = "One row for each gas and pair of packs, over the categories where both are complete.";
        return addFileColumns(table).sheet("Differences", about, rows);
    }

    private Table<Cell> buildFootprintColumns(String kind) {
        return new Table<Cell>()
                .number(kind + " " + getTitle(Estimate.CO2E), "t", Cell::tonnes)
                .flag(kind + " complete", Cell::whole);
    }

    /** Puts the facility, the year and the pack before {@code columns}. */
    private static <T> Table<Row<T>> addKeyColumns(Table<T> columns) {
        return new Table<Row<T>>()
                .with(SharedColumns.who(file -> file.facility().id(), Submission::year), Row::findSubmission)
                .text("Pack", 16, Row::pack)
                .with(columns, Row::item);
    }

    /** As {@link #addKeyColumns}, and puts the file's name last. */
    private static <T> Table<Row<T>> addFileColumns(Table<T> columns) {
        return addKeyColumns(columns).text("File", 36, row -> row.file().file());
    }

    private static <T> Function<FileOutcome, Stream<Row<T>>> collectFromPacks(Function<PackEstimate, Stream<T>> items) {
        return file -> file instanceof Estimate estimate
                ? estimate.packs().stream()
                        .flatMap(pack -> items.apply(pack).map(item -> new Row<>(file, pack.id(), item)))
                : Stream.of();
    }

    private String getTitle(Term gas) {
        return gas.equals(Estimate.CO2E) ? "CO2e by " + basis.gwp() : gas.title();
    }
}
