package org.ventcheck.report.document;

import org.ventcheck.quantity.Origin;
import org.ventcheck.quantity.Working;
import org.ventcheck.report.TerminalWriter.Style;

/** Lays out the steps, inputs and factors behind a figure. */
public final class WorkingSection {
    private WorkingSection() {}

    /** Adds a blank line and a subsection each for the steps, the inputs and the factors to {@code parent}. */
    public static void addTo(ReportSection parent, Working working) {
        ReportSection steps = parent.addBlankLine().addSection("Working");
        for (Working.Step step : working.steps()) {
            steps.addParagraph(step.name() + " = " + step.result());
            if (!step.formula().equals(step.result())) {
                steps.addLabelled("  = ", step.formula(), Style.DIM);
            }
        }
        addOrigins(parent.addSection("Inputs"), Origin.Kind.INPUT, working);
        addOrigins(parent.addSection("Factors"), Origin.Kind.PARAMETER, working);
    }

    private static void addOrigins(ReportSection section, Origin.Kind kind, Working working) {
        for (Origin origin : working.origins()) {
            if (origin.kind() == kind) {
                String source = origin.source() + (origin.verified() ? "" : "; not verified");
                section.addParagraph(origin.name() + " = " + origin.text() + " (" + source + ")");
            }
        }
    }
}
