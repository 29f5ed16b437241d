package org.ventcheck.authoring.impact;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Verdict;
import org.ventcheck.facility.FieldShares;
import org.ventcheck.facility.Identity;
import org.ventcheck.facts.check.Status;
import org.ventcheck.pack.Severity;
import org.ventcheck.problem.Problem;
import org.ventcheck.version.SubmissionVersion;

/**
 * One facility's year under two packs.
 *
 * @param before conforming only if it is under every pack
 * @param packs each pack whose own verdict flips; empty unless packs of duties judge too
 * @param totals mark-up included; empty where one pack cannot read the file
 * @param sources those whose figure, status or method changes, largest first
 * @param findings those that come, go or change in severity
 * @param problems why one of the packs cannot read the file; empty if both can
 */
public record FacilityImpact(
        String file,
        String id,
        FieldShares fields,
        int year,
        SubmissionVersion version,
        Verdict before,
        Verdict after,
        List<VerdictChange> packs,
        EmissionDelta totals,
        EmissionDelta markUp,
        List<SourceChange> sources,
        List<FindingChange> findings,
        List<Problem> problems) {

    /** One pack's verdict, which is not applicable on a side that lacks the pack, and the errors that come or go. */
    public record VerdictChange(
            @JsonProperty("id") String pack,
            @JsonProperty("verdict_before") Verdict before,
            @JsonProperty("verdict_after") Verdict after,
            @JsonIgnore List<String> errors) {}

    /** A source that ends otherwise. A method is null where there is none. */
    public record SourceChange(
            String id,
            String type,
            Status statusBefore,
            Status statusAfter,
            @Nullable String methodBefore,
            @Nullable String methodAfter,
            @JsonIgnore EmissionDelta shift) {}

    /**
     * A finding that only one pack raises, or that the two weigh differently.
     *
     * @param subject the source's id, else the type, else the word {@code facility}
     * @param before null if it is new
     * @param after null if it goes
     */
    public record FindingChange(
            String id,
            String subject,
            @JsonProperty("severity_before") @Nullable Severity before,
            @JsonProperty("severity_after") @Nullable Severity after,
            String message) {

        /** {@code new warning}, {@code gone error} or {@code note to error}. */
        public String change() {
            if (before == null) {
                return "new " + Objects.requireNonNull(after).id();
            }
            return after == null ? "gone " + before.id() : before.id() + " to " + after.id();
        }
    }

    /** What the files of one facility and year have in common, however they spell its id. */
    public String key() {
        return year + " " + Identity.key(id);
    }

    public boolean flips() {
        return before != after || !packs.isEmpty();
    }

    public boolean changes() {
        return flips() || totals.moves() || !sources.isEmpty() || !findings.isEmpty();
    }
}
