package org.ventcheck.report.check;

import java.util.ArrayList;
import java.util.List;
import org.ventcheck.report.ReportFormatters;

/** One bar in a column of a flow diagram, with the strands that pass it. */
public final class FlowNodeBox {
    final String label;
    final List<FlowGraph.FlowPath> strands = new ArrayList<>();
    double top;
    double height;

    FlowNodeBox(String label) {
        this.label = label;
    }

    /** Empty for gas that passes no outlet. */
    public String label() {
        return label;
    }

    /** The label's first words, as many as fit a line. */
    public String start(int letters) {
        int cut = Math.max(label.lastIndexOf(' ', letters), label.lastIndexOf('-', letters - 1) + 1);
        return label.length() <= letters || cut <= 0 ? ReportFormatters.clip(label, letters) : label.substring(0, cut);
    }

    /** What is left of the label, to stand beside the amount on a second line. */
    public String rest(int letters) {
        String start = start(letters);
        return label.startsWith(start)
                ? ReportFormatters.clip(
                        label.substring(start.length()).strip(), Math.max(4, letters + 1 - amount().length()))
                : "";
    }

    public String amount() {
        return FlowGraph.amount(strands);
    }

    public boolean isUnknown() {
        return strands.stream().anyMatch(strand -> strand.kind() == FlowGraph.Kind.UNKNOWN);
    }

    public long top() {
        return Math.round(top);
    }

    public long height() {
        return Math.max(2, Math.round(top + height) - top());
    }

    public long middle() {
        return Math.round(top + height / 2);
    }

    double tonnes() {
        return strands.stream().mapToDouble(FlowGraph.FlowPath::tonnes).sum();
    }
}
