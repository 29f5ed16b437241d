package org.ventcheck.casebook;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;
import org.ventcheck.casebook.ledger.Ledger;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.Checker;
import org.ventcheck.check.FileOutcome;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.engine.HeapExhaustion;
import org.ventcheck.fleet.FleetEvaluator;
import org.ventcheck.fleet.FleetResult;
import org.ventcheck.fleet.RollUpCalculator;
import org.ventcheck.io.BatchExecutor;
import org.ventcheck.pack.Pack;
import org.ventcheck.problem.ReadingVersion;

/**
 * Runs a book's rules over some of its years. It reads those years and their neighbours, and no others.
 *
 * @param gwp the set of warming potentials; null for the pack's default
 */
record CasebookEvaluator(
        StoredPackRepository rules, @Nullable String gwp) {
    /** How many years back the pack's rules across years look. */
    private static final String YEARS_BACK = "fleet-decline.years";

    CasebookEvaluator withGwp(@Nullable String set) {
        return new CasebookEvaluator(rules, set);
    }

    /** The book's rules, with the approvals and acceptances of some years. */
    Checker checker(Ledger ledger, Collection<Integer> years) {
        Checker checker = rules.checker(ledger);
        List<Pack> packs = new ArrayList<>(checker.pack().further());
        packs.add(checker.pack().alone());
        return checker.withGwp(gwp)
                .withTables(true)
                .withRegister(new RegisterBuilder(ledger, years, packs).toRegister(checker.pack()));
    }

    /** Judges {@code years}, which are open in {@code ledger}, and keeps only {@code facility} unless that is null. */
    CaseEvaluation judge(Ledger ledger, Set<Integer> years, @Nullable String facility) {
        SubmissionVersionSelector selection = new SubmissionVersionSelector(
                ledger, years, getLookbackYears(rules.checker(ledger).pack()));
        FleetEvaluator fleet = new FleetEvaluator(checker(ledger, selection.years()));
        List<FileOutcome> outcomes = summariseFiles(ledger, selection.files(), fleet);
        for (FileOutcome outcome : outcomes) {
            if (outcome instanceof UnreadableFile unreadable) {
                HeapExhaustion.throwIfReported(unreadable.problems());
            }
        }
        FleetResult all = fleet.judge(
                selection.dropOrphans(outcomes), (first, second) -> selection.supersedes(first.file(), second.file()));
        Predicate<String> isIncluded =
                path -> years.contains(selection.receipt(path).event().year())
                        && selection.receipt(path).event().bearsOn(null, facility);
        List<Assessment> entries = filter(all.entries(), entry -> isIncluded.test(entry.file()));
        FleetResult result = new FleetResult(
                all.basis(),
                entries,
                filter(all.replaced(), each -> isIncluded.test(each.by())),
                filter(all.unreadable(), each -> isIncluded.test(each.file())),
                FleetEvaluator.queue(entries),
                facility == null
                        ? filter(all.years(), each -> years.contains(each.year()))
                        : RollUpCalculator.of(entries, all.basis().gwp()),
                filter(
                        all.strayWaivers(),
                        waiver -> facility == null && years.stream().anyMatch(waiver::holdsIn)),
                Set.of());
        Map<String, List<EventEnvelope<Event.FindingStateChanged>>> histories = new HashMap<>();
        years.forEach(year -> histories.putAll(ledger.histories(year)));
        return new CaseEvaluation(
                result,
                result.ranked().stream()
                        .map(entry -> FacilityCase.create(entry, selection.receipt(entry.file()), histories))
                        .toList(),
                result.unreadable().stream()
                        .map(file -> selection.receipt(file.file()).event())
                        .toList(),
                filter(
                        MissingSubmission.in(years, all.entries(), selection),
                        each -> each.last().bearsOn(null, facility)));
    }

    private static List<FileOutcome> summariseFiles(
            Ledger ledger, List<EventEnvelope<Event.SubmissionReceived>> files, FleetEvaluator fleet) {
        Map<Integer, ReadingVersion> versionsByYear = new HashMap<>();
        files.forEach(file -> versionsByYear.computeIfAbsent(file.event().year(), ledger::getReadingVersion));
        return BatchExecutor.map(
                files,
                file -> fleet.summarise(ledger.openFile(file.event())
                        .withReadingVersion(Objects.requireNonNull(
                                versionsByYear.get(file.event().year())))));
    }

    private static <T> List<T> filter(List<T> items, Predicate<T> predicate) {
        return items.stream().filter(predicate).toList();
    }

    private static int getLookbackYears(Pack pack) {
        return pack.turningYears().stream()
                .map(year -> pack.edition(year).parameters())
                .filter(parameters -> parameters.has(YEARS_BACK))
                .mapToInt(parameters -> (int) parameters.quantity(YEARS_BACK).value())
                .reduce(1, Math::max);
    }
}
