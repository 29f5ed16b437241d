package org.ventcheck.check.year;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.Events;
import org.ventcheck.facility.Moment;
import org.ventcheck.facility.Operations;
import org.ventcheck.facility.ReportingYear;
import org.ventcheck.facility.SeriesName;
import org.ventcheck.facility.SourceEntry;
import org.ventcheck.facility.SourcePeriod;
import org.ventcheck.facts.Source;
import org.ventcheck.pack.Catalogue;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Field;
import org.ventcheck.pack.InputAggregationPolicy;
import org.ventcheck.pack.Method;
import org.ventcheck.pack.SourceType;
import org.ventcheck.quantity.Dimension;
import org.ventcheck.quantity.Gas;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.Units;
import org.ventcheck.time.Span;
import org.ventcheck.time.TimeSet;

/** Cuts one source's year into pieces, and gives each its part of the inputs that add up. */
final class SourcePartitioner {
    private final SourceOverrides layers;
    private final Operations operations;
    private final ReportingYear year;
    private final Catalogue catalogue;
    private final InputAggregationPolicy overTime;
    private final TimeSet service;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Map<String, GapFilledSeries> series = new LinkedHashMap<>();

    /** @param accuracies for each series, one with its ± */
    SourcePartitioner(SourceEntry entry, Operations operations, Edition edition, Map<String, Quantity> accuracies) {
        this.layers = new SourceOverrides(entry, operations);
        this.operations = operations;
        this.year = operations.year();
        this.catalogue = edition.catalogue();
        this.overTime = catalogue.overTime();
        this.service = operations.service(entry.id());
        SourceType type = Objects.requireNonNull(catalogue.sourceTypes().get(entry.type()));
        Stream<Method> declared = Stream.concat(
                        Stream.of(entry).map(SourceEntry::method),
                        layers.periods().stream().map(SourcePeriod::method))
                .filter(Objects::nonNull)
                .map(catalogue.methods()::get);
        Stream.concat(declared, type.methods().stream())
                .forEach(method -> method.inputs().forEach(fields::putIfAbsent));
        layers.allData().flatMap(data -> data.values().values().stream()).forEach(value -> {
            if (value.content() instanceof SeriesName named) {
                series.computeIfAbsent(
                        named.name(),
                        name -> new GapFilledSeries(
                                Objects.requireNonNull(operations.series().get(name)),
                                new Source(entry, type, edition),
                                scopeOf(named),
                                operations,
                                Objects.requireNonNull(accuracies.get(name)),
                                value.location()));
            }
        });
    }

    SourceOverrides layers() {
        return layers;
    }

    String id() {
        return layers.entry().id();
    }

    Map<String, Field> fields() {
        return fields;
    }

    List<GapFilledSeries> series() {
        return List.copyOf(series.values());
    }

    /** The time for which the source names a series. */
    TimeSet scopeOf(SeriesName name) {
        Predicate<Data> names = data -> data.values().values().stream().anyMatch(value -> name.equals(value.content()));
        return names.test(layers.entry().data())
                ? TimeSet.of(year.span())
                : TimeSet.of(layers.periods().stream()
                        .filter(period -> names.test(period.data()))
                        .map(SourcePeriod::span)
                        .toList());
    }

    /** The sources whose figures this one's rests on, as far as the file says. */
    Stream<String> links() {
        Stream<String> named = layers.allData()
                .flatMap(data -> data.keys().stream()
                        .filter(key ->
                                fields.containsKey(key) && fields.get(key).kind() == Field.Kind.SOURCE)
                        .map(data::text));
        return Stream.concat(named, layers.entry().deduct().stream());
    }

    /** The pieces over some spans that together are the year, and that each lie within or outside every period. */
    List<SourceInterval> cut(List<Span> spans) {
        List<SourceInterval> pieces =
                new ArrayList<>(spans.stream().map(this::piece).toList());
        for (InputAggregationPolicy.Input part : overTime.inputs().values()) {
            if (part.within() != null) {
                new ComponentFlowValidator(part.key(), part.within(), fields).even(pieces);
            }
        }
        for (int i = 0; i < pieces.size(); i++) {
            if (pieces.get(i).isIdle()) {
                SourceInterval running = pieces.stream()
                        .filter(interval -> !interval.isIdle())
                        .findFirst()
                        .orElseThrow();
                pieces.set(i, pieces.get(i).borrowing(running, overTime));
            }
        }
        return List.copyOf(pieces);
    }

    private SourceInterval piece(Span span) {
        SourcePeriod period = layers.periodAt(span.from());
        SourceEntry then = layers.at(span.from());
        String dates = span.equals(year.span()) ? "in the year" : year.inWords(span);
        Map<Span, Optional<Quantity>> shares = new HashMap<>();
        Map<String, Data.Value> holding = new LinkedHashMap<>();
        Map<String, IntervalInputShare> amounts = new LinkedHashMap<>();
        Map<String, Data.Value> lists = new LinkedHashMap<>();
        Map<String, String> gapped = new HashMap<>();
        then.data().values().forEach((key, value) -> {
            Span scope = period != null && period.data().has(key) ? period.span() : year.span();
            Quantity share =
                    shares.computeIfAbsent(scope, whole -> share(span, whole)).orElse(null);
            String given = overTime.givenByRate(key);
            if (value.content() instanceof SeriesName named) {
                GapFilledSeries readings = Objects.requireNonNull(series.get(named.name()));
                Quantity sum = readings.sum(span, named.name() + " with its gaps filled, " + dates);
                if (sum != null) {
                    List<Double> byMonth =
                            DoubleStream.of(readings.byMonth(span)).boxed().toList();
                    amounts.put(key, new IntervalInputShare(new Data.Value(sum, value.location()), null, byMonth));
                } else {
                    gapped.put(key, named.name());
                }
            } else if (value.content() instanceof List<?>) {
                lists.put(key, value);
                amounts.put(key, events(key, then.data(), span, scope, share));
            } else if (value.content() instanceof Quantity && overTime.addsUp(key)) {
                amounts.put(key, new IntervalInputShare(value, share, serving(span)));
            } else {
                holding.put(key, value);
                if (given != null && !then.data().has(given) && value.content() instanceof Quantity rate) {
                    Quantity amount = rate.times(ReportingYear.hours(service.seconds(span)))
                            .named(given + " " + dates);
                    amounts.put(
                            given,
                            new IntervalInputShare(new Data.Value(amount, value.location()), null, serving(span)));
                }
            }
        });
        Data held = new Data(holding, then.data().location(), gapped);
        massesToVolumes(amounts, held, dates);
        return new SourceInterval(
                span,
                dates,
                period,
                then.during(then.to(), then.method(), held, then.methodLocation()),
                amounts,
                lists,
                shares.computeIfAbsent(year.span(), whole -> share(span, whole)).orElse(null),
                serving(span));
    }

    /** A span's share of the time in service of a longer one, or of all its time if it has none. Empty if they are one. */
    private Optional<Quantity> share(Span span, Span whole) {
        if (span.equals(whole)) {
            return Optional.empty();
        }
        boolean served = service.seconds(whole) > 0;
        return Optional.of(ReportingYear.hours(served ? service.seconds(span) : span.seconds())
                .dividedBy(ReportingYear.hours(served ? service.seconds(whole) : whole.seconds()))
                .named("share of the " + (whole.equals(year.span()) ? "year's" : "period's") + " time in service, "
                        + year.inWords(span)));
    }

    private List<Double> serving(Span span) {
        TimeSet time = service.seconds(span) > 0 ? service.within(TimeSet.of(span)) : TimeSet.of(span);
        return IntStream.range(0, ReportingYear.MONTHS)
                .mapToObj(month -> (double) time.seconds(year.month(month)))
                .toList();
    }

    /** The dated events that start in the span, and its share of the undated ones. */
    private IntervalInputShare events(String key, Data data, Span span, Span scope, @Nullable Quantity share) {
        List<Data> rows = data.rows(key);
        List<Double> serving = serving(span);
        if (rows.stream().allMatch(row -> Events.when(row) == null)) {
            return new IntervalInputShare(new Data.Value(rows, data.location(key)), share, serving);
        }
        Map<String, Field> rowFields = Objects.requireNonNull(fields.get(key)).fields();
        double all = serving.stream().mapToDouble(Double::doubleValue).sum();
        double[] months = new double[ReportingYear.MONTHS];
        List<Data> own = new ArrayList<>();
        for (Data row : rows) {
            Moment when = Events.when(row);
            if (when == null && (share == null || !share.isZero())) {
                own.add(share == null ? row : Events.share(row, share, overTime::addsUp));
                double size = sizeOf(own.get(own.size() - 1), rowFields);
                Arrays.setAll(months, month -> months[month] + size * serving.get(month) / all);
            } else if (when != null && span.holds(Events.within(when, scope))) {
                own.add(row);
                months[year.monthOf(Events.within(when, scope))] += sizeOf(row, rowFields);
            }
        }
        return new IntervalInputShare(
                new Data.Value(List.copyOf(own), data.location(key)),
                null,
                DoubleStream.of(months).boxed().toList());
    }

    /** An event's first amount, by which the events of one list are compared. */
    private static double sizeOf(Data row, Map<String, Field> rowFields) {
        return rowFields.values().stream()
                .filter(field -> field.kind() == Field.Kind.QUANTITY)
                .findFirst()
                .map(field -> ComponentFlowValidator.amountOf(field, key -> row.has(key) ? row.input(key) : null))
                .map(Quantity::value)
                .orElse(1.0);
    }

    /** A meter that reads a mass weighs the gas and whatever is said to be a part of the flow. */
    private void massesToVolumes(Map<String, IntervalInputShare> amounts, Data held, String dates) {
        Optional<Gas> gas = held.keys().stream()
                .filter(key -> fields.containsKey(key) && fields.get(key).kind() == Field.Kind.GAS)
                .map(held::gas)
                .findFirst();
        List<String> weighed = amounts.keySet().stream()
                .filter(key -> isWeighed(key, amounts))
                .sorted(Comparator.comparing(key -> !overTime.isPart(key)))
                .toList();
        for (String key : weighed) {
            IntervalInputShare mass = Objects.requireNonNull(amounts.get(key));
            Optional<Quantity> density = componentDensity(key).or(() -> gas.map(Gas::density));
            if (density.isEmpty()) {
                amounts.remove(key);
                continue;
            }
            Quantity rest = mass.amount();
            List<Quantity> volumes = new ArrayList<>();
            for (InputAggregationPolicy.Input part : overTime.inputs().values()) {
                IntervalInputShare within = key.equals(part.within()) ? amounts.get(part.key()) : null;
                if (within != null) {
                    rest = rest.minus(
                            within.amount().times(componentDensity(part.key()).orElse(density.get())));
                    volumes.add(within.amount());
                }
            }
            volumes.add(0, rest.dividedBy(density.get()));
            amounts.put(
                    key,
                    mass.replacedBy(
                            Quantity.sum(volumes, Dimension.STANDARD_VOLUME).named(key + " " + dates)));
        }
    }

    private boolean isWeighed(String key, Map<String, IntervalInputShare> amounts) {
        IntervalInputShare each = Objects.requireNonNull(amounts.get(key));
        Field field = fields.get(key);
        return field != null
                && each.isAmount()
                && each.amount().dimension().equals(Dimension.MASS)
                && !Units.COMMON_YEAR.parse(field.unit()).dimension().equals(Dimension.MASS);
    }

    private Optional<Quantity> componentDensity(String key) {
        return Optional.ofNullable(overTime.inputs().get(key))
                .map(InputAggregationPolicy.Input::component)
                .map(catalogue.gasReader()::densityOf);
    }

    Operations operations() {
        return operations;
    }
}
