package org.ventcheck.facts.fleet;

import org.jspecify.annotations.Nullable;
import org.ventcheck.facts.Subject;
import org.ventcheck.pack.SourceType;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;

/**
 * A submission's totals, or one of its source types, where a revision that it replaces had more of some gas.
 *
 * @param spec null for the totals
 * @param fall from the most of each gas in any replaced revision, so that many small steps count as one
 */
public record Revised(@Nullable SourceType spec, Location location, Fall fall) implements Subject {
    /** Whether it is about the totals, and not one type. */
    public boolean whole() {
        return spec == null;
    }

    @Override
    public String label() {
        return spec == null ? "the facility" : "the source type " + Names.quote(spec.id());
    }
}
