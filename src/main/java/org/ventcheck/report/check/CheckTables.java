package org.ventcheck.report.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.AssessmentContext;
import org.ventcheck.check.EmissionAllocation;
import org.ventcheck.check.FileResult;
import org.ventcheck.check.FindingResult;
import org.ventcheck.check.Judgement;
import org.ventcheck.check.SourceSummary;
import org.ventcheck.facility.Attachment;
import org.ventcheck.facility.Particular;
import org.ventcheck.facility.Waiver;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.Severity;
import org.ventcheck.pack.Term;
import org.ventcheck.quantity.Tonnes;
import org.ventcheck.report.Provenance;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.table.Sheet;
import org.ventcheck.report.table.Table;
import org.ventcheck.report.table.TableSet;

/** The sheets of {@code check}. {@code fleet} has them too, with columns of its own and without the claims. */
public final class CheckTables {
    private final AssessmentContext context;
    private final List<Term> gases;
    private final List<Term> claimedGases;
    private final Table<FileResult> identityColumns;
    private final Table<FileResult> verdictColumns;
    private final Table<FileResult> originColumns;
    private final Table<FileResult> approvalColumn =
            forAnyFile(new Table<Assessment>().flag("Approvals checked", Assessment::approvalsChecked));

    private record FileRow<R>(FileResult file, R item) {}

    private record FindingRow(FileResult file, Pack pack, FindingResult finding) {}

    /** A source, the mark-up, or a placeholder for a file that has neither. */
    private record SourceRow(
            @Nullable String id,
            @Nullable SourceSummary source,
            @Nullable Tonnes tonnes) {}

    /** {@code extraVerdictColumns} follow the verdict on every sheet that has one. */
    public CheckTables(AssessmentContext context, Table<Assessment> extraVerdictColumns, boolean withClaims) {
        this.context = context;
        this.gases = ReportFormatters.gases(context.pack());
        this.claimedGases = withClaims ? gases : List.of();
        this.identityColumns =
                forAnyFile(SharedColumns.who(file -> file.facility().id(), Assessment::year));
        this.verdictColumns = new Table<FileResult>()
                .text("Verdict", 16, file -> file.verdict().id())
                .with(forAnyFile(new Table<Assessment>()
                        .flag("Complete", Assessment::complete)
                        .with(extraVerdictColumns)));
        this.originColumns = new Table<FileResult>()
                .text("Rules", 16, file -> context.rules())
                .text("File", 36, FileResult::file);
    }

    static TableSet<FileResult> buildCheckBook(AssessmentContext context) {
        CheckTables tables = new CheckTables(context, new Table<>(), true);
        Table<Assessment> asOfColumn = new Table<Assessment>()
                .text("Provisional as of", 16, file -> Objects.toString(file.provisionalAsOf(), null));
        List<Sheet<FileResult>> sheets = new ArrayList<>(List.of(
                tables.buildFacilitySheet(asOfColumn, ""), tables.buildFindingSheet(), tables.buildSourceSheet()));
        PackTables packTables = new PackTables(context);
        for (PackTable table : packTables.all()) {
            sheets.add(table.sheet(
                    SharedColumns.who(PackTable.Entry::facility, PackTable.Entry::year),
                    "Each file's rows.",
                    result -> result instanceof Assessment file
                            ? PackTable.Entry.of(
                                    file.facility().id(),
                                    file.year(),
                                    packTables.indexByName(file).get(table.name()))
                            : Stream.of()));
        }
        sheets.addAll(tables.buildDetailSheets());
        sheets.add(SharedColumns.faults().over(Stream::of));
        return new TableSet<>("Ventcheck check report", Provenance.of(context), sheets, "sources");
    }

    /** Returns null for an unreadable file. */
    static @Nullable Assessment asAssessment(FileResult result) {
        return result instanceof Assessment file ? file : null;
    }

    /** Adapts {@code columns} so that they are empty for an unreadable file. */
    private static Table<FileResult> forAnyFile(Table<Assessment> columns) {
        return new Table<FileResult>().with(columns, CheckTables::asAssessment);
    }

    /** {@code extraDescription} explains the command's {@code extraColumns}. */
    public Sheet<FileResult> buildFacilitySheet(Table<Assessment> extraColumns, String extraDescription) {
        Table<Assessment> figures = buildDutyColumns().with(extraColumns);
        for (Severity severity : Severity.values()) {
            figures.whole(
                    ReportFormatters.heading(severity.id()) + "s",
                    file -> ReportFormatters.standing(file.findings(), severity));
        }
        figures.whole(
                        "Waived",
                        file -> file.findings().stream()
                                .filter(FindingResult::waived)
                                .count())
                .tonnes("{}", gases, Assessment::tonnes)
                .number(
                        "CO2e by " + context.gwp(),
                        "t",
                        file -> file.co2e(context.gwp()).value())
                .number("Uncertainty", "%", file -> file.uncertainty().percent())
                .number("No stated uncertainty", "% of total", Assessment::unstatedPercent)
                .tonnes("Mark-up {}", gases, Assessment::markUp)
                .tonnes("Claimed {}", claimedGases, Assessment::claimed)
                .text("Name", 24, file -> file.facility().name())
                .text("Operator", 20, file -> file.facility().operator())
                .whole("Revision", Assessment::revision);
        Table<Assessment> details = new Table<Assessment>()
                .text("File SHA-256", 16, Assessment::sha256)
                .text("Fields", 16, file -> SharedColumns.fields(file.fields()));
        for (Particular key : Particular.values()) {
            details.text(key.title(), 14, file -> file.facility().particulars().get(key));
        }
        return new Table<FileResult>()
                .with(identityColumns)
                .with(verdictColumns)
                .with(forAnyFile(figures))
                .with(originColumns)
                .with(forAnyFile(details))
                .with(approvalColumn)
                .sheet(
                        "Facilities",
                        "One row for each file. Totals include the mark-up." + extraDescription,
                        Stream::of);
    }

    /** Builds the verdict, error count and warning count of each pack of duties. */
    private Table<Assessment> buildDutyColumns() {
        Table<Assessment> table = new Table<>();
        for (int i = 0; i < context.further().size(); i++) {
            int packIndex = i;
            String suffix = " of " + context.further().get(i).id();
            Table<Judgement> columns = new Table<Judgement>()
                    .text("Verdict" + suffix, 16, duty -> duty.verdict().id());
            for (Severity severity : List.of(Severity.ERROR, Severity.WARNING)) {
                columns.whole(
                        ReportFormatters.heading(severity.id()) + "s" + suffix,
                        duty -> duty.edition() == null ? null : ReportFormatters.standing(duty.findings(), severity));
            }
            table.with(columns, file -> file.judgements().get(packIndex));
        }
        return table;
    }

    public Sheet<FileResult> buildSourceSheet() {
        Table<SourceSummary> decisions = new Table<SourceSummary>()
                .text("Type", 30, SourceSummary::type)
                .text("Disposal", 22, source -> source.disposal().formatShares())
                .text("Method", 18, SourceSummary::method)
                .text("Status", 12, source -> source.status().id());
        Table<SourceSummary> comparison = new Table<SourceSummary>()
                .number("Uncertainty", "%", source -> source.uncertainty().percent())
                .tonnes("Claimed {}", claimedGases, SourceSummary::claimed);
        Table<SourceRow> columns = new Table<SourceRow>()
                .text("Source", 30, SourceRow::id)
                .with(decisions, SourceRow::source)
                .tonnes("{}", gases, SourceRow::tonnes)
                .with(comparison, SourceRow::source);
        String description =
                "One row for each source, and one for the mark-up, so that a facility's rows add up to its total.";
        return buildListSheet("Sources", description, columns, CheckTables::listSourceRows);
    }

    private static List<SourceRow> listSourceRows(FileResult result) {
        if (!(result instanceof Assessment file) || file.sourceSummaries().isEmpty()) {
            return List.of(new SourceRow(null, null, null));
        }
        List<SourceRow> rows = new ArrayList<>();
        file.sourceSummaries().forEach(source -> rows.add(new SourceRow(source.id(), source, source.emission())));
        if (file.markUp().total() != 0) {
            rows.add(new SourceRow("(mark-up)", null, file.markUp()));
        }
        return rows;
    }

    /** Builds the sheets of totals by part, totals by field, and attachments. */
    public List<Sheet<FileResult>> buildDetailSheets() {
        Table<Attachment> columns = new Table<Attachment>()
                .text("Attachment", 36, Attachment::name)
                .whole("Bytes", Attachment::bytes)
                .text("SHA-256", 66, Attachment::sha256);
        Sheet<FileResult> attachments = buildListSheet(
                "Attachments",
                "One row for each file that a facility file names.",
                columns,
                result -> result instanceof Assessment file ? file.attachments() : List.of());
        return List.of(
                buildPortionSheet("part", EmissionAllocation::byPart),
                buildPortionSheet("field", EmissionAllocation::byField),
                attachments);
    }

    private Sheet<FileResult> buildPortionSheet(
            String dimension, Function<EmissionAllocation, List<EmissionAllocation.AllocatedShare>> selector) {
        Table<EmissionAllocation.AllocatedShare> columns = new Table<EmissionAllocation.AllocatedShare>()
                .text(ReportFormatters.heading(dimension), 18, EmissionAllocation.AllocatedShare::id)
                .text("Name", 24, EmissionAllocation.AllocatedShare::title)
                .tonnes("{}", gases, EmissionAllocation.AllocatedShare::known)
                .whole("Sources with no figure", EmissionAllocation.AllocatedShare::unquantified);
        return buildListSheet(
                "By " + dimension,
                "The totals of each file that names a " + dimension + ", with the mark-up in proportion.",
                columns,
                result -> result instanceof Assessment file ? selector.apply(file.portions()) : List.of());
    }

    /** Builds a sheet with {@code columns} between a file's identity and its verdict. */
    private <R> Sheet<FileResult> buildListSheet(
            String name, String description, Table<R> columns, Function<FileResult, List<R>> items) {
        return new Table<FileRow<R>>()
                .with(identityColumns, FileRow::file)
                .with(columns, FileRow::item)
                .with(verdictColumns, FileRow::file)
                .with(originColumns, FileRow::file)
                .with(approvalColumn, FileRow::file)
                .sheet(name, description, file -> items.apply(file).stream().map(item -> new FileRow<>(file, item)));
    }

    public Sheet<FileResult> buildFindingSheet() {
        Table<Waiver> waiverColumns = new Table<Waiver>()
                .whole("Waived until", Waiver::lastYear)
                .text("Reason for waiver", 40, Waiver::reason);
        Table<FindingResult> extraColumns = new Table<FindingResult>()
                .text("Source", 24, FindingResult::source)
                .text("Type", 24, FindingResult::type)
                .text("Log", 12, FindingResult::log)
                .text("Row", 14, FindingResult::row)
                .tonnes("{} at stake", gases, each -> each.atStake() == null ? null : Tonnes.of(each.atStake()))
                .flag("Waived", FindingResult::waived)
                .with(waiverColumns, FindingResult::waiver);
        return new Table<FindingRow>()
                .with(identityColumns, FindingRow::file)
                .text("Pack", 14, row -> row.pack().id())
                .with(SharedColumns.finding(extraColumns).text("Key", 13, FindingResult::key), FindingRow::finding)
                .sheet(
                        "Findings",
                        "One row for each finding, by pack and with the most severe first. Several may put the same tonnes at stake: do not add them up.",
                        this::streamFindingRows);
    }

    private Stream<FindingRow> streamFindingRows(FileResult result) {
        Stream.Builder<FindingRow> rows = Stream.builder();
        if (result instanceof Assessment file) {
            file.findings().forEach(finding -> rows.add(new FindingRow(file, context.pack(), finding)));
            for (Judgement duty : file.judgements()) {
                duty.findings().forEach(finding -> rows.add(new FindingRow(file, duty.pack(), finding)));
            }
        }
        return rows.build();
    }
}
