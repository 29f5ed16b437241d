package org.ventcheck.check.year;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ventcheck.facility.Data;
import org.ventcheck.pack.Field;
import org.ventcheck.problem.Location;
import org.ventcheck.quantity.Gas;
import org.ventcheck.quantity.Quantity;

/** The data of several pieces as those of one year: the inputs that add up are summed, and the others are their means. */
final class InputAggregator {
    private static final double ROUNDING = 1e-9;

    private final List<SourceInterval> pieces;
    private final Map<String, Field> fields;
    private final List<Double> weights;

    InputAggregator(List<SourceInterval> pieces, Map<String, Field> fields) {
        this.pieces = pieces;
        this.fields = fields;
        // A mean by the first amount, such as a duration, keeps the product of the two.
        Set<Optional<String>> leading = pieces.stream().map(this::leading).collect(Collectors.toSet());
        List<Double> byAmount = pieces.stream()
                .map(interval -> leading(interval)
                        .map(key -> ComponentFlowValidator.valueIn(interval, key))
                        .map(Quantity::value)
                        .orElse(0.0))
                .toList();
        this.weights = leading.size() == 1 && byAmount.stream().anyMatch(amount -> amount > 0)
                ? byAmount
                : pieces.stream().map(SourceInterval::timeShare).toList();
    }

    private Optional<String> leading(SourceInterval interval) {
        return fields.keySet().stream()
                .filter(key -> interval.amounts().containsKey(key)
                        && interval.amounts().get(key).isAmount())
                .findFirst();
    }

    /** The sums and the means. */
    Data all(Location location) {
        Map<String, Data.Value> values = new LinkedHashMap<>(
                mean(pieces.stream().map(interval -> interval.entry().data()).toList(), weights));
        values.putAll(sums(false));
        // Where some pieces give an amount and the others its rate, the sum holds both.
        for (Field field : fields.values()) {
            if (field.or().size() > 1 && values.containsKey(field.id())) {
                values.remove(field.or().get(0));
            }
        }
        return new Data(values, location);
    }

    /**
     * One piece's data beside the sums of all. If the pieces are not the whole year, the sums are raised to a whole year's,
     * so that a rule can hold them against its length.
     */
    Data asIn(SourceInterval interval) {
        Map<String, Data.Value> values =
                new LinkedHashMap<>(interval.entry().data().values());
        Map<String, Data.Value> means =
                mean(pieces.stream().map(each -> each.entry().data()).toList(), weights);
        fields.values().stream()
                .flatMap(field -> field.or().stream())
                .forEach(key -> values.computeIfPresent(key, (same, own) -> means.getOrDefault(key, own)));
        values.putAll(sums(true));
        return new Data(values, interval.entry().data().location());
    }

    private Map<String, Data.Value> sums(boolean raised) {
        Map<String, Data.Value> sums = new LinkedHashMap<>();
        double time = pieces.stream().mapToDouble(SourceInterval::timeShare).sum();
        for (SourceInterval interval : pieces) {
            interval.amounts()
                    .forEach((key, first) -> sums.computeIfAbsent(
                            key,
                            same -> first.isAmount()
                                    ? new Data.Value(
                                            sum(key, raised && time > 0 ? time : 1),
                                            first.whole().location())
                                    : new Data.Value(rows(key), first.whole().location())));
        }
        return sums;
    }

    private Quantity sum(String key, double time) {
        List<IntervalInputShare> parts = pieces.stream()
                .map(interval -> interval.amounts().get(key))
                .filter(Objects::nonNull)
                .toList();
        Quantity first = (Quantity) parts.get(0).whole().content();
        Field field = fields.get(key);
        List<Quantity> terms = pieces.stream()
                .map(interval -> field == null
                        ? ComponentFlowValidator.valueIn(interval, key)
                        : ComponentFlowValidator.amountOf(
                                field, each -> ComponentFlowValidator.valueIn(interval, each)))
                .filter(term -> term != null && term.dimension().equals(first.dimension()))
                .toList();
        Quantity sum = Quantity.sum(terms, first.dimension());
        sum = Math.abs(time - 1) < ROUNDING ? sum : sum.dividedBy(ShareQuantities.percent(time));
        boolean stated = Math.abs(sum.value() - first.value()) <= ROUNDING * first.value();
        return stated ? first : sum.named(key + " in the year");
    }

    private List<Data> rows(String key) {
        Set<Object> lists = Collections.newSetFromMap(new IdentityHashMap<>());
        return pieces.stream()
                .map(interval -> interval.lists().get(key))
                .filter(list -> list != null && lists.add(list.content()))
                .flatMap(list -> ((List<?>) list.content()).stream().map(Data.class::cast))
                .toList();
    }

    private static Map<String, Data.Value> mean(List<Data> all, List<Double> weights) {
        Map<String, Data.Value> means = new LinkedHashMap<>();
        for (Data data : all) {
            for (String key : data.keys()) {
                means.computeIfAbsent(key, same -> mean(key, all, weights));
            }
        }
        return means;
    }

    private static Data.Value mean(String key, List<Data> all, List<Double> weights) {
        Map<Object, Double> byValue = new LinkedHashMap<>();
        for (int i = 0; i < all.size(); i++) {
            Data.Value value = all.get(i).values().get(key);
            if (value != null) {
                byValue.merge(value.content(), weights.get(i), Double::sum);
            }
        }
        Object main = Collections.max(byValue.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        Location place = all.stream()
                .map(data -> data.values().get(key))
                .filter(value -> value != null && value.content().equals(main))
                .findFirst()
                .orElseThrow()
                .location();
        double sum = byValue.values().stream().mapToDouble(Double::doubleValue).sum();
        List<Double> shares =
                byValue.values().stream().map(weight -> weight / sum).toList();
        if (byValue.size() == 1 || sum == 0) {
            return new Data.Value(main, place);
        } else if (main instanceof Quantity amount) {
            return new Data.Value(mean(key, amount, each(byValue, Quantity.class), shares), place);
        } else if (main instanceof Gas) {
            return new Data.Value(Gas.blend("the year's " + key, each(byValue, Gas.class), shares), place);
        }
        return new Data.Value(
                main instanceof Data ? new Data(mean(each(byValue, Data.class), shares), place) : main, place);
    }

    private static Quantity mean(String key, Quantity main, List<Quantity> amounts, List<Double> shares) {
        if (amounts.stream().allMatch(amount -> amount.minus(main).isZero())) {
            return main;
        }
        List<Quantity> terms = IntStream.range(0, amounts.size())
                .mapToObj(i -> amounts.get(i).times(ShareQuantities.percent(shares.get(i))))
                .toList();
        return Quantity.sum(terms, main.dimension()).named("the year's mean " + key);
    }

    private static <T> List<T> each(Map<Object, Double> byValue, Class<T> type) {
        return byValue.keySet().stream().map(type::cast).toList();
    }
}
