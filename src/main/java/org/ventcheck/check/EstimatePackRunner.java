package org.ventcheck.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ventcheck.engine.RuleEngine;
import org.ventcheck.engine.RunResult;
import org.ventcheck.facts.Facility;
import org.ventcheck.facts.estimate.Activity;
import org.ventcheck.facts.estimate.Estimated;
import org.ventcheck.facts.estimate.Figure;
import org.ventcheck.facts.estimate.Gap;
import org.ventcheck.facts.estimate.Refusal;
import org.ventcheck.facts.estimate.Request;
import org.ventcheck.pack.Field;
import org.ventcheck.pack.Pack;
import org.ventcheck.quantity.Emission;

/** Runs an estimating pack on an assessed submission, for a pack of duties that builds on its figures. */
public final class EstimatePackRunner {
    private EstimatePackRunner() {}

    /** What an estimating pack starts from. */
    public static List<Object> givens(Assessment assessment, Map<String, Field> sections) {
        List<Object> facts = new ArrayList<>(List.of(new Facility(assessment.submission())));
        facts.addAll(Activity.all(assessment.submission(), sections));
        assessment.sources().forEach(source -> facts.addAll(source.routes()));
        return facts;
    }

    /** One fact for each method that the pack asked for; none in a year that it does not cover. */
    static List<Estimated> by(RuleEngine engine, Assessment assessment) {
        Pack pack = engine.pack();
        int year = assessment.submission().year();
        if (!pack.years().contains(year)) {
            return List.of();
        }
        // The logs can be long, and are no activity.
        Map<String, Field> sections =
                new LinkedHashMap<>(assessment.edition().catalogue().sections());
        sections.values().removeIf(section -> section.logging().standard());
        RunResult run = engine.run(pack.edition(year), givens(assessment, sections), pack.stages());
        Map<Request, List<Emission>> figures = run.facts(Figure.class)
                .collect(Collectors.groupingBy(
                        figure -> figure.calculation().request(),
                        Collectors.mapping(Figure::emission, Collectors.toList())));
        List<Refusal> refusals = run.facts(Refusal.class).toList();
        List<Gap> gaps = run.facts(Gap.class).toList();
        return run.facts(Request.class)
                .map(request -> new Estimated(
                        pack.id(),
                        request.activity(),
                        request.method(),
                        Emission.sum(figures.getOrDefault(request, List.of())),
                        needs(request, refusals, gaps)))
                .toList();
    }

    /** What holds the request up, or else what the pack lacks in its category. */
    private static List<String> needs(Request request, List<Refusal> refusals, List<Gap> gaps) {
        List<String> own = Stream.concat(
                        request.missing().stream(),
                        refusals.stream()
                                .filter(refusal -> refusal.request().equals(request))
                                .map(Refusal::needs))
                .toList();
        return own.isEmpty()
                ? gaps.stream()
                        .filter(gap -> gap.kind() == Gap.Kind.LACKS
                                && request.categories().contains(gap.category()))
                        .map(Gap::what)
                        .toList()
                : own;
    }
}
