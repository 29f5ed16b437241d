package org.ventcheck.input.series;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Names;
import org.ventcheck.tree.Node;

/** The row of an export that names its columns. */
record ExportHeader(List<String> headings, int line) {
    /** The rows within which it must stand. */
    static final int WITHIN = 100;

    private static final Pattern UNIT = Pattern.compile("(?s)(.*?)\\s*+[(\\[]([^()\\[\\]]*+)[)\\]]");
    private static final Pattern COLUMN_NUMBER = Pattern.compile("column-([1-9]\\d{0,4})");
    static final int LONGEST = 500;

    static ExportHeader of(Export.Cells row) {
        return new ExportHeader(
                IntStream.range(0, row.size()).mapToObj(row::text).toList(), row.line());
    }

    /** Whether a heading is the one that is named, with or without a unit in brackets. */
    static boolean matches(String heading, String named) {
        String wanted = Names.fold(named);
        return Names.fold(heading).equals(wanted)
                || Names.fold(part(heading, 1, heading)).equals(wanted);
    }

    private static String part(String heading, int group, String otherwise) {
        Matcher parts = UNIT.matcher(heading.length() > LONGEST ? "" : heading);
        return parts.matches() ? parts.group(group).strip() : otherwise;
    }

    /** What a heading holds in brackets; empty if nothing. */
    String unit(int column) {
        return part(headings.get(column), 2, "");
    }

    static String removeUnit(String heading) {
        return part(heading, 1, heading);
    }

    boolean has(String heading) {
        return headings.stream().anyMatch(each -> matches(each, heading));
    }

    long width() {
        return headings.stream().filter(heading -> !heading.isEmpty()).count();
    }

    /**
     * The column of a heading, from 0.
     *
     * @throws BadInputException unless there is just one
     */
    int column(Node.Scalar heading, String file) {
        int[] found = findColumns(heading.text());
        if (found.length == 1) {
            return found[0];
        }
        List<String> known = headings.stream().filter(each -> !each.isEmpty()).toList();
        throw new BadInputException(
                heading.location(),
                Names.quote(file) + " has " + (found.length == 0 ? "no column " : "several columns called ")
                        + Names.quote(heading.text()),
                found.length > 0
                        ? "name it by its number, as in 'column " + (found[0] + 1) + "'"
                        : known.isEmpty()
                                ? "export it again, with a row of headings"
                                : Names.suggest(heading.text(), known));
    }

    /** As {@link #column}, but of several columns with the heading it takes the last before {@code index}. */
    int findColumnBefore(Node.Scalar heading, int index, String file) {
        return IntStream.of(findColumns(heading.text()))
                .filter(each -> each < index)
                .max()
                .orElseGet(() -> column(heading, file));
    }

    /** A name such as {@code column 4} refers to that column, unless it is a heading. */
    private int[] findColumns(String name) {
        int[] found = columns(each -> Names.fold(each).equals(Names.fold(name)));
        found = found.length > 0 ? found : columns(each -> matches(each, name));
        Matcher number = COLUMN_NUMBER.matcher(Names.fold(name));
        return found.length > 0 || !number.matches()
                ? found
                : IntStream.of(Integer.parseInt(number.group(1)) - 1)
                        .filter(index -> index < headings.size())
                        .toArray();
    }

    private int[] columns(Predicate<String> which) {
        return IntStream.range(0, headings.size())
                .filter(i -> which.test(headings.get(i)))
                .toArray();
    }
}
