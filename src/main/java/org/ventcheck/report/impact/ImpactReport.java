package org.ventcheck.report.impact;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.authoring.impact.EmissionDelta;
import org.ventcheck.authoring.impact.FacilityImpact;
import org.ventcheck.authoring.impact.FacilityImpact.FindingChange;
import org.ventcheck.authoring.impact.ImpactResult;
import org.ventcheck.authoring.impact.ImpactResult.FindingCount;
import org.ventcheck.authoring.impact.ImpactResult.TypeChange;
import org.ventcheck.authoring.impact.PackDifference;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.check.Verdict;
import org.ventcheck.pack.Severity;
import org.ventcheck.pack.YearRange;
import org.ventcheck.problem.Problem;
import org.ventcheck.report.Provenance;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.TerminalWriter.Style;
import org.ventcheck.report.VerdictLabel;
import org.ventcheck.report.document.Block.Medium;
import org.ventcheck.report.document.ReportSection;
import org.ventcheck.report.document.SingleReport;
import org.ventcheck.report.html.PageLayout;
import org.ventcheck.report.json.JsonObject;
import org.ventcheck.report.table.BarCell;
import org.ventcheck.report.table.MaterializedTable;
import org.ventcheck.report.table.StyledCell;
import org.ventcheck.report.table.Table;
import org.ventcheck.report.table.TableSet;

/** The report of {@code rules impact}. JSON keys may be added, but never renamed or dropped. */
public final class ImpactReport extends SingleReport<ImpactResult> {
    /** A verdict that flips. {@code pack} is empty where the method judges alone, or the file is unreadable. */
    private record VerdictChangeRow(
            FacilityImpact facility, String pack, Verdict before, Verdict after, String reason) {}

    private final List<VerdictChangeRow> flips;

    public ImpactReport(ImpactResult impact) {
        super(impact);
        this.flips = impact.flips().stream()
                .sorted(Comparator.comparing(FacilityImpact::id).thenComparing(FacilityImpact::year))
                .flatMap(ImpactReport::streamFlips)
                .toList();
    }

    private static Stream<VerdictChangeRow> streamFlips(FacilityImpact facility) {
        if (!facility.packs().isEmpty()) {
            return facility.packs().stream()
                    .map(each -> new VerdictChangeRow(
                            facility, each.pack(), each.before(), each.after(), String.join(", ", each.errors())));
        }
        String changedErrors = facility.findings().stream()
                .filter(each -> each.before() == Severity.ERROR || each.after() == Severity.ERROR)
                .map(FindingChange::id)
                .distinct()
                .collect(Collectors.joining(", "));
        String reason = facility.problems().isEmpty()
                ? changedErrors
                : facility.problems().get(0).message();
        return Stream.of(new VerdictChangeRow(facility, "", facility.before(), facility.after(), reason));
    }

    @Override
    public ReportSection buildBody() {
        ReportSection body = buildSummary().add(buildDifferences()).add(buildFlips());
        addFindings(body, Medium.TEXT);
        return body.add(buildFacilityShifts(Medium.TEXT))
                .add(buildTypeShifts(Medium.TEXT))
                .addBlankLine()
                .addLabelled("Before: ", result.before().provenance(), Style.DIM)
                .addLabelled("After:  ", result.after().provenance(), Style.DIM);
    }

    @Override
    protected ReportSection buildPageBody() {
        ReportSection body = buildSummary().add(buildFlips()).add(buildDifferences());
        addFindings(body.add(buildTypeShifts(Medium.PAGE)).add(buildFacilityShifts(Medium.PAGE)), Medium.PAGE);
        List<Problem> problems = result.streamUnreadable()
                .flatMap(file -> file.problems().stream())
                .toList();
        if (!problems.isEmpty()) {
            body.addSection("Files that a pack cannot read")
                    .addTemplate("report/faults.jte", Map.of("problems", problems, "named", true));
        }
        return body;
    }

    private ReportSection buildSummary() {
        String yearSuffix = result.asYear() == null ? "" : ", by the rules of " + result.asYear();
        String flipCount = flips.isEmpty() ? "No verdict flips" : formatFlipCount();
        return new ReportSection(
                        result.after().label() + " against " + result.before().label() + yearSuffix)
                .addBanner(flips.isEmpty() ? "neutral" : "doubt", flipCount, formatHeadline())
                .addTemplate("report/impact/tiles.jte", Map.of("impact", result))
                .addParagraphs(listCaveats(), Style.DOUBTFUL);
    }

    private String formatFlipCount() {
        return ReportFormatters.count(flips.size(), "verdict") + (flips.size() == 1 ? " flips" : " flip");
    }

    private String formatHeadline() {
        EmissionDelta total = result.total();
        String changes = result.gases().stream()
                .map(gas -> (total.isUnknown(gas.id())
                                ? "an unknown amount of "
                                : DeltaFormatters.formatDelta(total, gas.id()) + " t ")
                        + gas.title())
                .collect(Collectors.joining(" and "));
        return "It affects " + result.changed().size() + " of "
                + ReportFormatters.count(result.facilities().size(), "submission") + ", and " + formatFlipCount()
                + ". Totals move by " + changes + ".";
    }

    private List<String> listCaveats() {
        List<String> caveats = new ArrayList<>();
        if (!result.total().complete()) {
            caveats.add(DeltaFormatters.INCOMPLETE_MARK
                    + " Something has a figure or an answer under only one of the packs. What is unknown is left"
                    + " out of the totals, so this is the change in what is counted, not in what is emitted.");
        }
        result.differences().stream()
                .map(PackDifference::years)
                .filter(years -> result.asYear() == null
                        && result.facilities().stream().noneMatch(each -> years.contains(each.year())))
                .mapToInt(YearRange::from)
                .max()
                .ifPresent(year -> caveats.add(
                        "Some of the differences apply to none of these files' years. To apply them, add --as-year "
                                + year + "."));
        addFileCaveat(caveats, "Left out as a duplicate: ", result.duplicates());
        addFileCaveat(caveats, "Left out for a higher revision: ", result.superseded());
        long repeatCount = result.facilities().size()
                - result.facilities().stream()
                        .map(FacilityImpact::key)
                        .distinct()
                        .count();
        if (repeatCount > 0) {
            caveats.add("Counted although another file has the same facility, year and revision: "
                    + ReportFormatters.count(repeatCount, "file") + ".");
        }
        addFileCaveat(
                caveats,
                "Left out, as neither pack can read them: ",
                result.unreadable().stream().map(UnreadableFile::file).toList());
        return caveats;
    }

    private static void addFileCaveat(List<String> caveats, String label, List<String> files) {
        if (!files.isEmpty()) {
            caveats.add(label + String.join(", ", files) + ".");
        }
    }

    private static Table<FacilityImpact> buildFacilityColumns() {
        return new Table<FacilityImpact>()
                .text("facility", each -> each.id() + ReportFormatters.fields(each.fields()))
                .setCssClass("keep")
                .text("year", each -> String.valueOf(each.year()))
                .makeFilterable();
    }

    private ReportSection buildFlips() {
        Table<VerdictChangeRow> table =
                new Table<VerdictChangeRow>().with(buildFacilityColumns(), VerdictChangeRow::facility);
        if (flips.stream().anyMatch(each -> !each.pack().isEmpty())) {
            table.text("pack", VerdictChangeRow::pack);
        }
        table.styledText("before", each -> new VerdictLabel(each.before(), false))
                .styledText("after", each -> new VerdictLabel(each.after(), false))
                .makeFilterable()
                .text("because of", VerdictChangeRow::reason)
                .setCssClass("prose");
        return new ReportSection("Verdicts that flip").setAnchor("flips").addTable(table.of(flips), "reasons", true);
    }

    private ReportSection buildDifferences() {
        StyledCell none = StyledCell.ofClass("muted", "none");
        Table<PackDifference> table = new Table<PackDifference>()
                .text("kind", PackDifference::kind)
                .text("name", PackDifference::name)
                .text("years", each -> each.years().toString())
                .styledText("before", each -> each.before() == null ? none : each.before())
                .styledText("after", each -> each.after() == null ? none : each.after());
        String same = "The packs say the same" + (result.asYear() == null ? "." : " for " + result.asYear() + ".");
        return new ReportSection("What differs")
                .addTable(table.of(result.differences()))
                .addParagraph(result.differences().isEmpty() ? same : null);
    }

    private ReportSection buildTypeShifts(Medium medium) {
        Table<TypeChange> table = new Table<TypeChange>()
                .text("source type", TypeChange::type)
                .whole("submissions", TypeChange::facilities);
        return new ReportSection("Tonnes moved by source type")
                .setAnchor("types")
                .addTable(tabulateShifts(table, result.types(), TypeChange::shift, medium));
    }

    private ReportSection buildFacilityShifts(Medium medium) {
        List<FacilityImpact> moved = result.facilities().stream()
                .filter(each -> each.totals().moves())
                .toList();
        MaterializedTable cells = tabulateShifts(buildFacilityColumns(), moved, FacilityImpact::totals, medium);
        return new ReportSection("Tonnes moved by facility").addTable(cells, "", true);
    }

    /** Completes {@code table} with the change of each gas, and on a page with a bar for their sum. */
    private <R> MaterializedTable tabulateShifts(
            Table<R> table, List<R> rows, Function<R, EmissionDelta> getShift, Medium medium) {
        if (medium == Medium.TEXT) {
            return table.gases(result.gases(), (row, gas) -> DeltaFormatters.formatCell(getShift.apply(row), gas))
                    .of(rows);
        }
        result.gases()
                .forEach(gas -> table.styledFigure(
                        gas.title(), "t", row -> DeltaFormatters.toPageCell(getShift.apply(row), gas.id())));
        double limit = rows.stream()
                .mapToDouble(row -> Math.abs(sumDeltas(getShift.apply(row))))
                .max()
                .orElse(0);
        return table.styledText("less ◂ ▸ more", row -> new BarCell(sumDeltas(getShift.apply(row)), limit))
                .setCssClass("bars centre")
                .of(rows);
    }

    private double sumDeltas(EmissionDelta shift) {
        return result.gases().stream().mapToDouble(gas -> shift.delta(gas.id())).sum();
    }

    private void addFindings(ReportSection body, Medium medium) {
        Table<FindingCount> counts = new Table<FindingCount>()
                .text("finding", FindingCount::id)
                .text("change", FindingCount::change)
                .whole("findings", FindingCount::findings)
                .whole("submissions", FindingCount::facilities);
        body.addSection("Findings that come and go").addTable(counts.of(result.findings()));
        Table<FindingChange> columns = new Table<>();
        if (medium == Medium.TEXT) {
            columns.text("finding", FindingChange::id)
                    .text("change", FindingChange::change)
                    .text("on", FindingChange::subject);
        } else {
            columns.text("change", FindingChange::change).makeFilterable().setCssClass("keep");
            columns.styledText(
                            "finding", each -> StyledCell.ofNoted(each.message(), each.id() + " · " + each.subject()))
                    .setCssClass("prose");
        }
        Table<ImpactTables.Row<FindingChange>> table = ImpactTables.joinColumns(buildFacilityColumns(), columns);
        body.addSection("Findings by facility")
                .addTable(
                        table.of(ImpactTables.streamRows(result, FacilityImpact::findings)
                                .toList()),
                        "reasons",
                        true);
    }

    @Override
    protected PageLayout buildFrame() {
        List<Provenance> provenance = new ArrayList<>(Provenance.of("Rules before", result.before()));
        provenance.addAll(Provenance.of("Rules after", result.after()));
        if (result.asYear() != null) {
            provenance.add(new Provenance("Year of the rules", result.asYear() + ", for every file", ""));
        }
        return new PageLayout("Impact of a change of rules", result.after().label(), provenance);
    }

    @Override
    public TableSet<ImpactResult> buildBook() {
        List<Provenance> provenance = new ArrayList<>(buildFrame().provenance());
        provenance.add(new Provenance("Result", formatHeadline(), ""));
        listCaveats().forEach(caveat -> provenance.add(new Provenance("Caveat", caveat, "")));
        return new TableSet<>(
                "Ventcheck impact report", provenance, ImpactTables.buildSheets(result.gases()), "facilities");
    }

    @Override
    protected Object buildJson() {
        return new JsonObject()
                .put("rules", result.after())
                .put("against", result.before())
                .put("as_year", result.asYear())
                .put("flipped", result.flipped())
                .putAll(toJson(result.total()))
                .put("compared", result.facilities().size())
                .putArray(
                        "differences",
                        result.differences(),
                        each -> new PackDifferenceJson(
                                each.kind(),
                                each.id(),
                                each.key().isEmpty() ? null : each.key(),
                                each.years(),
                                each.before(),
                                each.after()))
                .put("findings", result.findings())
                .putArray(
                        "source_types",
                        result.types(),
                        each -> new TypeJson(each.type(), each.facilities(), toJson(each.shift())))
                .putArray("facilities", result.changed(), this::toJson)
                .put("superseded", result.superseded())
                .put("duplicates", result.duplicates())
                .put("unreadable", result.unreadable());
    }

    private record PackDifferenceJson(
            String kind,
            String id,
            @Nullable String key,
            @JsonUnwrapped YearRange years,
            @Nullable String before,
            @Nullable String after) {}

    private record TypeJson(
            String type, int facilities, @JsonUnwrapped DeltaJson shift) {}

    private JsonObject toJson(FacilityImpact facility) {
        return new JsonObject()
                .put("file", facility.file())
                .put("id", facility.id())
                .put("fields", facility.fields().names())
                .put("year", facility.year())
                .put("verdict_before", facility.before())
                .put("verdict_after", facility.after())
                .put("flipped_packs", facility.packs())
                .putAll(toJson(facility.totals()))
                .putArray(
                        "sources",
                        facility.sources(),
                        each -> new JsonObject().putAll(each).putAll(toJson(each.shift())))
                .put("findings", facility.findings())
                .put("errors", facility.problems());
    }

    private DeltaJson toJson(EmissionDelta shift) {
        return DeltaJson.of(shift, result.gases(), gas -> ImpactTables.findDelta(shift, gas));
    }
}
