package org.ventcheck.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facts.Subject;

/**
 * What ties a finding to its place whatever the revision, besides its id and its source or type.
 *
 * @param filing the same for all the files of one facility and year
 * @param log the section that it is about, or whose row it is about
 * @param row the values of that row's key; empty if it is about no row
 */
public record FindingIdentity(String filing, @Nullable String log, List<String> row) {
    /** For a finding that is about no section or row. */
    public static FindingIdentity of(String filing) {
        return new FindingIdentity(filing, null, List.of());
    }

    FindingIdentity at(Subject subject) {
        return subject.log() == null ? this : new FindingIdentity(filing, subject.log(), subject.rowKey());
    }

    /** What has gas of its own in a sum of tonnes at stake: the finding's source, or else its row. Null for neither. */
    public @Nullable String part(@Nullable String source) {
        return source == null && !row.isEmpty() ? toString() : source;
    }
}
