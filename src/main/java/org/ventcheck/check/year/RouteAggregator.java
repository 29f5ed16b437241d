package org.ventcheck.check.year;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.engine.DerivedFact;
import org.ventcheck.facility.Share;
import org.ventcheck.facts.check.Leg;
import org.ventcheck.facts.check.Route;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.time.Span;

/**
 * Where a source's gas went over the whole year. Each piece's routes weigh by the gas that it generated, or by its time
 * if that is not known of them all.
 */
final class RouteAggregator {
    private final List<RouteGroup> joined;

    /** The routes of all pieces that go to one destination and end in one way. */
    private record RouteGroup(
            DerivedFact<Route> first,
            Quantity share,
            @Nullable Quantity emitted) {}

    RouteAggregator(List<EvaluatedInterval> pieces) {
        boolean byGas = pieces.stream()
                .allMatch(each -> each.generated().filter(gas -> !gas.isZero()).isPresent());
        ToDoubleFunction<EvaluatedInterval> weight = each -> byGas
                ? each.generated().orElseThrow().tonnes()
                : each.inService() ? each.piece().timeShare() : each.span().seconds() / (365.0 * Span.SECONDS_A_DAY);
        double all = pieces.stream().mapToDouble(weight).sum();
        Map<List<Object>, Map<DerivedFact<Route>, Double>> ways = new LinkedHashMap<>();
        for (EvaluatedInterval piece : pieces) {
            piece.all(Route.class).stream()
                    .sorted(Comparator.comparing(each -> each.fact().leg().location()))
                    .forEach(each -> ways.computeIfAbsent(wayOf(each.fact()), way -> new LinkedHashMap<>())
                            .put(each, weight.applyAsDouble(piece) / all));
        }
        this.joined = ways.values().stream()
                .map(routes -> new RouteGroup(
                        routes.keySet().iterator().next(),
                        Objects.requireNonNull(
                                mean(routes, pieces.size(), route -> route.leg().share())),
                        mean(routes, pieces.size(), Route::emitted)))
                .toList();
    }

    private static List<Object> wayOf(Route route) {
        return List.of(route.leg().to(), route.fate(), route.asFiled(), route.emitted() == null);
    }

    /** A share that is the same in every piece stays as the file states it. */
    private static @Nullable Quantity mean(
            Map<DerivedFact<Route>, Double> routes, int pieces, Function<Route, @Nullable Quantity> of) {
        Quantity first = of.apply(routes.keySet().iterator().next().fact());
        if (first == null) {
            return null;
        }
        boolean same = routes.size() == pieces;
        double mean = 0;
        for (Map.Entry<DerivedFact<Route>, Double> each : routes.entrySet()) {
            Quantity share = Objects.requireNonNull(of.apply(each.getKey().fact()));
            same &= share.minus(first).isZero();
            mean += share.value() * each.getValue();
        }
        return same ? first : ShareQuantities.percent(mean);
    }

    /** The year's shares, one for each route. It is empty if no piece says where its gas goes. */
    List<Share> shares() {
        if (joined.size() == 1 && joined.get(0).first().fact().leg().to().isEmpty()) {
            return List.of();
        }
        return joined.stream()
                .map(each -> new Share(
                        each.first().fact().leg().to(),
                        each.share(),
                        each.first().fact().leg().location()))
                .toList();
    }

    /** The year's routes, on the legs that were made of those shares. */
    List<DerivedFact<Route>> on(List<Leg> legs) {
        return IntStream.range(0, joined.size())
                .mapToObj(i -> {
                    DerivedFact<Route> first = joined.get(i).first();
                    return new DerivedFact<>(
                            new Route(
                                    legs.get(i),
                                    first.fact().fate(),
                                    joined.get(i).emitted(),
                                    first.fact().asFiled()),
                            first.rule());
                })
                .toList();
    }
}
