package org.ventcheck.input.sheet;

import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problem;
import org.ventcheck.problem.Whitespace;
import org.ventcheck.tree.Node;

/**
 * A cell that is not empty, as its user sees it. Only rounding is undone: a number keeps the figures that its format
 * leaves out, and a date its time of day.
 *
 * @param fault why a {@code FAULT} has no value, which matters only if the cell is used
 * @param caveat why the user may not see this value
 * @param merge the range of merged cells, as {@code D5:D6}, if this only repeats the first of them
 */
public record DisplayedCell(
        Location location,
        Kind kind,
        String text,

        @Nullable Problem fault,
        @Nullable Caveat caveat,
        @Nullable String merge) {

    /** What a cell's text is. */
    public enum Kind {
        /** A person's own spelling. */
        TEXT,
        /** Digits with a decimal point, then any unit that the format shows: {@code 90 %}, {@code 8400 h}. */
        NUMBER,
        /** {@code 2024-03-15}, or {@code 2024-03-15 14:30:00}. */
        MOMENT,
        /** A time of day that is shown without its date: {@code 14:30:00}. */
        TIME,
        /** {@code yes} or {@code no}. */
        YES_NO,
        /** Nothing: the cell has no value that can be trusted. */
        FAULT
    }

    /** Why a value that is read may not be one that the user sees or means. */
    public enum Caveat {
        HIDDEN_SHEET,
        HIDDEN_ROW,
        HIDDEN_COLUMN,
        STRUCK_OUT,
        /** By its colour, its number format or a merge. */
        INVISIBLE,
        /** A conditional format hides it or strikes it out, if a formula that we cannot calculate holds. */
        MAYBE_HIDDEN,
        /** The workbook says that its formulas have not been calculated since it was changed. */
        STALE_FORMULA
    }

    /** A field of CSV, or any other text as a person typed it. */
    public static DisplayedCell ofText(String text, Location at) {
        return of(at, Kind.TEXT, Whitespace.strip(text));
    }

    /** Whether the text is a person's own spelling, as against a value that the spreadsheet stored. */
    public boolean isTyped() {
        return kind == Kind.TEXT;
    }

    public Node.Scalar toScalar() {
        return new Node.Scalar(text, location);
    }

    static DisplayedCell of(Location at, Kind kind, String text) {
        return new DisplayedCell(at, kind, text, null, null, null);
    }

    static DisplayedCell faulty(Location at, String message, String remedy) {
        return new DisplayedCell(at, Kind.FAULT, "", new Problem(at, message, remedy), null, null);
    }

    /** The cell with a caveat, which takes the place of any that it has. */
    DisplayedCell with(@Nullable Caveat reason) {
        return reason == null ? this : new DisplayedCell(location, kind, text, fault, reason, merge);
    }

    DisplayedCell repeatedAt(Location at, String range) {
        return new DisplayedCell(at, kind, text, fault, caveat, range);
    }

    boolean isEmpty() {
        return text.isEmpty() && fault == null;
    }
}
