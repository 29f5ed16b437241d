package org.ventcheck.input;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Moment;
import org.ventcheck.facility.ReportingYear;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.time.Span;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** Reads {@code from} and {@code until}, which are by default the year's ends. */
record SpanReader(ReportingYear year, Problems problems) {
    static final String FROM = "from";
    static final String UNTIL = "until";

    /**
     * The span of one item of a list, or null where it is faulty.
     *
     * @param what the item, in a word
     * @param mayCross whether it may reach into another year, in which case its part of this one is given
     * @param earlier the spans of the items before it, to which it is added
     */
    @Nullable
    Span read(MappingReader form, String what, boolean mayCross, TreeMap<Long, Map.Entry<Span, Location>> earlier) {
        int before = problems.count();
        Span whole = year.span();
        Span span = new Span(seconds(form, FROM, whole.from()), seconds(form, UNTIL, whole.until()));
        if (problems.count() > before) {
            return null;
        }
        // Any more outside the year is likelier a slip in the year's number.
        if (mayCross && span.overlap(whole) > 0 && span.seconds() - span.overlap(whole) <= whole.seconds() / 2) {
            span = new Span(Math.max(span.from(), whole.from()), Math.min(span.until(), whole.until()));
        }
        boolean startsOutside = !whole.holds(span.from());
        if (mayCross && span.seconds() <= 0 && form.has(FROM) && form.has(UNTIL)) {
            endsTooEarly(what, form.location(UNTIL));
            return null;
        } else if (mayCross && span.overlap(whole) <= 0) {
            problems.add(
                    form.location(form.has(FROM) ? FROM : UNTIL),
                    "this " + what + " has no part within the year " + year.year(),
                    "correct its dates, or move it to the file for its own year");
            return null;
        } else if (startsOutside || !whole.holds(span.until() - 1)) {
            problems.add(
                    form.location(startsOutside ? FROM : UNTIL),
                    "this " + what + " does not lie within the year " + year.year(),
                    "give only its part of that year; without 'from' or 'until' it runs to the year's start or end");
            return null;
        } else if (span.seconds() <= 0) {
            endsTooEarly(what, form.location(UNTIL));
            return null;
        }
        Map.Entry<Long, Map.Entry<Span, Location>> nearest = earlier.lowerEntry(span.until());
        if (nearest != null && nearest.getValue().getKey().overlap(span) > 0) {
            problems.add(
                    form.location(),
                    "this " + what + " overlaps the one "
                            + year.inWords(nearest.getValue().getKey()) + " ("
                            + nearest.getValue().getValue().brief() + ")",
                    "let one start after the other ends; a date under 'until' includes its whole day");
            return null;
        } else if (earlier.size() >= Limits.PERIODS) {
            throw new BadInputException(
                    form.location(),
                    "this list has more than the limit of " + Limits.PERIODS + " items",
                    "join those that follow each other, or give the amounts as a series");
        }
        earlier.put(span.from(), Map.entry(span, form.location()));
        return span;
    }

    void endsTooEarly(String what, Location place) {
        problems.add(place, "this " + what + " does not end after it starts", "correct one of the two");
    }

    private long seconds(MappingReader form, String key, long otherwise) {
        Moment moment = MomentParser.read(form.node(key), key, year.zone(), problems);
        return moment == null ? otherwise : moment.epochSecond();
    }

    /** The items of a list, which may also be the word for none. */
    static List<Node> items(@Nullable Node list) {
        if (list == null || (list instanceof Node.Scalar word && Names.isNone(word.text()))) {
            return List.of();
        }
        return MappingReader.items(list).stream()
                .filter(item -> !item.isBlank())
                .toList();
    }
}
