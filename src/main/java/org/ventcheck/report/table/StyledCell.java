package org.ventcheck.report.table;

import org.jspecify.annotations.Nullable;

/**
 * A cell with markup for a page. Text shows only {@code text}.
 *
 * @param sortKey the number that a page sorts by; null sorts last
 * @param cssClass the class of the cell, or with {@code badge} of the badge; may be empty
 * @param note small print after the text; may be empty
 */
public record StyledCell(String text, @Nullable Double sortKey, String cssClass, boolean badge, String note) {
    public static final StyledCell UNKNOWN = ofClass("unknown", "unknown");

    public static StyledCell ofNumber(double sortKey, String text) {
        return new StyledCell(text, sortKey, "", false, "");
    }

    public static StyledCell ofClass(String cssClass, String text) {
        return new StyledCell(text, null, cssClass, false, "");
    }

    /** Creates a badge, where {@code state} is a verdict's or a severity's id. */
    public static StyledCell ofBadge(String state, String text) {
        return new StyledCell(text, null, state, true, "");
    }

    public static StyledCell ofNoted(String text, String note) {
        return new StyledCell(text, null, "", false, note);
    }

    public StyledCell withNote(String note) {
        return new StyledCell(text, sortKey, cssClass, badge, note);
    }

    @Override
    public String toString() {
        return text;
    }
}
