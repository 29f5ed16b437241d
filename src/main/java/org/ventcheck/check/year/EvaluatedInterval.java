package org.ventcheck.check.year;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ventcheck.engine.DerivedFact;
import org.ventcheck.facts.Decision;
import org.ventcheck.facts.check.Deduction;
import org.ventcheck.facts.check.Fate;
import org.ventcheck.facts.check.Generated;
import org.ventcheck.facts.check.MethodInUse;
import org.ventcheck.facts.check.Outcome;
import org.ventcheck.facts.check.Route;
import org.ventcheck.pack.Topic;
import org.ventcheck.quantity.Emission;
import org.ventcheck.time.Span;

/** A piece of a source's year, with what the rules decided about it. */
public final class EvaluatedInterval {
    private final SourceInterval interval;
    private final List<DerivedFact<Decision>> decisions;
    private final List<DerivedFact<Deduction>> deductions;

    EvaluatedInterval(
            SourceInterval interval, List<DerivedFact<Decision>> decisions, List<DerivedFact<Deduction>> deductions) {
        this.interval = interval;
        this.decisions = List.copyOf(decisions);
        this.deductions = List.copyOf(deductions);
    }

    public Span span() {
        return interval.span();
    }

    /** The note of the period that it lies in. */
    public @Nullable String note() {
        return interval.stated() == null ? null : interval.stated().note();
    }

    public boolean inService() {
        return interval.timeShare() > 0;
    }

    /** Whether it bears on the year: it has time in service, an amount of its own, or a figure drawn from another source. */
    public boolean counts() {
        return !interval.isIdle() || generated().filter(gas -> !gas.isZero()).isPresent();
    }

    public List<DerivedFact<Decision>> decisions() {
        return decisions;
    }

    SourceInterval piece() {
        return interval;
    }

    /** What it sends to a meter that takes it off. */
    List<DerivedFact<Deduction>> deductions() {
        return deductions;
    }

    <T> List<DerivedFact<T>> all(Class<T> type) {
        return decisions.stream()
                .filter(each -> type.isInstance(each.fact()))
                .map(each -> new DerivedFact<>(type.cast(each.fact()), each.rule()))
                .toList();
    }

    DerivedFact<Decision> on(Topic topic) {
        return decisions.stream()
                .filter(each -> each.fact().topic() == topic)
                .findFirst()
                .orElseThrow();
    }

    List<Route> routes() {
        return all(Route.class).stream().map(DerivedFact::fact).toList();
    }

    Fate fate() {
        return (Fate) on(Topic.FATE).fact();
    }

    Outcome outcome() {
        return (Outcome) on(Topic.STATUS).fact();
    }

    Optional<MethodInUse> use() {
        return all(MethodInUse.class).stream().map(DerivedFact::fact).findFirst();
    }

    Optional<Emission> generated() {
        return all(Generated.class).stream().map(each -> each.fact().emission()).findFirst();
    }

    /** The share of its gas that reaches the air, through a meter or not. */
    double toAir() {
        return fate().emitted().value()
                + routes().stream()
                        .filter(route -> route.fate().equals(Route.COVERED))
                        .mapToDouble(route -> route.leg().share().value())
                        .sum();
    }
}
