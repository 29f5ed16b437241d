package org.ventcheck.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ventcheck.pack.SourceType;
import org.ventcheck.problem.Location;

/** Something that the rules decide about, or raise a finding on. Subjects are equal only to themselves. */
public interface Subject {
    /** The subject in words, for messages. */
    String label();

    Location location();

    /** The source that this is, or is part of. */
    default @Nullable Source owner() {
        return null;
    }

    /** The source type that this is about. */
    default @Nullable SourceType spec() {
        return null;
    }

    /** The section of the file that this is, or is a row of; null for anything else. */
    default @Nullable String log() {
        return null;
    }

    /** The values that tell a row from the others of its log; empty for anything else. */
    default List<String> rowKey() {
        return List.of();
    }
}
