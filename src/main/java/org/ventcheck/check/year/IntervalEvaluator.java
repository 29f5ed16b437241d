package org.ventcheck.check.year;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ventcheck.engine.DerivedFact;
import org.ventcheck.engine.RuleEngine;
import org.ventcheck.engine.RunResult;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.SourceEntry;
import org.ventcheck.facility.Submission;
import org.ventcheck.facts.Decision;
import org.ventcheck.facts.Source;
import org.ventcheck.facts.check.Deduction;
import org.ventcheck.facts.check.SubmissionFacts;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.Stage;
import org.ventcheck.pack.Topic;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Limits;
import org.ventcheck.time.Span;

/**
 * Takes the pieces through the stages up to the one that decides a source's status. Sources that rest on each other's
 * figures form a group, and are cut at the same moments. The first run takes every group's first piece, and so on.
 */
final class IntervalEvaluator {
    /** Up to so many sources, each run sees them all, in case a rule looks at one that its source does not name. */
    private static final int SEEN_IN_EVERY_RUN = 300;

    private final RuleEngine engine;
    private final Submission submission;
    private final Edition edition;
    private final List<SourcePartitioner> cutters;
    private final Set<String> fired;
    private final Map<String, Set<Long>> cuts = new HashMap<>();
    private final Map<String, String> joinedTo = new HashMap<>();
    private Map<String, List<SourceInterval>> pieces = Map.of();
    private boolean regrouped;

    IntervalEvaluator(
            RuleEngine engine,
            Submission submission,
            Edition edition,
            List<SourcePartitioner> cutters,
            Set<String> fired) {
        this.engine = engine;
        this.submission = submission;
        this.edition = edition;
        this.cutters = cutters;
        this.fired = fired;
        cutters.forEach(cutter -> cuts.put(cutter.id(), cutter.layers().cuts()));
        cutters.forEach(cutter -> cutter.links().forEach(other -> join(cutter.id(), other)));
    }

    /** A source's pieces, as the last run had them. */
    List<SourceInterval> piecesOf(String source) {
        return Objects.requireNonNull(pieces.get(source));
    }

    /** The pieces of each source that has several. */
    Map<String, List<EvaluatedInterval>> decide() {
        Map<String, List<EvaluatedInterval>> decided = new HashMap<>();
        do {
            // A formula may turn out to draw on a source that the file does not link it with.
            regrouped = false;
            decided.clear();
            cut();
            int runs = pieces.values().stream().mapToInt(List::size).max().orElse(1);
            for (int index = 0; runs > 1 && index < runs && !regrouped; index++) {
                run(index, decided);
            }
        } while (regrouped);
        return decided;
    }

    private String groupOf(String source) {
        String group = source;
        for (String next = joinedTo.get(group); next != null; next = joinedTo.get(group)) {
            group = next;
        }
        return group;
    }

    private void join(String source, String other) {
        if (!groupOf(source).equals(groupOf(other))) {
            joinedTo.put(groupOf(other), groupOf(source));
            regrouped = true;
        }
    }

    private void cut() {
        Span year = submission.operations().year().span();
        Map<String, TreeSet<Long>> edges = new HashMap<>();
        cuts.forEach((source, moments) -> edges.computeIfAbsent(
                        groupOf(source), group -> new TreeSet<>(Set.of(year.from(), year.until())))
                .addAll(moments));
        pieces = new HashMap<>();
        int count = 0;
        for (SourcePartitioner cutter : cutters) {
            List<Long> moments = List.copyOf(Objects.requireNonNull(edges.get(groupOf(cutter.id()))));
            count += moments.size() - 2;
            if (count > Limits.CUTS) {
                throw new BadInputException(
                        cutter.layers().entry().location(),
                        "periods, outages and analyses cut the sources' years more than the limit of " + Limits.CUTS
                                + " times",
                        "join sources of one type and route, or give fewer analyses");
            }
            pieces.put(
                    cutter.id(),
                    cutter.cut(IntStream.range(1, moments.size())
                            .mapToObj(i -> new Span(moments.get(i - 1), moments.get(i)))
                            .toList()));
        }
    }

    private void run(int index, Map<String, List<EvaluatedInterval>> decided) {
        IntervalWeighter weighter = new IntervalWeighter(this::join);
        List<SourceEntry> entries = new ArrayList<>();
        Map<String, Source.Weight> weights = new HashMap<>();
        for (SourcePartitioner cutter : cutters) {
            List<SourceInterval> own = piecesOf(cutter.id());
            SourceEntry stated = cutter.layers().entry();
            if (index < own.size() || stated.measures() != null || cutters.size() <= SEEN_IN_EVERY_RUN) {
                SourceInterval interval = own.get(Math.min(index, own.size() - 1));
                SourceEntry entry = interval.entry();
                Data data = interval.data(edition.catalogue().overTime());
                entries.add(entry.during(entry.to(), entry.method(), data, entry.methodLocation()));
                weights.put(entry.id(), weighter.of(interval, data, stated.data()));
            }
        }
        List<Object> facts = SubmissionFacts.of(submission.with(entries), edition, weights);
        RunResult conclusions = engine.run(edition, facts, stagesUpToStatus(engine.pack()));
        fired.addAll(conclusions.fired());
        Map<String, List<DerivedFact<Decision>>> decisions = conclusions.of(Decision.class).stream()
                .filter(each -> each.fact().subject().owner() != null)
                .collect(Collectors.groupingBy(each ->
                        Objects.requireNonNull(each.fact().subject().owner()).id()));
        Map<String, List<DerivedFact<Deduction>>> deductions = conclusions.of(Deduction.class).stream()
                .collect(Collectors.groupingBy(each -> each.fact().contributor().id()));
        pieces.forEach((id, own) -> {
            if (own.size() > 1 && index < own.size()) {
                decided.computeIfAbsent(id, same -> new ArrayList<>())
                        .add(new EvaluatedInterval(
                                own.get(index),
                                decisions.getOrDefault(id, List.of()),
                                deductions.getOrDefault(id, List.of())));
            }
        });
    }

    static List<Stage> stagesUpToStatus(Pack pack) {
        List<Stage> stages = pack.stages();
        int status = stages.stream().map(Stage::decides).toList().indexOf(Topic.STATUS);
        return stages.subList(0, status + 1);
    }
}
