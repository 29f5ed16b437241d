package org.ventcheck.check.year;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.SourceEntry;
import org.ventcheck.facility.SourcePeriod;
import org.ventcheck.pack.InputAggregationPolicy;
import org.ventcheck.pack.Method;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.time.Span;

/**
 * A source over a span in which nothing about it changes.
 *
 * @param stated the period of the file that it lies in, if any
 * @param entry the source's keys in that span. Its data are only the inputs that hold at every moment
 * @param amounts its part of each input that adds up
 * @param lists the whole lists from which its events come
 * @param share its share of the source's time in service; null if it is the whole year
 * @param serving its seconds in service in each calendar month
 */
record SourceInterval(
        Span span,
        String dates,
        @Nullable SourcePeriod stated,
        SourceEntry entry,
        Map<String, IntervalInputShare> amounts,
        Map<String, Data.Value> lists,
        @Nullable Quantity share,
        List<Double> serving) {

    double timeShare() {
        return share == null ? 1 : share.value();
    }

    /** Whether it has neither time in service nor an amount of its own, and so needs nothing and adds nothing. */
    boolean isIdle() {
        return timeShare() == 0 && amounts.values().stream().allMatch(IntervalInputShare::isNothing);
    }

    /**
     * Whether the formula is given the amounts as the file states them, and its result is then shared out. That keeps a
     * formula's result whatever the cuts, even if it is not in proportion to its amounts.
     */
    private boolean takesWholes() {
        return amounts.values().stream()
                        .map(each -> Optional.ofNullable(each.share()))
                        .distinct()
                        .count()
                <= 1;
    }

    /** The data for the formula. */
    Data data(InputAggregationPolicy overTime) {
        Map<String, Data.Value> values = new LinkedHashMap<>(entry.data().values());
        boolean wholes = takesWholes();
        amounts.forEach((key, each) -> values.put(
                key,
                wholes || each.share() == null
                        ? each.whole()
                        : new Data.Value(
                                each.isAmount() ? each.amount().named(key + " " + dates) : each.rows(overTime),
                                each.whole().location())));
        return new Data(values, entry.data().location(), entry.data().gapped());
    }

    /** The share of a method's result that is this piece's; null for all of it. */
    @Nullable
    Quantity weight(Method method) {
        List<IntervalInputShare> taken = taken(method);
        return taken.isEmpty() ? share : takesWholes() ? taken.get(0).share() : null;
    }

    /** How a method's result lies over the calendar months, in proportion. */
    List<Double> byMonth(@Nullable Method method, InputAggregationPolicy overTime) {
        List<IntervalInputShare> taken = method == null ? List.of() : taken(method);
        if (taken.isEmpty()) {
            return serving;
        }
        IntervalInputShare leading = taken.get(0);
        double[] months = scaled(leading);
        for (InputAggregationPolicy.Input part : overTime.inputs().values()) {
            IntervalInputShare less = amounts.get(part.key());
            if (less != null && part.within() != null && leading.equals(amounts.get(part.within()))) {
                double[] off = scaled(less);
                Arrays.setAll(months, month -> Math.max(0, months[month] - off[month]));
            }
        }
        return DoubleStream.of(months).sum() > 0
                ? DoubleStream.of(months).boxed().toList()
                : serving;
    }

    private static double[] scaled(IntervalInputShare each) {
        double sum = each.byMonth().stream().mapToDouble(Double::doubleValue).sum();
        double size = each.isAmount() ? each.amount().value() : 1;
        return each.byMonth().stream()
                .mapToDouble(month -> sum == 0 ? 0 : size * month / sum)
                .toArray();
    }

    private List<IntervalInputShare> taken(Method method) {
        return method.inputs().keySet().stream()
                .map(amounts::get)
                .filter(Objects::nonNull)
                .toList();
    }

    /**
     * This idle piece with the method and inputs of another, and no share of its result. A source that draws on this one
     * then gets nothing, where it would otherwise get no figure.
     */
    SourceInterval borrowing(SourceInterval other, InputAggregationPolicy overTime) {
        return new SourceInterval(
                span,
                dates,
                stated,
                other.entry.during(
                        entry.to(), other.entry.method(), other.data(overTime), other.entry.methodLocation()),
                Map.of(),
                Map.of(),
                share,
                serving);
    }
}
