package org.ventcheck.input;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ventcheck.input.sheet.DisplayedCell;
import org.ventcheck.input.table.DateTimeParser;
import org.ventcheck.input.table.DateTimeParser.Order;
import org.ventcheck.input.table.SwappedDateDetector;
import org.ventcheck.problem.Problem;
import org.ventcheck.quantity.QuantityException;

/** Reads the dates of a laboratory's sheet, any of which may show whether the day or the month comes first. */
final class LabSheetDates {
    private final SwappedDateDetector swapDetector = new SwappedDateDetector();
    private final Order order;

    LabSheetDates(List<DisplayedCell> cells) {
        Set<Order> orders = EnumSet.noneOf(Order.class);
        for (DisplayedCell cell : cells) {
            boolean mayBeDate =
                    cell.kind() == DisplayedCell.Kind.MOMENT || cell.text().contains("/");
            DateTimeParser date = mayBeDate ? DateTimeParser.match(cell.text()) : null;
            if (date != null) {
                orders.add(date.findOrder());
                swapDetector.add(date, cell::location);
            }
        }
        orders.remove(Order.UNKNOWN);
        order = orders.size() == 1 ? orders.iterator().next() : Order.UNKNOWN;
    }

    /** Returns a problem if a spreadsheet seems to have swapped the day and the month of some dates. */
    List<Problem> listProblems() {
        return swapDetector.listProblems();
    }

    /** Formats {@code text} in one spelling, so that an analysis that is pasted again is recognised. Empty if no date. */
    Optional<String> formatDate(String text) {
        try {
            DateTimeParser date = order == Order.UNKNOWN ? null : DateTimeParser.match(text);
            return Optional.of(DateTimeParser.format(
                    date != null && date.form() == DateTimeParser.Form.EITHER_ORDER
                            ? date.resolve(order)
                            : DateTimeParser.parse(text)));
        } catch (QuantityException e) {
            return Optional.empty();
        }
    }
}
