package org.ventcheck.report.impact;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ventcheck.authoring.impact.EmissionDelta;
import org.ventcheck.pack.Term;
import org.ventcheck.report.json.JsonObject;

/** The JSON keys of a {@link EmissionDelta}. */
public record DeltaJson(JsonObject delta, JsonObject before, JsonObject after, boolean complete) {
    /** {@code delta} returns the change of a gas, or null where there is none to report. */
    public static DeltaJson of(EmissionDelta shift, List<Term> gases, Function<String, @Nullable Double> delta) {
        List<String> gasIds = gases.stream().map(Term::id).toList();
        return new DeltaJson(
                JsonObject.ofGases(gasIds, "t", delta),
                JsonObject.ofGases(gasIds, "t", shift.before()::get),
                JsonObject.ofGases(gasIds, "t", shift.after()::get),
                shift.complete());
    }
}
