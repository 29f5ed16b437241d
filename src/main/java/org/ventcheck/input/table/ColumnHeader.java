package org.ventcheck.input.table;

import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ventcheck.facility.SourceKey;
import org.ventcheck.input.sheet.DisplayedCell;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Whitespace;

/**
 * A column, as its heading describes it.
 *
 * @param name the heading, folded, and by its short name where it has a longer one
 * @param words the heading as typed, without its unit
 * @param unit what the heading gives in brackets, for the bare numbers below it
 */
record ColumnHeader(String name, String words, String unit, Location location) {
    private static final Map<String, String> LONGER_NAMES = Map.of(
            "goes-to", "to",
            "own-id", "id",
            "±", "uncertainty",
            "units", "unit");
    /** A number in square brackets is an item of a list. */
    private static final Pattern SQUARE_UNIT = Pattern.compile("(?s).*\\[(?!\\d+])[^\\[]+]");

    /** Columns that are there for the reader alone. */
    private static final Set<String> PROSE = Set.of(
            "question",
            "input",
            "source-type",
            "what-it-is",
            "used-by",
            "allowed-methods",
            "help",
            "comment",
            "comments",
            "remarks",
            "notes",
            "kommentar",
            "merknad");

    /** Columns of names and words, and of what may well be the same for several amounts. */
    private static final Set<String> NO_AMOUNTS = Stream.concat(
                    SourceKey.COLUMNS.stream(),
                    Stream.of("section", "name", "source", "key", "unit", "uncertainty", "present", "gas", "outlet"))
            .collect(Collectors.toUnmodifiableSet());

    static ColumnHeader of(DisplayedCell heading) {
        String text = heading.text();
        int open = text.endsWith(")")
                ? text.lastIndexOf('(')
                : SQUARE_UNIT.matcher(text).matches() ? text.lastIndexOf('[') : -1;
        String words = Whitespace.strip(open < 0 ? text : text.substring(0, open));
        String name = Names.fold(words.replaceFirst("[?:]$", ""));
        return new ColumnHeader(
                LONGER_NAMES.getOrDefault(name, name),
                words,
                open < 0 ? "" : Whitespace.strip(text.substring(open + 1, text.length() - 1)),
                heading.location());
    }

    boolean isProse() {
        return PROSE.contains(name) || name.startsWith("#");
    }

    boolean holdsAmounts() {
        return !NO_AMOUNTS.contains(name);
    }
}
