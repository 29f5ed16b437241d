package org.ventcheck.facts;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Claim;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.SourceEntry;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Method;
import org.ventcheck.pack.SourceType;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Emission;

/** A source in the file, with what the catalogue says of its type. */
public final class Source implements Subject {
    private final SourceEntry entry;
    private final SourceType spec;
    private final Data data;
    private final @Nullable Method declared;
    private final @Nullable Method firstComplete;
    private final @Nullable Source whole;
    private final @Nullable Weight weight;

    /** Turns what a method's formula gives into the figure of one piece of the year. */
    public interface Weight {
        Emission of(Method method, Emission result);
    }

    /** A source whose type and declared method the edition knows. The type's defaults fill gaps in its data. */
    public Source(SourceEntry entry, SourceType spec, Edition edition) {
        this(entry, spec, edition, null, null);
    }

    private Source(
            SourceEntry entry, SourceType spec, Edition edition, @Nullable Source whole, @Nullable Weight weight) {
        this.whole = whole;
        this.weight = weight;
        Data filled = entry.data();
        for (Map.Entry<String, String> standIn : spec.defaults().entrySet()) {
            if (!filled.has(standIn.getKey())) {
                filled = filled.with(standIn.getKey(), edition.parameters().quantity(standIn.getValue()));
            }
        }
        this.entry = entry;
        this.spec = spec;
        this.data = filled;
        this.declared =
                entry.method() == null ? null : edition.catalogue().methods().get(entry.method());
        this.firstComplete = firstComplete(spec, filled);
    }

    /** A source over one piece of its year. */
    public static Source ofPiece(SourceEntry entry, SourceType spec, Edition edition, Weight weight) {
        return new Source(entry, spec, edition, null, weight);
    }

    /** This source with the keys that it had at some time. The two are equal, so that rules join them. */
    public Source during(SourceEntry then, Edition edition) {
        return new Source(then, spec, edition, this, null);
    }

    /** The part of a formula's result that is this source's, which is all of it unless this is a piece. */
    public Emission weigh(Method method, Emission result) {
        return weight == null ? result : weight.of(method, result);
    }

    private static @Nullable Method firstComplete(SourceType spec, Data data) {
        for (Method method : spec.methods()) {
            if (MissingInputFinder.of(method.inputs(), data).isEmpty()) {
                return method;
            }
        }
        return null;
    }

    public String id() {
        return entry.id();
    }

    public String type() {
        return spec.id();
    }

    public String group() {
        return spec.group();
    }

    public String methodClass() {
        return spec.methodClass();
    }

    /** The catalogue's further fact about the type; empty if it has none. */
    public String trait(String name) {
        return spec.traits().getOrDefault(name, "");
    }

    /** The id of the platform that it stands on, or null. */
    public @Nullable String part() {
        return entry.belonging().part();
    }

    /** The shares of its tonnes from 0 to 1, by field: its own, or else the facility's. */
    public Map<String, Double> fields() {
        return entry.belonging().fields().shares();
    }

    /** Those of its fields that the facility does not list. */
    public List<String> fieldsOutside(Facility facility) {
        return fields().keySet().stream()
                .filter(field -> !facility.fields().contains(field))
                .toList();
    }

    public Data data() {
        return data;
    }

    public Data attributes() {
        return entry.attributes();
    }

    /** The method that the file declares, or null. */
    public @Nullable Method declared() {
        return declared;
    }

    public boolean declaresAllowedMethod() {
        return declared != null && spec.allows(declared);
    }

    /** The first of the type's methods whose inputs are all there, or null. */
    public @Nullable Method firstComplete() {
        return firstComplete;
    }

    /** Each of the type's methods with the inputs that it lacks, in words. */
    public String needs() {
        return spec.methods().stream()
                .map(method -> {
                    List<String> missing = MissingInputFinder.missing(method.inputs(), data);
                    return missing.isEmpty()
                            ? method.id()
                            : Phrases.say("method.needs", "method", method.id(), "inputs", missing);
                })
                .collect(Collectors.joining("; "));
    }

    /** The outlet that this source measures, or null. */
    public @Nullable String measures() {
        return entry.measures();
    }

    public @Nullable String approval() {
        return entry.approval();
    }

    public @Nullable String evidence() {
        return entry.evidence();
    }

    public @Nullable Claim claim() {
        return entry.claimed();
    }

    public Location methodLocation() {
        return entry.methodLocation();
    }

    public SourceEntry entry() {
        return entry;
    }

    @Override
    public Source owner() {
        return this;
    }

    @Override
    public SourceType spec() {
        return spec;
    }

    @Override
    public String label() {
        return "the source " + Names.quote(id());
    }

    @Override
    public Location location() {
        return entry.location();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // a source is itself and no other
    public boolean equals(@Nullable Object other) {
        return other instanceof Source that
                && (whole == null ? this : whole) == (that.whole == null ? that : that.whole);
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(whole == null ? this : whole);
    }

    @Override
    public String toString() {
        return id();
    }
}
