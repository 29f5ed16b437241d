package org.ventcheck.report.casebook;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ventcheck.casebook.CasebookStatus;
import org.ventcheck.casebook.FacilityCase;
import org.ventcheck.casebook.FindingCase;
import org.ventcheck.casebook.MissingSubmission;
import org.ventcheck.casebook.OperatorConflict;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;
import org.ventcheck.casebook.ledger.FindingState;
import org.ventcheck.fleet.FleetResult;
import org.ventcheck.report.Provenance;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.check.SharedColumns;
import org.ventcheck.report.fleet.FleetTables;
import org.ventcheck.report.table.MaterializedTable;
import org.ventcheck.report.table.Sheet;
import org.ventcheck.report.table.Table;
import org.ventcheck.report.table.TableSet;

/** The tables and sentences that a casebook adds to the report of {@code fleet}. */
public record StatusTables(CasebookStatus status) {
    private static final Table<MissingSubmission> NOT_FILED = new Table<MissingSubmission>()
            .text("Facility", missing -> missing.last().facility())
            .text("Operator", missing -> missing.last().operator())
            .whole("Has not filed for", MissingSubmission::year)
            .text("Fields", missing -> String.join(", ", missing.last().fields()));

    /** How the cases stand, in a sentence or two. */
    public String headline() {
        int late = status.overdue().size();
        return "Cases: " + status.count(FacilityCase.CaseStatus.OPEN) + " open, "
                + status.count(FacilityCase.CaseStatus.WAITING) + " waiting for the operator, "
                + status.count(FacilityCase.CaseStatus.SETTLED) + " settled."
                + (late == 0
                        ? ""
                        : " " + ReportFormatters.count(late, "answer") + (late == 1 ? " is" : " are") + " overdue.");
    }

    public List<String> closings() {
        return status.closed().stream().map(StatusTables::describeClosing).toList();
    }

    List<String> describeConflicts() {
        return status.conflicts().stream()
                .map(each -> each.describe() + "; " + OperatorConflict.REMEDY + ".")
                .toList();
    }

    static String describeClosing(EventEnvelope<Event.YearClosed> closing) {
        String reason = closing.event().reason();
        return closing.event().year() + " was closed on " + closing.on() + " by " + closing.by() + ", under "
                + closing.event().rules() + "." + (reason == null ? "" : " Reason: " + EventFormatter.oneLine(reason));
    }

    /** The findings that are the officer's work, in the order of the queue. Those that share a key stand once. */
    public List<FindingCase> takenUp() {
        Set<String> seen = new HashSet<>();
        return status.findings()
                .filter(finding -> finding.isTakenUp() && seen.add(finding.key()))
                .toList();
    }

    MaterializedTable buildDecisionTable() {
        return new Table<FindingCase>()
                .text("key", FindingCase::key)
                .text(
                        "submission",
                        finding -> (EventFormatter.describeSubject(
                                                finding.receipt().event()) + " "
                                        + String.join(
                                                ", ", finding.receipt().event().fields()))
                                .strip())
                .text("state", this::state)
                .text(
                        "finding",
                        finding -> finding.finding().id() + ", " + ReportFormatters.describeSubject(finding.finding()))
                .of(takenUp());
    }

    /** The state, with the deadline while an answer is awaited. */
    public String state(FindingCase finding) {
        LocalDate due = finding.due();
        if (due == null) {
            return finding.state() == FindingState.OPEN && !finding.history().isEmpty()
                    ? "open again"
                    : finding.state().id();
        }
        return (isLate(finding) ? "overdue since " : "asked, due ") + due;
    }

    public boolean isLate(FindingCase finding) {
        return finding.isOverdue(status.today()) && !status.isClosed(finding.year());
    }

    MaterializedTable buildNotFiledTable() {
        return NOT_FILED.of(status.notFiled());
    }

    /** Every step of the findings that are shown, and of those that are gone, in the book's order. */
    private List<EventEnvelope<? extends Event>> listSteps() {
        return Stream.concat(takenUp().stream().map(FindingCase::history), status.corrected().stream())
                .flatMap(List::stream)
                .sorted(Comparator.comparingLong(EventEnvelope::number))
                .<EventEnvelope<? extends Event>>map(step -> step)
                .toList();
    }

    MaterializedTable buildHistoryTable() {
        return LogReport.brief().of(listSteps());
    }

    List<Provenance> listProvenance() {
        List<Provenance> lines = new ArrayList<>(Provenance.of(status.fleet().basis()));
        lines.add(new Provenance("Casebook", "up to entry " + status.entries(), status.head()));
        closings().forEach(closing -> lines.add(new Provenance("Closed year", closing, "")));
        describeConflicts().forEach(conflict -> lines.add(new Provenance("Conflict", conflict, "")));
        return lines;
    }

    TableSet<CasebookStatus> buildBook() {
        List<Sheet<CasebookStatus>> sheets = new ArrayList<>(List.of(
                buildCaseSheet(),
                buildDecisionSheet(),
                LogReport.brief()
                        .sheet(
                                "History",
                                "All that happened to those findings, and to the corrected ones.",
                                all -> listSteps().stream()),
                NOT_FILED.sheet(
                        "Awaited",
                        "The facilities that filed before, and not for this year.",
                        all -> all.notFiled().stream())));
        TableSet<FleetResult> fleet = FleetTables.book(status.fleet());
        Set<String> statusSheetIds = sheets.stream().map(Sheet::id).collect(Collectors.toSet());
        fleet.sheets().stream()
                .filter(sheet -> !statusSheetIds.contains(sheet.id()))
                .forEach(sheet -> sheets.add(sheet.over(all -> Stream.of(all.fleet()))));
        return new TableSet<>("Ventcheck casebook status", listProvenance(), sheets, fleet.main());
    }

    private static Table<EventEnvelope<Event.SubmissionReceived>> createSubmissionColumns() {
        return SharedColumns.<EventEnvelope<Event.SubmissionReceived>>who(
                        file -> file.event().facility(), file -> file.event().year())
                .text("Operator", file -> file.event().operator());
    }

    private Sheet<CasebookStatus> buildCaseSheet() {
        Table<FacilityCase> table = new Table<FacilityCase>()
                .with(createSubmissionColumns(), FacilityCase::receipt)
                .whole("Version", each -> each.receipt().event().version())
                .text("Received", 11, each -> each.receipt().entry().dated())
                .text("Case", 9, each -> each.standing().id());
        for (FindingState state : EnumSet.complementOf(EnumSet.of(FindingState.CORRECTED))) {
            table.whole(ReportFormatters.heading(state.id()), each -> each.count(state));
        }
        return table.text("Answer due", 11, each -> Objects.toString(each.due(), null))
                .flag("Overdue", each -> each.findings().stream().anyMatch(this::isLate))
                .sheet(
                        "Cases",
                        "One row for each submission, with its findings by state.",
                        all -> all.cases().stream());
    }

    private Sheet<CasebookStatus> buildDecisionSheet() {
        return new Table<FindingCase>()
                .text("Key", 14, FindingCase::key)
                .with(createSubmissionColumns(), FindingCase::receipt)
                .text("Severity", 9, each -> each.finding().severity().id())
                .text("Finding", each -> each.finding().id())
                .text("About", each -> ReportFormatters.describeSubject(each.finding()))
                .number("At stake", "t", FindingCase::stake)
                .text("State", 9, each -> each.state().id())
                .text("Answer due", 11, each -> Objects.toString(each.due(), null))
                .flag("Overdue", this::isLate)
                .text(
                        "Latest reason or answer",
                        55,
                        each -> each.last()
                                .map(step -> EventFormatter.oneLine(step.event().reason()))
                                .orElse(null))
                .sheet(
                        "Decisions",
                        "Each error and warning, and each note that someone has acted on.",
                        all -> takenUp().stream());
    }
}
