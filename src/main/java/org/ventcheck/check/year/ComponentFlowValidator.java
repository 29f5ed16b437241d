package org.ventcheck.check.year;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Data;
import org.ventcheck.pack.Field;
import org.ventcheck.problem.Location;
import org.ventcheck.quantity.Dimension;
import org.ventcheck.quantity.Quantity;

/**
 * Holds an input that is a part of another, as purge nitrogen is of a metered flow, against the year's flow. What a piece
 * has too little flow to hold moves to the pieces that have room for it.
 */
record ComponentFlowValidator(String part, String flow, Map<String, Field> fields) {
    /** A field's own value, or else the product of those that stand in for it; null if neither is there. */
    static @Nullable Quantity amountOf(Field field, Function<String, @Nullable Quantity> values) {
        Quantity own = values.apply(field.id());
        List<Quantity> factors =
                field.or().stream().map(values).filter(Objects::nonNull).toList();
        return own != null || factors.size() < field.or().size()
                ? own
                : factors.stream().reduce(Quantity::times).orElse(null);
    }

    /** The piece's own part of an input that adds up, or the value of one that holds. */
    static @Nullable Quantity valueIn(SourceInterval interval, String key) {
        IntervalInputShare allotted = interval.amounts().get(key);
        if (allotted != null) {
            return allotted.isAmount() ? allotted.amount() : null;
        }
        Data.Value held = interval.entry().data().values().get(key);
        return held != null && held.content() instanceof Quantity amount ? amount : null;
    }

    void even(List<SourceInterval> pieces) {
        Field whole = fields.get(flow);
        if (whole == null || !fields.containsKey(part)) {
            return;
        }
        Map<Integer, Quantity> room = new LinkedHashMap<>();
        for (int i = 0; i < pieces.size(); i++) {
            SourceInterval interval = pieces.get(i);
            Quantity amount = amountOf(whole, key -> valueIn(interval, key));
            Quantity held = valueIn(interval, part);
            if (amount != null) {
                room.put(i, held == null ? amount : amount.minus(held));
            }
        }
        List<Quantity> lacking =
                room.values().stream().filter(left -> left.value() < 0).toList();
        double spare = room.values().stream()
                .mapToDouble(left -> Math.max(0, left.value()))
                .sum();
        double lack = -lacking.stream().mapToDouble(Quantity::value).sum();
        if (lack == 0 || lack > spare) {
            return;
        }
        Dimension dimension = lacking.get(0).dimension();
        Quantity moved = Quantity.zero(dimension)
                .minus(Quantity.sum(lacking, dimension))
                .named(part + " beyond the flow of its own time");
        room.forEach((i, left) -> {
            SourceInterval interval = pieces.get(i);
            Quantity all = Objects.requireNonNull(amountOf(whole, key -> valueIn(interval, key)));
            Quantity held = Objects.requireNonNullElse(valueIn(interval, part), Quantity.zero(dimension));
            Quantity evened = (left.value() <= 0
                            ? held
                            : held.plus(moved.times(ShareQuantities.of(left.value(), spare))))
                    .atMost(all);
            IntervalInputShare before = interval.amounts().get(part);
            Location place = before == null
                    ? interval.entry().data().location()
                    : before.whole().location();
            interval.amounts()
                    .put(
                            part,
                            new IntervalInputShare(
                                    new Data.Value(
                                            evened.named(part + " that is taken off " + interval.dates()), place),
                                    null,
                                    interval.serving()));
        });
    }
}
