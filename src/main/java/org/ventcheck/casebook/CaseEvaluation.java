package org.ventcheck.casebook;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.fleet.FleetEvaluator;
import org.ventcheck.fleet.FleetResult;
import org.ventcheck.fleet.RollUp;

/**
 * What the rules and the decisions make of some years' current versions.
 *
 * @param cases the queue in its order, then the rest
 * @param unjudged the current versions that the rules in force cannot read
 */
record CaseEvaluation(
        FleetResult fleet,
        List<FacilityCase> cases,
        List<Event.SubmissionReceived> unjudged,
        List<MissingSubmission> notFiled) {

    /** A finding for each key. Of several that share one, as duplicates' do, the one with most at stake stands for all. */
    Map<String, FindingCase> byKey() {
        Comparator<FindingCase> byStake =
                Comparator.comparingDouble(finding -> Objects.requireNonNullElse(finding.stake(), -1.0));
        return cases.stream()
                .flatMap(each -> each.findings().stream())
                .collect(Collectors.toMap(
                        FindingCase::key, Function.identity(), BinaryOperator.maxBy(byStake), LinkedHashMap::new));
    }

    /** Joins the fleets of {@code evaluations} under the basis of the last, and appends {@code unreadable}. */
    static FleetResult joinFleets(List<CaseEvaluation> evaluations, Stream<UnreadableFile> unreadable) {
        List<Assessment> entries = flatten(evaluations, FleetResult::entries)
                .sorted(Comparator.comparing(Assessment::file))
                .toList();
        return new FleetResult(
                evaluations.get(evaluations.size() - 1).fleet().basis(),
                entries,
                flatten(evaluations, FleetResult::replaced).toList(),
                Stream.concat(flatten(evaluations, FleetResult::unreadable), unreadable)
                        .toList(),
                FleetEvaluator.queue(entries),
                flatten(evaluations, FleetResult::years)
                        .sorted(Comparator.comparingInt(RollUp::year))
                        .toList(),
                flatten(evaluations, FleetResult::strayWaivers).distinct().toList(),
                Set.of());
    }

    private static <T> Stream<T> flatten(List<CaseEvaluation> evaluations, Function<FleetResult, List<T>> component) {
        return evaluations.stream().flatMap(evaluation -> component.apply(evaluation.fleet()).stream());
    }
}
