package org.ventcheck.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ventcheck.check.year.PartitionedYear;
import org.ventcheck.check.year.SourceTimeline;
import org.ventcheck.engine.DerivedFact;
import org.ventcheck.engine.RuleEngine;
import org.ventcheck.engine.RunResult;
import org.ventcheck.facility.SourceEntry;
import org.ventcheck.facility.Submission;
import org.ventcheck.facts.Decision;
import org.ventcheck.facts.Row;
import org.ventcheck.facts.Source;
import org.ventcheck.facts.check.Presence;
import org.ventcheck.facts.check.Totals;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.quantity.Emission;

/** Gathers what the rules concluded about one facility into its result. */
public final class AssessmentBuilder {
    private AssessmentBuilder() {}

    /**
     * Takes a submission through every stage.
     *
     * @param more facts from outside the submission, such as the register's
     * @throws FaultyPackException if a rule goes wrong
     */
    public static Assessment assess(RuleEngine engine, Submission submission, Edition edition, List<Object> more) {
        PartitionedYear year = PartitionedYear.of(engine, submission, edition);
        List<Object> facts = year.facts();
        facts.addAll(more);
        RequiredLogValidator.requireWholeRows(
                facts, edition.catalogue().sections().keySet());
        RunResult conclusions = engine.run(edition, facts, engine.pack().stages(), year.settled());
        RequiredLogValidator.requireSections(facts, conclusions, engine.pack());
        conclusions.all().forEach(each -> facts.add(each.fact()));
        return gather(year, edition, conclusions, facts);
    }

    private static Assessment gather(PartitionedYear year, Edition edition, RunResult conclusions, List<Object> facts) {
        Submission submission = year.submission();
        Map<String, DerivedFact<Decision>> presences = new HashMap<>();
        Map<String, List<DerivedFact<Decision>>> bySource = new HashMap<>();
        for (DerivedFact<Decision> each : conclusions.of(Decision.class)) {
            Source source = each.fact().subject().owner();
            if (source != null) {
                bySource.computeIfAbsent(source.id(), id -> new ArrayList<>()).add(each);
            } else if (each.fact() instanceof Presence presence) {
                presences.put(presence.type(), each);
            }
        }
        Map<String, SourceResult> sources = new LinkedHashMap<>();
        for (SourceEntry entry : submission.sources()) {
            List<DerivedFact<Decision>> decisions = bySource.getOrDefault(entry.id(), new ArrayList<>());
            Optional.ofNullable(presences.get(entry.type())).ifPresent(decisions::add);
            SourceResult result = SourceResult.of(decisions);
            SourceTimeline course = year.courses().get(entry.id());
            sources.put(
                    entry.id(),
                    course == null
                            ? result
                            : result.over(course, submission.operations().year(), edition.gases()));
        }
        Derivation derivation = new Derivation(
                submission,
                List.copyOf(sources.values()),
                conclusions.of(Totals.class).get(0),
                Collections.unmodifiableList(facts),
                year.firedWith(conclusions.fired()));
        return Assessment.create(
                derivation,
                edition,
                findings(conclusions, submission, sources.values()),
                TableBuilder.fillStandardTables(edition, conclusions));
    }

    /** Unless its rule says otherwise, a finding about a source has that source's tonnes at stake. */
    static List<FindingResult> findings(
            RunResult conclusions, Submission submission, Collection<SourceResult> sources) {
        Map<String, Emission> emitted = new HashMap<>();
        for (SourceResult source : sources) {
            Emission emission = source.figure();
            if (emission != null) {
                emitted.put(source.id(), emission);
            }
        }
        return FindingResult.all(conclusions, submission.filing(), finding -> {
            Source source = finding.subject().owner();
            return source == null || finding.subject() instanceof Row ? null : emitted.get(source.id());
        });
    }
}
