package org.ventcheck.problem;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something that a reader noticed in a file that it could read. The rules decide whether it is a finding.
 *
 * @param values what a finding's wording may need, by name
 * @param source the id of the source that it is about, if any
 */
public record Remark(
        String kind,
        Location location,
        Map<String, String> values,
        @Nullable String source) {}
