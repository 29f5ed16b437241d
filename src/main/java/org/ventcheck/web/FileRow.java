package org.ventcheck.web;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.FindingResult;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.check.Verdict;
import org.ventcheck.fleet.FleetResult;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.Severity;
import org.ventcheck.pack.Term;
import org.ventcheck.problem.Problem;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.Tonnes;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.workspace.FileClassification;
import org.ventcheck.workspace.WorkspaceIndex.Item;
import org.ventcheck.workspace.WorkspaceResults;

/** One file of the served directory, as the pages list it. The keys of {@code outcome} depend on its state. */
record FileRow(
        String file,
        FileClassification.Kind kind,
        String id,
        String title,
        int year,
        int revision,
        List<Problem> problems,
        @JsonUnwrapped Record outcome) {
    private record Unchecked(String state, @Nullable String by) {}

    private record Checked(
            String state,
            List<String> totals,
            boolean counted,
            boolean provisional,
            boolean complete,
            boolean approvalsChecked,
            @Nullable String operator,
            long errors,
            long warnings,
            List<PackVerdict> verdicts) {}

    private record PackVerdict(String pack, String verdict, long warnings) {
        PackVerdict(Pack pack, Verdict verdict, List<FindingResult> findings) {
            this(pack.id(), verdict.id(), ReportFormatters.standing(findings, Severity.WARNING));
        }
    }

    static FileRow of(Item item, WorkspaceResults results, List<Term> gases) {
        Assessment entry = results.entry(item.name());
        FleetResult.SupersededSubmission replaced = results.replaced(item.name());
        UnreadableFile unreadable = results.unreadable(item.name());
        Record outcome;
        if (entry != null) {
            outcome = summarise(entry, results, gases);
        } else if (replaced != null) {
            outcome = new Unchecked("replaced", replaced.by());
        } else {
            outcome =
                    new Unchecked(unreadable == null ? "" : unreadable.verdict().id(), null);
        }
        List<Problem> problems = unreadable == null ? item.problems() : unreadable.problems();
        FileClassification label = item.label();
        return new FileRow(
                item.name(),
                label.kind(),
                label.version().facility(),
                label.title(),
                label.version().year(),
                label.version().revision(),
                problems.stream().limit(1).toList(),
                outcome);
    }

    /** The fleet is checked at the year's end, but a file's own verdict is that of its report and its survey. */
    private static Checked summarise(Assessment entry, WorkspaceResults results, List<Term> gases) {
        Assessment provisional = results.provisional(entry.file());
        Assessment result = Objects.requireNonNullElse(provisional, entry);
        List<PackVerdict> verdicts = new ArrayList<>();
        verdicts.add(new PackVerdict(results.checker().pack(), result.verdict(), result.findings()));
        result.judgements()
                .forEach(each -> verdicts.add(new PackVerdict(each.pack(), each.verdict(), each.findings())));
        long errorCount = ReportFormatters.standing(result.findingsOfAllPacks(), Severity.ERROR);
        double co2e = entry.co2e(results.checker().basis().gwp()).value();
        return new Checked(
                Verdict.of(errorCount > 0).id(),
                formatTotals(entry.tonnes(), co2e, gases),
                entry.fleet().counted(),
                provisional != null,
                entry.complete(),
                result.approvalsChecked(),
                entry.facility().operator(),
                errorCount,
                ReportFormatters.standing(result.findingsOfAllPacks(), Severity.WARNING),
                verdicts);
    }

    /** A figure for each of {@code gases}, null where it is unknown, and then {@code co2e}. */
    static List<String> formatTotals(Tonnes tonnes, double co2e, List<Term> gases) {
        List<String> figures = new ArrayList<>();
        gases.forEach(gas -> figures.add(tonnes.has(gas.id()) ? ReportFormatters.tonnes(tonnes.of(gas.id())) : null));
        figures.add(Numbers.fixed(co2e, 0));
        return figures;
    }
}
