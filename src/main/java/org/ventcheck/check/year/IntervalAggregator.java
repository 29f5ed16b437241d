package org.ventcheck.check.year;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.ventcheck.engine.DerivedFact;
import org.ventcheck.facility.ReportingYear;
import org.ventcheck.facility.SourceEntry;
import org.ventcheck.facts.Decision;
import org.ventcheck.facts.Phrases;
import org.ventcheck.facts.Source;
import org.ventcheck.facts.check.CountedElsewhere;
import org.ventcheck.facts.check.CutSource;
import org.ventcheck.facts.check.Deduction;
import org.ventcheck.facts.check.Fate;
import org.ventcheck.facts.check.Generated;
import org.ventcheck.facts.check.Leg;
import org.ventcheck.facts.check.MethodInUse;
import org.ventcheck.facts.check.NoFigure;
import org.ventcheck.facts.check.Outcome;
import org.ventcheck.facts.check.Route;
import org.ventcheck.facts.check.Status;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.StatusPrecedence;
import org.ventcheck.pack.Topic;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.Tonnes;
import org.ventcheck.time.TimeSet;

/** One source's pieces put together, as the decisions that the later stages judge. */
final class IntervalAggregator {
    private final SourcePartitioner cutter;
    private final List<EvaluatedInterval> all;
    private final List<EvaluatedInterval> pieces;
    private final RouteAggregator routes;
    private final MethodAggregator methods;
    private final Comparator<String> statusOrder;

    IntervalAggregator(SourcePartitioner cutter, List<EvaluatedInterval> all, Edition edition) {
        this.cutter = cutter;
        this.all = all;
        this.pieces = all.stream().filter(EvaluatedInterval::counts).toList();
        this.routes = new RouteAggregator(pieces);
        this.methods = new MethodAggregator(pieces, cutter, edition);
        this.statusOrder = StatusPrecedence.getOrder(edition);
    }

    /** The source as one entry for the whole year. */
    SourceEntry entry() {
        SourceEntry main = methods.main().piece().entry();
        return main.during(routes.shares(), main.method(), methods.data(), main.methodLocation());
    }

    /**
     * Whether the rules are to work out the year's outcome from its waste gas, as they do for a source that is not cut.
     * A meter's deductions are then held against its year, and not against each piece.
     */
    boolean leavesOutcomeToRules() {
        Quantity share = pieces.get(0).fate().emitted();
        return pieces.stream()
                .allMatch(each -> each.generated().isPresent()
                        && each.outcome().kind() == Status.QUANTIFIED
                        && each.fate().emitted().minus(share).isZero());
    }

    /**
     * Gives the year's decisions.
     *
     * @param settled takes one on each topic and subject, which the reports show
     * @param further takes those that only the rules need to see
     */
    void settle(Source whole, List<Leg> legs, List<DerivedFact<Object>> settled, List<Object> further) {
        List<DerivedFact<Route>> yearRoutes = routes.on(legs);
        yearRoutes.forEach(each -> settled.add(new DerivedFact<>(each.fact(), each.rule())));
        Map<EvaluatedInterval, Decision> uses = methods.decisions(whole);
        EvaluatedInterval main = methods.main();
        Decision use = Objects.requireNonNull(uses.get(main));
        // A method that the type does not allow is judged by the fate, of which there is one.
        Source judged = uses.entrySet().stream()
                .filter(each -> each.getKey().fate().emits())
                .map(each -> Objects.requireNonNull(each.getValue().subject().owner()))
                .filter(view -> view.declared() != null && !view.declaresAllowedMethod())
                .findFirst()
                .orElse(whole);
        settled.add(new DerivedFact<>(
                new Fate(judged, yearRoutes.stream().map(DerivedFact::fact).toList()),
                main.on(Topic.FATE).rule()));
        settled.add(new DerivedFact<>(use, main.on(Topic.METHOD).rule()));
        uses.forEach((piece, each) -> {
            if (!piece.equals(main)) {
                further.add(each);
            }
        });
        calculation(whole, uses, settled, further);
        if (!leavesOutcomeToRules()) {
            settled.add(outcome(whole));
        }
    }

    private void calculation(
            Source whole,
            Map<EvaluatedInterval, Decision> uses,
            List<DerivedFact<Object>> settled,
            List<Object> further) {
        List<DerivedFact<Object>> decided = new ArrayList<>();
        List<Emission> known =
                pieces.stream().flatMap(each -> each.generated().stream()).toList();
        boolean lacking = pieces.stream().anyMatch(each -> each.outcome().kind() == Status.UNQUANTIFIED);
        DerivedFact<Object> sum = null;
        for (Map.Entry<EvaluatedInterval, Decision> each : uses.entrySet()) {
            DerivedFact<Decision> own = each.getKey().on(Topic.CALCULATION);
            if (own.fact() instanceof CountedElsewhere && each.getValue() instanceof MethodInUse use) {
                decided.add(new DerivedFact<>(use.countedElsewhere(), own.rule()));
            } else if (own.fact() instanceof Generated && each.getValue() instanceof MethodInUse use && !lacking) {
                sum = new DerivedFact<>(use.generates(Emission.sum(known)), own.rule());
            }
        }
        // What a part of the year generates is for the rules to weigh, and is never shown as the year's.
        Optional.ofNullable(sum)
                .ifPresent(each -> decided.add(known.size() == pieces.size() ? decided.size() : 0, each));
        pieces.stream()
                .flatMap(each -> each.all(NoFigure.class).stream())
                .findFirst()
                .or(() -> decided.isEmpty()
                        ? Optional.of(new DerivedFact<>(
                                new NoFigure(whole, Phrases.say("no-figure.piece")),
                                methods.main().on(Topic.CALCULATION).rule()))
                        : Optional.empty())
                .ifPresent(each -> decided.add(
                        new DerivedFact<>(new NoFigure(whole, each.fact().reason()), each.rule())));
        settled.add(decided.remove(decided.size() - 1));
        decided.forEach(each -> further.add(each.fact()));
    }

    private DerivedFact<Object> outcome(Source whole) {
        EvaluatedInterval first = pieces.stream()
                .min(Comparator.comparing(each -> each.outcome().kind().id(), statusOrder))
                .orElseThrow();
        Outcome outcome =
                new Outcome(whole, first.outcome().kind(), first.outcome().emission());
        if (outcome.kind() == Status.QUANTIFIED) {
            List<Emission> parts = new ArrayList<>();
            for (EvaluatedInterval each : pieces) {
                Emission part = each.outcome().emission();
                if (part != null && each.outcome().kind() == Status.QUANTIFIED) {
                    parts.add(Emission.of(part.gases(), gas -> IntervalWeighter.unnamed(part.of(gas)))
                            .named("emitted by " + whole.id() + ", "
                                    + each.piece().dates()));
                }
            }
            outcome = Outcome.quantified(whole, Emission.sum(parts));
        }
        return new DerivedFact<>(outcome, first.on(Topic.STATUS).rule());
    }

    /**
     * The outcome of the time that a quantified source leaves to the mark-up, if there is any. It is that of a source of
     * its own, which no other fact is about, so that the rules for the totals see it and no others are misled.
     */
    Optional<Outcome> partLeftToMarkUp(Source whole, Edition edition) {
        Set<Status> kinds = pieces.stream().map(each -> each.outcome().kind()).collect(Collectors.toSet());
        return kinds.contains(Status.MARK_UP)
                        && (kinds.contains(Status.QUANTIFIED) || kinds.contains(Status.UNQUANTIFIED))
                ? Optional.of(Outcome.markedUp(new Source(whole.entry().withoutClaim(), whole.spec(), edition)))
                : Optional.empty();
    }

    /** What the source sent to each meter that takes it off. */
    List<DerivedFact<Object>> deductions(Map<String, Source> sources) {
        Map<String, List<DerivedFact<Deduction>>> byMeter = pieces.stream()
                .flatMap(each -> each.deductions().stream())
                .collect(Collectors.groupingBy(each -> each.fact().meter().id(), TreeMap::new, Collectors.toList()));
        List<DerivedFact<Object>> sums = new ArrayList<>();
        byMeter.forEach((meter, parts) -> sums.add(new DerivedFact<>(
                new Deduction(
                        Objects.requireNonNull(sources.get(meter)),
                        Objects.requireNonNull(sources.get(cutter.id())),
                        Emission.sum(parts.stream()
                                .map(each -> each.fact().emission())
                                .toList())),
                parts.get(0).rule())));
        return sums;
    }

    /** How the pieces compare. */
    CutSource compared(Source whole, long unmeteredSeconds) {
        TimeSet own = cutter.operations().service(whole.id());
        TimeSet facility = cutter.operations().service();
        List<EvaluatedInterval> known = pieces.stream()
                .filter(each -> each.inService() && each.generated().isPresent())
                .toList();
        ToDoubleFunction<EvaluatedInterval> toAir = EvaluatedInterval::toAir;
        double served = all.stream()
                .mapToDouble(each -> each.toAir() * own.seconds(each.span()))
                .sum();
        double running = all.stream()
                .mapToDouble(each -> each.toAir() * facility.seconds(each.span()))
                .sum();
        return new CutSource(
                whole,
                rate(known, toAir, own),
                rate(known, each -> Math.max(0, 1 - each.toAir() - 1e-9), own),
                ReportingYear.hours(Math.round(served)),
                ShareQuantities.of(running - served, running),
                ReportingYear.hours(unmeteredSeconds));
    }

    private static Quantity rate(
            List<EvaluatedInterval> known, ToDoubleFunction<EvaluatedInterval> share, TimeSet service) {
        double tonnes = known.stream()
                .mapToDouble(each -> share.applyAsDouble(each)
                        * each.generated().orElseThrow().tonnes())
                .sum();
        double seconds = known.stream()
                .mapToDouble(each -> share.applyAsDouble(each) * service.seconds(each.span()))
                .sum();
        return Tonnes.mass(seconds == 0 ? 0 : tonnes / seconds).dividedBy(ReportingYear.hours(1));
    }
}
