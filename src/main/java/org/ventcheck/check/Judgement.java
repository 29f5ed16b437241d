package org.ventcheck.check;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.Severity;

/**
 * What one pack of duties made of a submission.
 *
 * @param edition null if the pack does not cover the file's year
 * @param findings by severity, then by tonnes at stake
 * @param fired the names of the rules that fired
 */
public record Judgement(
        Pack pack,
        @Nullable Edition edition,
        List<FindingResult> findings,
        List<FilledTable> tables,
        Set<String> fired) {
    /** Returns a copy that has {@code replacement} as its findings. */
    public Judgement withFindings(List<FindingResult> replacement) {
        return new Judgement(pack, edition, replacement, tables, fired);
    }

    public Verdict verdict() {
        return edition == null ? Verdict.NOT_APPLICABLE : Verdict.of(hasFindingAt(Severity.ERROR));
    }

    /** Whether a finding stands at the given severity or a graver one. */
    public boolean hasFindingAt(Severity least) {
        return findings.stream().anyMatch(finding -> finding.standsAt(least));
    }
}
