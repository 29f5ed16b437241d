package org.ventcheck.estimate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ventcheck.check.FindingResult;
import org.ventcheck.engine.DerivedFact;
import org.ventcheck.engine.RunResult;
import org.ventcheck.estimate.PackEstimate.Line;
import org.ventcheck.facts.estimate.Breakdown;
import org.ventcheck.facts.estimate.Figure;
import org.ventcheck.facts.estimate.Gap;
import org.ventcheck.facts.estimate.Refusal;
import org.ventcheck.facts.estimate.Request;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.Method;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Emission;

/** Reads what an estimating pack's rules concluded, and holds them to one figure for each thing asked. */
final class FigureCollector {
    private final List<Request> requests;
    private final RunResult conclusions;

    /** Takes the conclusions of a run that started from the given requests, if any. */
    FigureCollector(List<Request> given, RunResult conclusions) {
        this.conclusions = conclusions;
        this.requests =
                Stream.concat(given.stream(), facts(Request.class).stream()).toList();
    }

    <T> List<T> facts(Class<T> type) {
        return conclusions.facts(type).toList();
    }

    /**
     * One line for each request and category that has a figure.
     *
     * @throws FaultyPackException if a request that lacks nothing has no figure, or two for one gas
     */
    List<Line> lines(List<String> categories) {
        Map<Request, Map<String, Emission>> found = new HashMap<>();
        for (DerivedFact<Figure> each : conclusions.of(Figure.class)) {
            Figure figure = each.fact();
            Map<String, Emission> own =
                    found.computeIfAbsent(figure.calculation().request(), request -> new LinkedHashMap<>());
            Emission before = own.getOrDefault(figure.category(), Emission.EMPTY);
            if (!categories.contains(figure.category())) {
                throw new FaultyPackException(
                        each.rule().location(),
                        "unknown category " + Names.quote(figure.category()),
                        Names.suggest(figure.category(), categories));
            }
            if (figure.emission().gases().stream().anyMatch(before::has)) {
                throw new FaultyPackException(
                        each.rule().location(),
                        "the rule \"" + each.rule().name() + "\" gives a figure by " + figure.method()
                                + " that another rule has given",
                        "narrow the conditions of one, or switch one off");
            }
            own.put(figure.category(), before.plus(figure.emission()));
        }
        List<Line> lines = new ArrayList<>();
        for (Request request : requests) {
            Method method = request.entry();
            if (!found.containsKey(request) && needs(request).isEmpty()) {
                throw new FaultyPackException(
                        method.location(),
                        "no rule gives a figure by the method " + Names.quote(method.id()),
                        "add its formula to the stage 'calculation'");
            }
            found.getOrDefault(request, Map.of())
                    .forEach((category, emission) -> lines.add(new Line(
                            category, request.label(), method.id(), method.cite(), emission, request.gases())));
        }
        lines.sort(Comparator.<Line>comparingInt(line -> categories.indexOf(line.category()))
                .thenComparing(Line::activity)
                .thenComparing(Line::method));
        return List.copyOf(lines);
    }

    /** What stands in the way of a request, in words. */
    List<String> needs(Request request) {
        return Stream.concat(
                        request.missing().stream(),
                        facts(Refusal.class).stream()
                                .filter(refusal -> refusal.request().equals(request))
                                .map(Refusal::needs))
                .toList();
    }

    List<Gap> gaps(EstimateAggregator aggregator) {
        List<String> categories = aggregator.categories();
        List<Gap> gaps = new ArrayList<>(facts(Gap.class));
        for (Request request : requests) {
            List<String> gases = aggregator.withLumps(request.gases());
            for (String category : request.categories()) {
                needs(request).forEach(what -> gaps.add(new Gap(category, gases, Gap.Kind.LACKS, what)));
            }
        }
        return gaps.stream()
                .distinct()
                .sorted(Comparator.<Gap>comparingInt(gap -> categories.indexOf(gap.category()))
                        .thenComparing(Gap::what)
                        .thenComparing(gap -> gap.gases().toString()))
                .toList();
    }

    List<Breakdown> breakdowns() {
        Map<String, Map<String, List<Emission>>> parts = new TreeMap<>();
        for (Breakdown part : facts(Breakdown.class)) {
            parts.computeIfAbsent(part.heading(), heading -> new TreeMap<>())
                    .computeIfAbsent(part.key(), key -> new ArrayList<>())
                    .add(part.emission());
        }
        List<Breakdown> sums = new ArrayList<>();
        parts.forEach((heading, keys) ->
                keys.forEach((key, emissions) -> sums.add(new Breakdown(heading, key, Emission.sum(emissions)))));
        return List.copyOf(sums);
    }

    List<FindingResult> findings(String filing) {
        return FindingResult.all(conclusions, filing, finding -> null);
    }
}
