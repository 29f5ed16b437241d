package org.ventcheck.report.impact;

import org.ventcheck.authoring.impact.EmissionDelta;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.html.TemplateFormatters;
import org.ventcheck.report.table.StyledCell;

/** Formats a {@link EmissionDelta} for text and pages. */
public final class DeltaFormatters {
    /** Follows a change that depends on a figure which only one side has. */
    public static final String INCOMPLETE_MARK = "*";

    private DeltaFormatters() {}

    /** Formats the change of {@code gas} in tonnes, with its sign. */
    public static String formatDelta(EmissionDelta delta, String gas) {
        return Numbers.signed(delta.delta(gas), ReportFormatters::tonnes) + (delta.complete() ? "" : INCOMPLETE_MARK);
    }

    static StyledCell toPageCell(EmissionDelta delta, String gas) {
        String text = TemplateFormatters.signed(delta.delta(gas)) + (delta.complete() ? "" : INCOMPLETE_MARK);
        return delta.isUnknown(gas) ? StyledCell.UNKNOWN : StyledCell.ofNumber(delta.delta(gas), text);
    }

    /** As {@link #formatDelta}, but {@code unknown} where neither side has a figure. */
    public static String formatCell(EmissionDelta delta, String gas) {
        return delta.equals(EmissionDelta.NONE) || delta.isUnknown(gas) ? "unknown" : formatDelta(delta, gas);
    }
}
