package org.ventcheck.facts.check;

import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Absences;
import org.ventcheck.facts.Subject;
import org.ventcheck.pack.SourceType;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;

/** The survey's question about one source type, with what the file says to it. */
public final class Question implements Subject {
    private final SourceType spec;
    private final int typeIndex;
    private final int sources;
    private final Absences absences;
    private final @Nullable Location firstSource;

    Question(SourceType spec, int typeIndex, int sources, Absences absences, @Nullable Location firstSource) {
        this.spec = spec;
        this.typeIndex = typeIndex;
        this.sources = sources;
        this.absences = absences;
        this.firstSource = firstSource;
    }

    public String type() {
        return spec.id();
    }

    /** How many sources of the type the file lists. */
    public int sources() {
        return sources;
    }

    public boolean declaredAbsent() {
        return absences.types().containsKey(spec.id());
    }

    /** Its place among the catalogue's types, from zero. */
    public int place() {
        return typeIndex;
    }

    /** Whether a file must answer for this type. */
    public boolean asked() {
        return spec.surveyed();
    }

    /** The catalogue's further fact about the type; empty if it has none. */
    public String trait(String name) {
        return spec.traits().getOrDefault(name, "");
    }

    public Presence present() {
        return new Presence(this, "present");
    }

    public Presence absent() {
        return new Presence(this, "absent");
    }

    public Presence unanswered() {
        return new Presence(this, "unanswered");
    }

    @Override
    public SourceType spec() {
        return spec;
    }

    @Override
    public String label() {
        return "the source type " + Names.quote(type());
    }

    /** Where the type is declared absent, or else its first source, or else where it could be declared absent. */
    @Override
    public Location location() {
        return absences.types().getOrDefault(spec.id(), firstSource == null ? absences.location() : firstSource);
    }
}
