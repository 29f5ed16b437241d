package org.ventcheck.input;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.time.zone.ZoneOffsetTransition;
import java.util.Comparator;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Moment;
import org.ventcheck.input.table.DateTimeParser;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.QuantityException;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** Reads a date with or without a time of day, in the facility's zone. */
public final class MomentParser {
    /** The keys under which a bare date includes its whole day. */
    private static final Set<String> ENDING_KEYS = Set.of("until", "end", "as-of");

    private MomentParser() {}

    /** The moment under a key, or null where it is blank or faulty. */
    public static @Nullable Moment read(@Nullable Node node, String key, ZoneId zone, Problems problems) {
        String text = MappingReader.text(node, problems);
        if (node == null || text == null) {
            return null;
        }
        try {
            Temporal written = DateTimeParser.requirePlausibleYear(DateTimeParser.parse(text), text);
            if (written instanceof LocalDate day) {
                return ENDING_KEYS.contains(key) ? Moment.endOf(day, zone) : Moment.startOf(day, zone);
            }
            return Moment.at(inZone(written, zone, text));
        } catch (QuantityException e) {
            problems.add(node.location(), e.problem(), e.remedy());
            return null;
        }
    }

    /** The date, or null where it is blank or faulty. A date cell may hold a time of day that its format leaves out. */
    public static @Nullable LocalDate readDate(Node node, Problems problems) {
        String text = MappingReader.text(node, problems);
        try {
            return text == null ? null : LocalDate.from(DateTimeParser.parse(text));
        } catch (QuantityException e) {
            problems.add(node.location(), e.problem(), "write it like 2024-03-15 or 15.03.2024");
            return null;
        }
    }

    private static ZonedDateTime inZone(Temporal written, ZoneId zone, String text) {
        if (written instanceof OffsetDateTime exact) {
            return exact.atZoneSameInstant(zone);
        }
        ZoneOffsetTransition change = zone.getRules().getTransition(LocalDateTime.from(written));
        if (change != null) {
            String local = DateTimeParser.format(written);
            throw new QuantityException(
                    Names.quote(text) + (change.isGap() ? " is skipped" : " comes twice")
                            + " when the clocks change in " + zone,
                    "add the offset from UTC, as in " + local + change.getOffsetBefore() + " or " + local
                            + change.getOffsetAfter());
        }
        return LocalDateTime.from(written).atZone(zone);
    }

    /** The zone that a value names, or the default where it is blank or faulty. */
    static ZoneId zone(@Nullable Node node, Problems problems) {
        String typed = MappingReader.text(node, problems);
        if (node == null || typed == null) {
            return Moment.DEFAULT_ZONE;
        }
        Set<String> known = ZoneId.getAvailableZoneIds();
        String name = Names.match(typed, known);
        if (name == null) {
            problems.add(
                    node.location(),
                    "unknown time zone " + Names.quote(typed),
                    known.stream()
                            .filter(each -> Names.isNear(typed, each)
                                    || Names.fold(each).endsWith("/" + Names.fold(typed)))
                            .min(Comparator.naturalOrder())
                            .map(each -> "did you mean " + Names.quote(each) + "?")
                            .orElse("write its name, such as Europe/Oslo or UTC"));
        }
        return name == null ? Moment.DEFAULT_ZONE : ZoneId.of(name);
    }
}
