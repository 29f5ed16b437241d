package org.ventcheck.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.year.GapFilledSeries;
import org.ventcheck.check.year.SourceTimeline;
import org.ventcheck.engine.DerivedFact;
import org.ventcheck.facility.ReportingYear;
import org.ventcheck.facts.Decision;
import org.ventcheck.facts.Source;
import org.ventcheck.facts.check.Generated;
import org.ventcheck.facts.check.MethodInUse;
import org.ventcheck.facts.check.Outcome;
import org.ventcheck.facts.check.Route;
import org.ventcheck.facts.check.Status;
import org.ventcheck.pack.Topic;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.Uncertainty;

/**
 * How one source ended, and why.
 *
 * @param method the method in effect; null where there is none, or none is needed
 * @param generated the waste gas wherever it goes; null where that is unknown
 * @param decisions every decision on the source, in the order of the method's steps
 * @param periods the pieces of its year, in order; empty if nothing about it changes in the year
 */
public record SourceResult(
        Outcome outcome,
        @Nullable String method,
        @Nullable Emission generated,
        List<Route> routes,
        List<DerivedFact<Decision>> decisions,
        SourceTimeline course,
        List<PeriodResult> periods) {
    private static final Comparator<DerivedFact<Decision>> BY_STEP = Comparator.<DerivedFact<Decision>, Topic>comparing(
                    each -> each.fact().topic())
            .thenComparing(each -> each.fact().subject().location());

    /** The result that the decisions on one source, its outcome among them, amount to. */
    public static SourceResult of(List<DerivedFact<Decision>> decisions) {
        List<DerivedFact<Decision>> ordered = new ArrayList<>(decisions);
        ordered.sort(BY_STEP);
        Outcome outcome = null;
        String method = null;
        Emission generated = null;
        List<Route> routes = new ArrayList<>(1);
        for (DerivedFact<Decision> each : ordered) {
            if (each.fact() instanceof Route route) {
                routes.add(route);
            } else if (each.fact() instanceof MethodInUse use && use.needed()) {
                method = use.method();
            } else if (each.fact() instanceof Generated figure) {
                generated = figure.emission();
            } else if (each.fact() instanceof Outcome end) {
                outcome = end;
            }
        }
        return new SourceResult(
                Objects.requireNonNull(outcome),
                method,
                generated,
                List.copyOf(routes),
                List.copyOf(ordered),
                SourceTimeline.PLAIN,
                List.of());
    }

    /** The same with how its year went. */
    SourceResult over(SourceTimeline year, ReportingYear calendar, List<String> gases) {
        return new SourceResult(
                outcome,
                method,
                generated,
                routes,
                decisions,
                year,
                PeriodResult.of(year, emission(), calendar, gases));
    }

    public List<PeriodFigures> periodFigures() {
        return periods.isEmpty()
                ? List.of()
                : periods.stream().map(PeriodResult::figures).toList();
    }

    /** The series that its inputs name. */
    public List<GapFilledSeries> series() {
        return course.series();
    }

    public Source source() {
        return outcome.source();
    }

    public String id() {
        return source().id();
    }

    public Status status() {
        return outcome.kind();
    }

    /** What the source adds to the totals; null if it is unquantified. */
    public @Nullable Emission emission() {
        return outcome.emission();
    }

    /** The source's own figure; null unless it is quantified. */
    public @Nullable Emission figure() {
        return status() == Status.QUANTIFIED ? emission() : null;
    }

    public Uncertainty uncertainty() {
        return Uncertainty.of(emission());
    }

    /** What becomes of the gas, in a few words: {@code vented}, or {@code 96 % flared, 4 % vented}. */
    public String fate() {
        return inWords(List.copyOf(shares().entrySet()));
    }

    /** The shares of its gas, from 0 to 1, by fate. */
    public Map<String, Double> shares() {
        Map<String, Double> shares = new LinkedHashMap<>();
        routes.forEach(route -> shares.merge(route.fate(), route.leg().share().value(), Double::sum));
        return shares;
    }

    /** Some fates in the given order, each with its share if there are several. */
    public static String inWords(List<Map.Entry<String, Double>> shares) {
        return shares.stream()
                .map(share ->
                        (shares.size() == 1 ? "" : Numbers.format(share.getValue() * 100, 3) + " % ") + share.getKey())
                .collect(Collectors.joining(", "));
    }
}
