package org.ventcheck.facts.fleet;

import org.jspecify.annotations.Nullable;
import org.ventcheck.facts.Subject;
import org.ventcheck.pack.SourceType;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Tonnes;

/**
 * One source type of a facility, beside the same type in the year before.
 *
 * @param change null unless both years have a figure
 */
public record Trend(
        SourceType spec,
        Location location,
        TypeYear before,
        TypeYear now,
        @Nullable Change change,
        Rerouting rerouting) implements Subject {
    /**
     * How much of the gas that reached the air now goes elsewhere.
     *
     * @param share the largest fall, from 0 to 1, in the share that one source sends to the air
     * @param stopped whether a source that emitted, or the type as a whole, is still there and sends none to the air
     */
    public record Rerouting(double share, boolean stopped) {}

    public String type() {
        return spec.id();
    }

    /** The part of the change that comes from where the gas goes. Null unless both years have a figure. */
    public @Nullable Tonnes changeByRouting() {
        return change == null ? null : change.routing();
    }

    /** The part that comes from another method. Null unless both years have a figure. */
    public @Nullable Tonnes changeByMethod() {
        return change == null ? null : change.method();
    }

    /** Whether every input of the year is what it was the year before. */
    public boolean sameInputs() {
        return before.fingerprint() == now.fingerprint();
    }

    @Override
    public String label() {
        return "the source type " + Names.quote(type());
    }
}
