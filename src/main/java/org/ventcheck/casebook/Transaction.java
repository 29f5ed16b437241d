package org.ventcheck.casebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;
import org.ventcheck.casebook.ledger.Ledger;
import org.ventcheck.casebook.store.AuditStamp;
import org.ventcheck.fleet.FleetEvaluator;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Problem;
import org.ventcheck.problem.Whitespace;

/** One change to the book while it is being made: who makes it, and what there is to tell them. */
final class Transaction {
    final Ledger ledger;
    final CasebookEvaluator evaluator;
    final AuditStamp stamp;
    final List<String> remarks = new ArrayList<>();
    final List<Problem> problems = new ArrayList<>();

    Transaction(Ledger ledger, CasebookEvaluator evaluator, AuditStamp stamp) {
        this.ledger = ledger;
        this.evaluator = evaluator;
        this.stamp = stamp;
    }

    <E extends Event> EventEnvelope<E> add(E event) {
        return ledger.add(event, stamp);
    }

    /** The open years that have submissions, among those that pass a test. */
    Set<Integer> openYears(IntPredicate yearFilter) {
        Set<Integer> closed = ledger.closed().keySet();
        return ledger.years().stream()
                .filter(year -> yearFilter.test(year) && !closed.contains(year))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /**
     * Refuses a change to a closed year.
     *
     * @param inputName the file, key or option that would change it
     */
    void requireOpen(@Nullable Integer year, String inputName) {
        if (year != null && ledger.closed().containsKey(year)) {
            throw new BadInputException(
                    inputName,
                    "the year " + year + " is closed, so nothing was recorded",
                    "reopen the year first, with a reason");
        }
    }

    /** The findings of some open years by key. */
    Map<String, FindingCase> findings(Set<Integer> years) {
        return years.isEmpty() ? Map.of() : evaluator.judge(ledger, years, null).byKey();
    }

    /** Makes a change, and records what it does to the findings of the open years that it bears on. */
    void applyChange(IntPredicate years, Runnable change, BiFunction<String, Integer, String> cause) {
        Map<String, FindingCase> before = findings(openYears(years));
        change.run();
        reconcile(years, before, cause);
    }

    /** Records what a change has done to the findings as they were before it. */
    void reconcile(IntPredicate years, Map<String, FindingCase> before, BiFunction<String, Integer, String> cause) {
        Set<Integer> open = openYears(years);
        if (!open.isEmpty()) {
            new FindingStateReconciler(ledger, new FleetEvaluator(evaluator.checker(ledger, Set.of())), stamp)
                    .record(open, before, evaluator.judge(ledger, open, null), cause);
        }
    }

    CommitResult toCommitResult() {
        return new CommitResult(ledger.added(), List.copyOf(remarks), List.copyOf(problems), ledger.getHeadHash());
    }

    /** A reason as it is stored: with plain line ends, and no characters that would not show. */
    static String normalizeReason(String input) {
        String reason = Whitespace.strip(input.replace("\r\n", "\n").replaceAll("[\\p{Cc}&&[^\\n]]", " "));
        if (reason.isBlank()) {
            throw new BadInputException("--reason", "the reason is empty", "say why, for whoever reads the book later");
        }
        return reason;
    }
}
