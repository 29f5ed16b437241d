package org.ventcheck.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ventcheck.problem.Whitespace;

/** Several values in one cell: a route split into shares, and a list of names. */
public final class MultiValueCellParser {
    private static final Pattern SHARE =
            Pattern.compile("\\G[\\h\\v;,]*([^%;:]+?)(?:\\h*:\\h*|\\h+)(\\d[\\d.,]*\\h*%)");
    private static final Pattern BETWEEN_NAMES = Pattern.compile("[;,\\v]");
    private static final int LONGEST_ROUTE = 1000;

    private MultiValueCellParser() {}

    /** The shares of a text like {@code hp-flare: 90 %; vent: 10 %}; none where it is not of that form. */
    public static List<Map.Entry<String, String>> shares(String text) {
        if (!text.contains("%") || text.length() > LONGEST_ROUTE) {
            return List.of();
        }
        List<Map.Entry<String, String>> shares = new ArrayList<>();
        Matcher share = SHARE.matcher(text);
        int end = 0;
        while (share.find()) {
            shares.add(Map.entry(Whitespace.strip(share.group(1)), share.group(2)));
            end = share.end();
        }
        return end == text.length() ? shares : List.of();
    }

    /** The names of a text like {@code purge-gas; pig-traps}. */
    public static List<String> names(String text) {
        return BETWEEN_NAMES
                .splitAsStream(text)
                .map(Whitespace::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
