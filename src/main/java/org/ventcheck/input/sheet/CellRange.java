package org.ventcheck.input.sheet;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A rectangle of cells, such as {@code B2:D5}. Rows and columns count from 1. */
record CellRange(String name, int top, int left, int bottom, int right) {
    static final int MOST_COLUMNS = 16_384;

    private static final Pattern CORNERS = Pattern.compile("(?i)([A-Z]{0,3})(\\d{0,7})(?::([A-Z]{0,3})(\\d{0,7}))?");

    static CellRange of(String name) {
        Matcher corners = CORNERS.matcher(name.replace("$", ""));
        if (!corners.matches()) {
            throw new IllegalArgumentException("No sheet has the cells " + name);
        }
        int last = corners.group(3) == null ? 1 : 3;
        return new CellRange(
                name,
                corners.group(2).isEmpty() ? 1 : Integer.parseInt(corners.group(2)),
                Math.max(1, column(corners.group(1))),
                corners.group(last + 1).isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(corners.group(last + 1)),
                corners.group(last).isEmpty() ? MOST_COLUMNS : column(corners.group(last)));
    }

    /** The column of an address such as {@code AB12}; 0 if it has no letters. */
    static int column(String address) {
        int column = 0;
        for (int i = 0; i < address.length(); i++) {
            char letter = address.charAt(i);
            if (letter >= 'A') {
                column = column * 26 + (letter <= 'Z' ? letter : Character.toUpperCase(letter)) - 'A' + 1;
            }
            if (column > MOST_COLUMNS) {
                throw new IllegalArgumentException("No sheet has a cell " + address);
            }
        }
        return column;
    }

    boolean hasColumn(int column) {
        return column >= left && column <= right;
    }
}
