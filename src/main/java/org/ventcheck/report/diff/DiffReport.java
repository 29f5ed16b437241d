package org.ventcheck.report.diff;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.authoring.impact.EmissionDelta;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.FindingResult;
import org.ventcheck.check.Verdict;
import org.ventcheck.diff.ChangedInput;
import org.ventcheck.diff.SubmissionDiff;
import org.ventcheck.facts.check.Status;
import org.ventcheck.pack.Term;
import org.ventcheck.problem.Location;
import org.ventcheck.report.Provenance;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.TerminalWriter.Style;
import org.ventcheck.report.VerdictLabel;
import org.ventcheck.report.document.Block.Medium;
import org.ventcheck.report.document.ReportSection;
import org.ventcheck.report.document.SingleReport;
import org.ventcheck.report.html.PageLayout;
import org.ventcheck.report.html.TemplateFormatters;
import org.ventcheck.report.impact.DeltaFormatters;
import org.ventcheck.report.impact.DeltaJson;
import org.ventcheck.report.json.FindingJson;
import org.ventcheck.report.json.JsonObject;
import org.ventcheck.report.table.Sheet;
import org.ventcheck.report.table.Table;
import org.ventcheck.report.table.TableSet;

/** The report of {@code diff}. */
public final class DiffReport extends SingleReport<SubmissionDiff> {
    private final List<Term> gases;

    /** A source, the mark-up or the total. */
    private record TonnesRow(String name, String status, EmissionDelta shift) {}

    private record FindingRow(String change, FindingResult finding) {}

    public DiffReport(SubmissionDiff difference) {
        super(difference);
        this.gases = ReportFormatters.gases(difference.basis().pack());
    }

    public SubmissionDiff getDifference() {
        return result;
    }

    public String getTitle() {
        String before = ReportFormatters.facility(result.before());
        String after = ReportFormatters.facility(result.after());
        return before.equals(after) ? "Two versions of " + after : before + " against " + after;
    }

    @Override
    public ReportSection buildBody() {
        ReportSection body = new ReportSection(getTitle())
                .addLine("Old: " + result.before().file(), Style.PLAIN)
                .addLine("New: " + result.after().file(), Style.PLAIN)
                .addParagraph(formatHeadline(), Style.NOTICE);
        body.addSection("Inputs that differ").addTable(buildInputTable().of(result.inputs()));
        ReportSection tonnes = body.addSection("Tonnes that moved");
        if (!result.sources().isEmpty()) {
            tonnes.addTable(buildRoundedTonnesTable().of(streamTonnesRows().toList()));
        }
        if (!result.totals().complete()) {
            tonnes.addParagraph(
                    DeltaFormatters.INCOMPLETE_MARK
                            + " Something has a figure in only one of the versions. What is unknown is in no"
                            + " total, so this is the change in what is counted, not in what is emitted.",
                    Style.DIM);
        }
        ReportSection text = body.addOnlyIn(Medium.TEXT);
        addFindings(text.addSection("Findings opened"), result.opened());
        addFindings(text.addSection("Findings closed"), result.closed());
        body.addOnlyIn(Medium.PAGE)
                .addSection("Findings opened and closed")
                .addTable(buildFindingTable().of(streamFindingRows().toList()), "reasons", false);
        return body;
    }

    private static void addFindings(ReportSection section, List<FindingResult> findings) {
        for (FindingResult finding : findings) {
            String heading =
                    finding.severity().id() + " " + finding.id() + ", " + ReportFormatters.describeSubject(finding);
            section.addSection(heading, Style.PLAIN).addParagraph(finding.message(), Style.DIM);
        }
    }

    private String formatHeadline() {
        if (result.isEmpty()) {
            return "The two files state the same, and give the same figures and findings.";
        }
        EmissionDelta totals = result.totals();
        int inputCount = result.inputs().size();
        Verdict verdict = result.after().verdict();
        return ReportFormatters.count(inputCount, "input") + (inputCount == 1 ? " differs. " : " differ. ")
                + (totals.moves()
                        ? gases.stream()
                                .filter(gas -> !totals.isUnknown(gas.id()))
                                .map(gas -> DeltaFormatters.formatDelta(totals, gas.id()) + " t " + gas.title())
                                .collect(Collectors.joining(" and ", "The totals move by ", ". "))
                        : "The totals do not move. ")
                + "Findings: " + result.opened().size() + " opened, "
                + result.closed().size() + " closed."
                + (result.before().verdict() == verdict
                        ? ""
                        : " The new version " + TemplateFormatters.words(verdict.id()) + ", unlike the old one.")
                + (VerdictLabel.of(result.after()).restsOnUncheckedApprovals()
                        ? " The new version conforms " + VerdictLabel.UNCHECKED_APPROVALS + "."
                        : "");
    }

    private Table<ChangedInput> buildInputTable() {
        String oldFile = result.before().file();
        String newFile = result.after().file();
        return new Table<ChangedInput>()
                .text("input", 50, ChangedInput::path)
                .text("old", input -> formatValue(input.before()))
                .text("at", 14, input -> formatLocation(input.before(), oldFile))
                .text("new", input -> formatValue(input.after()))
                .text("now at", 14, input -> formatLocation(input.after(), newFile));
    }

    private static String formatValue(ChangedInput.@Nullable LocatedValue side) {
        return side == null ? "(not given)" : side.text();
    }

    /** Names the file too where it is not {@code versionFile}, as for an attached log or a member of a zip. */
    private static @Nullable String formatLocation(ChangedInput.@Nullable LocatedValue side, String versionFile) {
        if (side == null || side.location().line() == 0) {
            return null;
        }
        String file = side.location().file();
        return (file.equals(versionFile) ? "" : file.replaceFirst(".*[/\\\\]", "") + ", ")
                + side.location().brief();
    }

    private Table<TonnesRow> buildRoundedTonnesTable() {
        Table<TonnesRow> table = new Table<TonnesRow>().text("source", TonnesRow::name);
        for (Term gas : gases) {
            table.figure(
                            "old " + gas.title() + " t",
                            row -> formatTonnes(row.shift().before(), gas))
                    .figure("new t", row -> formatTonnes(row.shift().after(), gas))
                    .figure("change t", row -> DeltaFormatters.formatCell(row.shift(), gas.id()));
        }
        return table;
    }

    private static String formatTonnes(Map<String, Double> tonnes, Term gas) {
        Double figure = tonnes.get(gas.id());
        return figure == null ? "unknown" : ReportFormatters.tonnes(figure);
    }

    private Stream<TonnesRow> streamTonnesRows() {
        return Stream.concat(
                result.sources().stream()
                        .map(source -> new TonnesRow(
                                source.id(),
                                formatStatus(source.before()) + " to " + formatStatus(source.after()),
                                source.shift())),
                Stream.of(
                        new TonnesRow("(mark-up)", "", result.markUp()),
                        new TonnesRow("(total)", "", result.totals())));
    }

    private static String formatStatus(@Nullable Status status) {
        return status == null ? "not listed" : status.id();
    }

    private static Table<FindingRow> buildFindingTable() {
        return new Table<FindingRow>()
                .text("change", 9, FindingRow::change)
                .text("severity", 9, row -> row.finding().severity().id())
                .text("finding", row -> row.finding().id())
                .text("about", row -> ReportFormatters.describeSubject(row.finding()))
                .text("message", 70, row -> row.finding().message())
                .setCssClass("prose");
    }

    private Stream<FindingRow> streamFindingRows() {
        return Stream.concat(
                result.opened().stream().map(finding -> new FindingRow("opened", finding)),
                result.closed().stream().map(finding -> new FindingRow("closed", finding)));
    }

    @Override
    protected PageLayout buildFrame() {
        Assessment before = result.before();
        Assessment after = result.after();
        List<Provenance> provenance = new ArrayList<>();
        provenance.add(new Provenance("Old", before.file(), before.sha256()));
        provenance.add(new Provenance("New", after.file(), after.sha256()));
        provenance.addAll(Provenance.of(result.basis()));
        return new PageLayout("Two versions", result.basis().rules(), provenance);
    }

    @Override
    public TableSet<SubmissionDiff> buildBook() {
        Table<EmissionDelta> shifts = new Table<>();
        for (Term gas : gases) {
            shifts.number("Old " + gas.title(), "t", shift -> shift.before().get(gas.id()))
                    .number("New " + gas.title(), "t", shift -> shift.after().get(gas.id()))
                    .number("Change in " + gas.title(), "t", shift -> findDelta(shift, gas.id()));
        }
        Table<TonnesRow> tonnes = new Table<TonnesRow>()
                .text("Source", TonnesRow::name)
                .text("Status", TonnesRow::status)
                .with(shifts.flag("Known in both", EmissionDelta::complete), TonnesRow::shift);
        List<Sheet<SubmissionDiff>> sheets = List.of(
                buildInputTable().sheet("Inputs", "Each input that differs.", all -> all.inputs().stream()),
                tonnes.sheet(
                        "Sources", "Each source that moved, the mark-up and the total.", all -> streamTonnesRows()),
                buildFindingTable()
                        .sheet("Findings", "The findings that opened or closed.", all -> streamFindingRows()));
        return new TableSet<>(getTitle(), buildFrame().provenance(), sheets, "inputs");
    }

    /** Returns null if neither version has a figure for {@code gas}. */
    private static @Nullable Double findDelta(EmissionDelta shift, String gas) {
        return shift.before().containsKey(gas) || shift.after().containsKey(gas) ? shift.delta(gas) : null;
    }

    @Override
    protected Object buildJson() {
        return new JsonObject()
                .put("rules", result.basis().pack())
                .put("old", toJson(result.before()))
                .put("new", toJson(result.after()))
                .putArray(
                        "inputs",
                        result.inputs(),
                        input -> new JsonObject()
                                .put("path", input.path())
                                .put("old", toJson(input.before()))
                                .put("new", toJson(input.after())))
                .putAll(toJson(result.totals()))
                .putArray(
                        "sources",
                        result.sources(),
                        source -> new SourceJson(
                                source.id(), source.type(), source.before(), source.after(), toJson(source.shift())))
                .putArray("opened", result.opened(), this::toJson)
                .putArray("closed", result.closed(), this::toJson);
    }

    private record VersionJson(String file, String sha256, String id, int year, int revision, Verdict verdict) {}

    private record ValueJson(String value, @JsonUnwrapped Location location) {}

    private record SourceJson(
            String id,
            String type,
            @Nullable Status statusBefore,
            @Nullable Status statusAfter,
            @JsonUnwrapped DeltaJson shift) {}

    private static VersionJson toJson(Assessment version) {
        return new VersionJson(
                version.file(),
                version.sha256(),
                version.facility().id(),
                version.year(),
                version.revision(),
                version.verdict());
    }

    private static @Nullable ValueJson toJson(ChangedInput.@Nullable LocatedValue side) {
        return side == null ? null : new ValueJson(side.text(), side.location());
    }

    private DeltaJson toJson(EmissionDelta shift) {
        return DeltaJson.of(shift, gases, gas -> findDelta(shift, gas));
    }

    private JsonObject toJson(FindingResult finding) {
        List<String> gasIds = gases.stream().map(Term::id).toList();
        return new JsonObject()
                .put("id", finding.id())
                .put("key", finding.key())
                .put("pack", finding.pack())
                .put("severity", finding.severity())
                .put("source", finding.source())
                .put("type", finding.type())
                .put("log", finding.log())
                .put("row", finding.row())
                .put("message", finding.message())
                .putAll(JsonObject.ofPosition(finding.location()))
                .put("at_stake", FindingJson.buildStake(finding, gasIds));
    }
}
