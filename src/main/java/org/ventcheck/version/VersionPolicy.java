package org.ventcheck.version;

import java.util.Collections;
import java.util.regex.Pattern;
import org.ventcheck.problem.Names;

/**
 * Decides which version of a submission counts. A version stops counting when another supersedes it. Versions of one
 * submission that nothing supersedes are duplicates or, if their operators differ, a conflict.
 */
public final class VersionPolicy {
    private static final Pattern NON_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]");

    private VersionPolicy() {}

    /** Whether both have the same facility and year, and a field in common. A file with no fields covers them all. */
    public static boolean isSameSubmission(SubmissionVersion first, SubmissionVersion second) {
        return second.isIdentified()
                && first.belongsTo(second.facility(), second.year())
                && (first.fields().isEmpty()
                        || second.fields().isEmpty()
                        || !Collections.disjoint(first.fields(), second.fields()));
    }

    /** Whether two operators report the same submission. A file that states no operator conflicts with none. */
    public static boolean isConflict(SubmissionVersion first, SubmissionVersion second) {
        return first.operator() != null
                && second.operator() != null
                && !first.operator().equals(second.operator())
                && isSameSubmission(first, second)
                && !normalizeOperator(first.operator()).equals(normalizeOperator(second.operator()));
    }

    /**
     * Whether {@code candidate} supersedes {@code other}.
     *
     * @param candidate the version of a readable file, as an unreadable file supersedes nothing
     * @param other the version of a readable or unreadable file
     * @param arrivedLater whether {@code candidate} came in a later upload or delivery; files in a directory have no order
     */
    public static boolean supersedes(SubmissionVersion candidate, SubmissionVersion other, boolean arrivedLater) {
        return (candidate.revision() > other.revision() || (arrivedLater && candidate.revision() == other.revision()))
                && isSameSubmission(candidate, other)
                && !isConflict(candidate, other);
    }

    /** Removes case, spacing and punctuation, so that {@code Example A/S} equals {@code EXAMPLE AS}. */
    private static String normalizeOperator(String operator) {
        return NON_ALPHANUMERIC.matcher(Names.fold(operator)).replaceAll("");
    }
}
