package org.ventcheck.report.fleet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.Judgement;
import org.ventcheck.facts.fleet.Change;
import org.ventcheck.facts.fleet.Priority;
import org.ventcheck.fleet.FleetResult;
import org.ventcheck.fleet.RollUp;
import org.ventcheck.pack.Term;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.Tonnes;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.TerminalWriter.Style;
import org.ventcheck.report.check.CheckText;
import org.ventcheck.report.check.FindingText;
import org.ventcheck.report.check.PackTableText;
import org.ventcheck.report.check.PackTables;
import org.ventcheck.report.document.ReportSection;
import org.ventcheck.report.table.Table;

/** Builds the text report of {@code fleet}: the queue, the findings, the changes and the roll-up. */
final class FleetText {
    private record YearChange(int year, Term gas, Change change) {}

    private record RollUpLine(String title, int facilities, Tonnes tonnes, String share, String unquantified) {}

    private FleetText() {}

    static ReportSection buildBody(FleetResult fleet, boolean showsAllTables) {
        Style style = fleet.unreadable().isEmpty()
                ? FleetFormatters.verdicts(fleet).worst().style()
                : Style.BAD;
        ReportSection body = new ReportSection(FleetFormatters.headline(fleet), style);
        CheckText.addDutyCounts(body, FleetFormatters.duties(fleet));
        body.addParagraph(FleetFormatters.basis(fleet));
        if (!fleet.years().isEmpty()) {
            RollUp latest = fleet.years().get(fleet.years().size() - 1);
            Collection<Term> gases = latest.edition().catalogue().emissions().values();
            addQueue(body.addSection("Open first"), fleet.queue());
            fleet.ranked()
                    .forEach(file ->
                            addFindings(body.addSection(ReportFormatters.facility(file) + ": " + file.file()), file));
            addYears(body.addSection("By year"), fleet.years(), gases);
            addChanges(body.addSection("Changes from the year before, in tonnes"), fleet.years(), gases);
            latest.rowsByDimension().forEach((dimension, rows) -> addRollUp(body, dimension, rows, latest, gases));
            addRouting(body, latest);
        }
        FleetPackTables tables = new FleetPackTables(fleet);
        if (showsAllTables) {
            tables.filled()
                    .forEach(table -> tables.parts(table)
                            .forEach(part -> PackTableText.addToReport(
                                    body, table.type().title() + ": " + part.heading(), table.name(), part.table())));
        }
        body.addSection("Attachments").addParagraphs(FleetFormatters.attachments(fleet), Style.PLAIN);
        body.addSection("Left out").addParagraphs(FleetFormatters.leftOut(fleet), Style.PLAIN);
        Set<String> tableNames = new LinkedHashSet<>(new PackTables(fleet.basis()).onRequest());
        tables.filled().forEach(table -> tableNames.add(table.name()));
        return body.addAll(CheckText.buildFooter(fleet.basis(), tableNames));
    }

    private static void addQueue(ReportSection section, List<Assessment> queue) {
        Table<Priority> priorityColumns = new Table<Priority>()
                .whole("errors", Priority::errors)
                .whole("warnings", Priority::warnings)
                .figure("at stake t", each -> each.knownStake() == null ? "-" : Numbers.fixed(each.atStake(), 1))
                .figure("stand-in t", FleetFormatters::standIn);
        Table<Assessment> fileColumns = new Table<Assessment>()
                .text(
                        "submission",
                        file -> file.facility().id() + ReportFormatters.fields(file.fields()) + " " + file.year())
                .text("why", FleetFormatters::reasons)
                .with(priorityColumns, file -> file.fleet().priority());
        Table<Integer> table = new Table<Integer>()
                .text("", index -> String.valueOf(index + 1))
                .with(fileColumns, queue::get);
        boolean hasStandIn = queue.stream()
                .anyMatch(
                        file -> Objects.requireNonNull(file.fleet().priority()).withoutFigure() > 0);
        section.addTable(table.of(IntStream.range(0, queue.size()).boxed().toList()))
                .addParagraph(queue.isEmpty() ? "No submission has an unresolved error or warning." : null)
                .addParagraph(hasStandIn ? FleetFormatters.STAND_IN : null, Style.DIM);
    }

    private static void addFindings(ReportSection section, Assessment file) {
        FindingText.addEach(section, FleetViewModel.findings(file), file.edition());
        for (Judgement duty : FleetViewModel.duties(file)) {
            section.addParagraph(ReportFormatters.heading(ReportFormatters.verdict(duty, false)) + ":", Style.BOLD);
            FindingText.addEach(section, duty.findings(), Objects.requireNonNull(duty.edition()));
        }
    }

    private static String formatTonnes(Tonnes tonnes, String gas) {
        return tonnes.has(gas) ? Numbers.fixed(tonnes.of(gas), 1) : "unknown";
    }

    private static String formatCaveat(RollUp year) {
        return year.complete() ? "" : " (incomplete)";
    }

    private static void addYears(ReportSection section, List<RollUp> years, Collection<Term> gases) {
        section.addTable(new Table<RollUp>()
                .text("year", year -> year.year() + formatCaveat(year))
                .whole("facilities", RollUp::facilities)
                .gases(gases, (year, gas) -> formatTonnes(year.totals(), gas))
                .figure("CO2e t", year -> Numbers.fixed(year.co2e(), 0))
                .of(years));
        for (RollUp year : years) {
            section.addParagraph(FleetFormatters.incomplete(year), Style.DOUBTFUL);
            section.addSection("").addBullets(FleetFormatters.notFiled(year));
        }
    }

    private static void addChanges(ReportSection section, List<RollUp> years, Collection<Term> gases) {
        List<YearChange> rows = new ArrayList<>();
        for (RollUp year : years) {
            Change change = year.change();
            for (Term gas : gases) {
                if (change != null && change.after().has(gas.id())) {
                    rows.add(new YearChange(year.year(), gas, change));
                }
            }
        }
        Table<YearChange> table = new Table<YearChange>()
                .text("year", row -> String.valueOf(row.year()))
                .text("gas", row -> row.gas().title())
                .figure(
                        "change",
                        row -> Change.signed(row.change().whole().of(row.gas().id())))
                .figures(
                        ChangeRow.CAUSES,
                        cause -> cause,
                        (row, cause) -> Change.signed(ChangeRow.getTonnes(row.change(), cause, row.gas())));
        section.addTable(table.of(rows)).addParagraph(rows.isEmpty() ? null : FleetFormatters.YEAR_CHANGES, Style.DIM);
    }

    private static void addRollUp(
            ReportSection body, String dimension, List<RollUp.Row> rows, RollUp year, Collection<Term> gases) {
        if (rows.isEmpty()) {
            return;
        }
        double total = year.totals().total();
        List<RollUpLine> lines = new ArrayList<>();
        for (RollUp.Row row : rows) {
            String share = total == 0 || row.tonnes().gases().isEmpty()
                    ? "-"
                    : Numbers.fixed(100 * row.tonnes().total() / total, 0) + " %";
            String unquantified = row.unquantified() == 0 ? "-" : String.valueOf(row.unquantified());
            lines.add(new RollUpLine(row.title(), row.facilities(), row.tonnes(), share, unquantified));
        }
        lines.add(new RollUpLine("Total", year.facilities(), year.totals(), "", ""));
        Table<RollUpLine> table = new Table<RollUpLine>()
                .text(dimension, RollUpLine::title)
                .whole("facilities", RollUpLine::facilities)
                .gases(gases, (line, gas) -> formatTonnes(line.tonnes(), gas))
                .figure("share", RollUpLine::share)
                .figure("no figure", RollUpLine::unquantified);
        body.addSection(year.year() + " by " + dimension + formatCaveat(year)).addTable(table.of(lines));
    }

    private static void addRouting(ReportSection body, RollUp year) {
        Table<RollUp.Routing> table = new Table<RollUp.Routing>()
                .text("source type", RollUp.Routing::type)
                .whole("all", RollUp.Routing::facilities);
        year.fates().forEach(fate -> table.whole(fate, routing -> routing.countFacilities(fate)));
        body.addSection("Where the gas went in " + year.year() + ", in facilities")
                .addTable(table.of(year.routing()))
                .addParagraph(year.routing().isEmpty() ? null : FleetFormatters.ROUTING, Style.DIM);
    }
}
