package org.ventcheck.check.year;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ventcheck.engine.PrecomputedDecisions;
import org.ventcheck.engine.RuleEngine;
import org.ventcheck.facility.Submission;
import org.ventcheck.facts.check.SubmissionFacts;
import org.ventcheck.pack.CurrentEdition;
import org.ventcheck.pack.Edition;

/**
 * A submission made ready for the one run that judges its year.
 *
 * @param submission with each source as one entry for the year, its series and periods summed
 * @param facts what that run starts from
 * @param settled what the runs on the pieces decided
 * @param courses by source
 * @param fired the rules that fired in those runs
 */
public record PartitionedYear(
        Submission submission,
        List<Object> facts,
        PrecomputedDecisions settled,
        Map<String, SourceTimeline> courses,
        Set<String> fired) {

    /**
     * Fills the gaps of the series, cuts the year and decides each piece. A file with no dates costs none of that.
     *
     * @throws FaultyPackException if a rule goes wrong
     * @throws BadInputException if there are too many pieces
     */
    public static PartitionedYear of(RuleEngine engine, Submission submission, Edition edition) {
        return submission.operations().dated()
                ? CurrentEdition.within(edition, () -> new YearPartitioner(engine, submission, edition).cut())
                : new PartitionedYear(
                        submission,
                        SubmissionFacts.of(submission, edition),
                        PrecomputedDecisions.NOTHING,
                        Map.of(),
                        Set.of());
    }

    /** The rules that fired in those runs or in another. */
    public Set<String> firedWith(Set<String> others) {
        return fired.isEmpty()
                ? others
                : Stream.concat(fired.stream(), others.stream()).collect(Collectors.toUnmodifiableSet());
    }
}
