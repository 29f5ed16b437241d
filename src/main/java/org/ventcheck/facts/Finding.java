package org.ventcheck.facts;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Waiver;
import org.ventcheck.pack.FindingType;
import org.ventcheck.pack.MessageTemplate;
import org.ventcheck.pack.SourceType;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.QuantityException;
import org.ventcheck.quantity.Tonnes;

/**
 * A finding as a rule raises it. Its severity and wording come from the catalogue.
 *
 * @param values what the wording's {@code {names}} stand for
 * @param stake the tonnes at stake, where they are not simply the source's own
 */
public record Finding(
        FindingType type,
        Subject subject,
        Location location,
        Map<String, String> values,
        @Nullable Emission stake) {
    public String id() {
        return type.id();
    }

    /** Fills a {@code {name}} of the wording. A list is written with commas, and calculated tonnes are rounded. */
    public Finding with(String name, @Nullable Object value) {
        Map<String, String> more = new HashMap<>(values);
        more.put(name, Phrases.of(value));
        return new Finding(type, subject, location, more, stake);
    }

    /** Points to a place other than the subject's own. */
    public Finding at(Location place) {
        return new Finding(type, subject, place, values, stake);
    }

    /** The same finding for a milder case. An error becomes a warning, and nothing is made graver. */
    public Finding asWarning() {
        return new Finding(type.asWarning(), subject, location, values, stake);
    }

    /** The same finding for a case that rests on the pack's own reading, and not on the document. */
    public Finding asPolicy() {
        return new Finding(type.asPolicy(), subject, location, values, stake);
    }

    public Finding atStake(Emission tonnes) {
        return new Finding(type, subject, location, values, tonnes);
    }

    /** Puts the size of some tonnes at stake. Where they are unknown, the finding stays as it is. */
    public Finding atStakeIfKnown(@Nullable Tonnes tonnes) {
        return tonnes == null ? this : atStake(tonnes.size());
    }

    /**
     * Fills in a piece of the catalogue's wording.
     *
     * @throws QuantityException if it has a name that the rule did not give
     */
    public String fill(String wording) {
        return MessageTemplate.fill(wording, this::valueOf);
    }

    private String valueOf(String name) {
        String value = values.get(name);
        if (value != null) {
            return value;
        }
        Source source = subject.owner();
        SourceType spec = subject.spec();
        if (name.equals("source") && source != null) {
            return source.id();
        }
        if (name.equals("type") && spec != null) {
            return spec.id();
        }
        if (name.equals("title") && spec != null) {
            return spec.title();
        }
        String log = subject.log();
        if (name.equals("log") && log != null) {
            return log;
        }
        if (name.equals("row") && !subject.rowKey().isEmpty()) {
            return subject.rowKey().get(0);
        }
        if (subject instanceof Row row && row.takes(name)) {
            return row.has(name) ? row.word(name) : "-";
        }
        throw new QuantityException(
                "the wording of " + Names.quote(id()) + " has {" + name + "}, which the rule does not fill in",
                "add .with(\"" + name + "\", ...) to the finding");
    }

    /** Equal to the target of every waiver that may name it, so that rules can join the two by a hash. */
    public String target() {
        Source source = subject.owner();
        SourceType spec = subject.spec();
        return Waiver.target(
                id(), source == null ? null : source.id(), spec == null ? null : spec.id(), subject.rowKey());
    }

    /** Whether it is about just the row, the source, the type or the facility that the waiver names. */
    public boolean isNamedBy(Waiver waiver) {
        Source source = subject.owner();
        SourceType spec = subject.spec();
        return waiver.names(source == null ? null : source.id(), spec == null ? null : spec.id())
                && waiver.namesRow(subject.log(), subject.rowKey());
    }
}
