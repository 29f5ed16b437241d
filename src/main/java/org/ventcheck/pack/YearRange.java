package org.ventcheck.pack;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.MappingReader;

/** The reporting years in which something holds, both ends included. */
public record YearRange(int from, int until) {
    public static final YearRange ALWAYS = new YearRange(0, 9999);

    private static final Pattern YEAR = Pattern.compile("[12][0-9]{3}([.,]0)?");

    /** Reads {@code from} and {@code until}, either of which may be left out. */
    public static YearRange read(MappingReader form, Problems problems) {
        int from = year(form, "from", ALWAYS.from, problems);
        int until = year(form, "until", ALWAYS.until, problems);
        if (from > until) {
            problems.add(form.location("until"), "'until' is before 'from'", "swap them or correct one");
        }
        return new YearRange(from, until);
    }

    private static int year(MappingReader form, String key, int otherwise, Problems problems) {
        String text = form.text(key);
        if (text != null && !YEAR.matcher(text).matches()) {
            problems.add(
                    form.location(key), Names.quote(text) + " is not a year", "write a reporting year, such as 2024");
            return otherwise;
        }
        return text == null ? otherwise : Integer.parseInt(text, 0, 4, 10);
    }

    public boolean contains(int year) {
        return from <= year && year <= until;
    }

    /** The parts of this range that none of {@code others} contains, in ascending order. */
    List<YearRange> subtract(List<YearRange> others) {
        List<YearRange> gaps = new ArrayList<>();
        int start = from;
        for (YearRange other :
                others.stream().sorted(Comparator.comparingInt(YearRange::from)).toList()) {
            gaps.add(new YearRange(start, Math.min(until, other.from - 1)));
            start = Math.max(start, other.until + 1);
        }
        gaps.add(new YearRange(start, until));
        gaps.removeIf(gap -> gap.from > gap.until);
        return gaps;
    }

    public boolean isOpenEnded() {
        return until == ALWAYS.until;
    }

    @Override
    public String toString() {
        if (isOpenEnded()) {
            return from == ALWAYS.from ? "all years" : "from " + from;
        }
        if (from == until) {
            return String.valueOf(from);
        }
        return from == ALWAYS.from ? "until " + until : from + " to " + until;
    }
}
