package org.ventcheck.check.year;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ventcheck.engine.DerivedFact;
import org.ventcheck.engine.PrecomputedDecisions;
import org.ventcheck.engine.RuleEngine;
import org.ventcheck.engine.RunResult;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.Operations;
import org.ventcheck.facility.Outage;
import org.ventcheck.facility.ReportingYear;
import org.ventcheck.facility.Series;
import org.ventcheck.facility.SeriesName;
import org.ventcheck.facility.SourceEntry;
import org.ventcheck.facility.SourcePeriod;
import org.ventcheck.facility.Submission;
import org.ventcheck.facts.Decision;
import org.ventcheck.facts.Facility;
import org.ventcheck.facts.Source;
import org.ventcheck.facts.check.Deduction;
import org.ventcheck.facts.check.GapFill;
import org.ventcheck.facts.check.Leg;
import org.ventcheck.facts.check.Outcome;
import org.ventcheck.facts.check.OverlappingEvents;
import org.ventcheck.facts.check.SeriesGap;
import org.ventcheck.facts.check.StatedPeriod;
import org.ventcheck.facts.check.SubmissionFacts;
import org.ventcheck.facts.check.UnusedReadings;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.InputAggregationPolicy;
import org.ventcheck.pack.Stage;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Dimension;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.Origin;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.time.Readings;
import org.ventcheck.time.Span;
import org.ventcheck.time.TimeSet;

/** Takes a submission with dates or series to the facts of its year as a whole. */
final class YearPartitioner {
    private final RuleEngine engine;
    private final Submission submission;
    private final Operations operations;
    private final Edition edition;
    private final List<SourcePartitioner> cutters;
    private final Set<String> fired = new HashSet<>();

    YearPartitioner(RuleEngine engine, Submission submission, Edition edition) {
        this.engine = engine;
        this.submission = submission;
        this.operations = submission.operations();
        this.edition = edition;
        Map<String, Quantity> accuracies = new HashMap<>();
        operations.series().forEach((name, series) -> accuracies.put(name, accuracy(series)));
        this.cutters = submission.sources().stream()
                .map(entry -> new SourcePartitioner(entry, operations, edition, accuracies))
                .toList();
    }

    /** One factor on all of a series, so that its ± holds for the sum however that is cut. */
    private static Quantity accuracy(Series series) {
        Double uncertainty = series.uncertainty();
        String text = "100 % ± " + Numbers.format(100 * Objects.requireNonNullElse(uncertainty, 0.0), 5) + " %";
        return Quantity.stated(
                1, Dimension.NONE, Origin.input("accuracy of " + series.name(), text, series.location()), uncertainty);
    }

    PartitionedYear cut() {
        fillGaps();
        InputAggregationPolicy overTime = edition.catalogue().overTime();
        IntervalEvaluator runs = new IntervalEvaluator(engine, submission, edition, cutters, fired);
        Map<String, List<EvaluatedInterval>> decided = runs.decide();
        Map<String, IntervalAggregator> years = new LinkedHashMap<>();
        Map<String, SourceTimeline> courses = new HashMap<>();
        List<SourceEntry> entries = new ArrayList<>();
        for (SourcePartitioner cutter : cutters) {
            List<EvaluatedInterval> pieces = decided.get(cutter.id());
            if (pieces == null) {
                SourceInterval only = runs.piecesOf(cutter.id()).get(0);
                SourceEntry entry = only.entry();
                entries.add(entry.during(entry.to(), entry.method(), only.data(overTime), entry.methodLocation()));
                courses.put(cutter.id(), new SourceTimeline(List.of(), cutter.series(), only, overTime));
            } else {
                IntervalAggregator year = new IntervalAggregator(cutter, pieces, edition);
                years.put(cutter.id(), year);
                entries.add(year.entry());
                courses.put(cutter.id(), new SourceTimeline(pieces, cutter.series(), null, overTime));
            }
        }
        Submission summed = submission.with(entries);
        List<Object> facts = SubmissionFacts.of(summed, edition);
        return new PartitionedYear(summed, facts, settle(years, facts), courses, fired);
    }

    /** The rules that fill gaps stand in a stage that decides nothing, before the status. */
    private void fillGaps() {
        List<GapFilledSeries> series =
                cutters.stream().flatMap(cutter -> cutter.series().stream()).toList();
        List<Object> facts = new ArrayList<>();
        series.forEach(each -> facts.addAll(each.gaps()));
        if (facts.isEmpty()) {
            return;
        }
        facts.add(new Facility(submission));
        List<Stage> stages = IntervalEvaluator.stagesUpToStatus(engine.pack()).stream()
                .filter(stage -> stage.decides() == null)
                .toList();
        RunResult conclusions = engine.run(edition, facts, stages);
        fired.addAll(conclusions.fired());
        Map<SeriesGap, DerivedFact<GapFill>> fills = new HashMap<>();
        for (DerivedFact<GapFill> fill : conclusions.of(GapFill.class)) {
            DerivedFact<GapFill> first = fills.putIfAbsent(fill.fact().gap(), fill);
            if (first != null) {
                throw new FaultyPackException(
                        fill.rule().location(),
                        "two rules fill a gap of the series "
                                + Names.quote(fill.fact().gap().series()) + ": \""
                                + fill.rule().name() + "\" and \""
                                + first.rule().name() + "\" (" + first.rule().location() + ")",
                        "narrow the conditions of one, or switch one off under rules: in pack.yaml");
            }
        }
        series.forEach(each -> each.fill(fills));
    }

    /** Gives the decisions on the sources that are cut, and adds what else the rules are to know of the year. */
    private PrecomputedDecisions settle(Map<String, IntervalAggregator> years, List<Object> facts) {
        Map<String, Source> sources = new HashMap<>();
        Map<String, List<Leg>> legs = new HashMap<>();
        for (Object fact : facts) {
            if (fact instanceof Source source) {
                sources.put(source.id(), source);
            } else if (fact instanceof Leg leg) {
                legs.computeIfAbsent(leg.source().id(), id -> new ArrayList<>()).add(leg);
            }
        }
        List<DerivedFact<Object>> settled = new ArrayList<>();
        List<Object> asides = new ArrayList<>();
        Set<String> openOutcomes = new HashSet<>();
        for (SourcePartitioner cutter : cutters) {
            Source source = Objects.requireNonNull(sources.get(cutter.id()));
            cutter.series()
                    .forEach(series -> facts.add(series.inUse(
                            source, moment -> source.during(cutter.layers().at(moment), edition))));
            cutter.layers().periods().forEach(period -> facts.add(stated(source, period)));
            facts.addAll(OverlappingEvents.in(source));
            IntervalAggregator year = years.get(cutter.id());
            if (year != null) {
                year.settle(source, Objects.requireNonNull(legs.get(cutter.id())), settled, facts);
                year.partLeftToMarkUp(source, edition).ifPresent(asides::add);
                settled.addAll(year.deductions(sources));
                facts.add(year.compared(source, unmetered(source)));
                if (year.leavesOutcomeToRules()) {
                    openOutcomes.add(cutter.id());
                }
            }
        }
        operations.series().values().forEach(series -> unused(series).ifPresent(facts::add));
        return new PrecomputedDecisions(settled, asides, fact -> {
            Source about = fact instanceof Decision decision
                    ? decision.subject().owner()
                    : fact instanceof Deduction deduction ? deduction.contributor() : null;
            return about != null
                    && years.containsKey(about.id())
                    && !(fact instanceof Outcome && openOutcomes.contains(about.id()));
        });
    }

    private StatedPeriod stated(Source source, SourcePeriod period) {
        Map<String, Data.Value> values = new LinkedHashMap<>(period.data().values());
        values.values().removeIf(value -> value.content() instanceof SeriesName);
        return new StatedPeriod(
                source,
                MethodAggregator.datesOf(TimeSet.of(period.span()), operations.year()),
                ReportingYear.hours(period.span().seconds()),
                period.inService(),
                new Data(values, period.data().location()),
                period.location());
    }

    private long unmetered(Source meter) {
        String outlet = meter.measures();
        TimeSet left = outlet == null ? TimeSet.NONE : operations.service();
        for (SourceEntry other : outlet == null ? List.<SourceEntry>of() : submission.sources()) {
            left = Objects.equals(outlet, other.measures()) ? left.without(operations.service(other.id())) : left;
        }
        List<Span> outages = outlet == null
                ? List.of()
                : operations.outagesOf(outlet).stream().map(Outage::span).toList();
        left = left.without(TimeSet.of(outages));
        return left.seconds();
    }

    private Optional<UnusedReadings> unused(Series series) {
        TimeSet used = cutters.stream()
                .map(cutter -> cutter.scopeOf(new SeriesName(series.name())))
                .reduce(TimeSet.NONE, TimeSet::plus);
        List<Readings.Slice> slices = series.readings().slices();
        double left = slices.stream()
                .filter(slice -> !used.holds(slice.span().from()))
                .mapToDouble(Readings.Slice::read)
                .sum();
        double all = slices.stream().mapToDouble(Readings.Slice::read).sum();
        return left == 0
                ? Optional.empty()
                : Optional.of(new UnusedReadings(series.name(), ShareQuantities.of(left, all), series.location()));
    }
}
