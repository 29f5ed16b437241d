package org.ventcheck.input.table;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.sheet.DisplayedCell;
import org.ventcheck.input.table.DateTimeParser.Order;
import org.ventcheck.problem.Problems;
import org.ventcheck.problem.ReadingVersion;
import org.ventcheck.quantity.QuantityException;

/** Completes the dates of a log from their columns: the order of day and month, and the zone in the heading. */
final class LogDateResolver {
    /** For each column in which a date shows the order of day and month, that order; unknown if the dates disagree. */
    private final Map<String, Order> orders = new HashMap<>();

    private final Map<String, Optional<ZoneId>> zones = new HashMap<>();
    private final boolean usesMetadata;

    /** Reports to {@code problems} each column whose dates a spreadsheet seems to have swapped. */
    LogDateResolver(List<TableScanner.Row> rows, Problems problems) {
        usesMetadata = problems.readingVersion().isAtLeast(ReadingVersion.V2);
        Map<String, SwappedDateDetector> detectors = new HashMap<>();
        rows.forEach(row -> row.cells().forEach((name, cell) -> {
            DateTimeParser date = matchSlashedDate(cell);
            if (date != null && date.findOrder() != Order.UNKNOWN) {
                orders.merge(name, date.findOrder(), (first, second) -> first == second ? first : Order.UNKNOWN);
            }
            date = cell.kind() == DisplayedCell.Kind.MOMENT ? DateTimeParser.match(cell.text()) : date;
            if (date != null && usesMetadata) {
                detectors
                        .computeIfAbsent(name, key -> new SwappedDateDetector())
                        .add(date, cell::location);
            }
        }));
        detectors.values().forEach(detector -> problems.addAll(detector.listProblems()));
    }

    private static @Nullable DateTimeParser matchSlashedDate(DisplayedCell cell) {
        DateTimeParser date = cell.text().contains("/") ? DateTimeParser.match(cell.text()) : null;
        return date != null && date.form() == DateTimeParser.Form.EITHER_ORDER ? date : null;
    }

    /** Returns {@code cell} with its date in a spelling that needs no context. Any other cell is returned as it is. */
    DisplayedCell resolve(DisplayedCell cell, ColumnHeader column) {
        Order order = orders.get(column.name());
        Optional<ZoneId> zone = zones.computeIfAbsent(
                column.name(), name -> usesMetadata ? ZoneNames.find(column.unit()) : Optional.empty());
        DateTimeParser date = order == null ? null : matchSlashedDate(cell);
        if (date == null && zone.isEmpty()) {
            return cell;
        }
        try {
            Temporal moment = date == null || order == null ? DateTimeParser.parse(cell.text()) : date.resolve(order);
            if (moment instanceof LocalDateTime local && zone.isPresent()) {
                // A time that the clocks skip or repeat keeps no offset, so that the validator asks for one.
                List<ZoneOffset> offsets = zone.get().getRules().getValidOffsets(local);
                moment = offsets.size() == 1 ? local.atOffset(offsets.get(0)) : local;
            }
            return DisplayedCell.ofText(DateTimeParser.format(moment), cell.location());
        } catch (QuantityException e) {
            return cell; // the validator reports it
        }
    }
}
