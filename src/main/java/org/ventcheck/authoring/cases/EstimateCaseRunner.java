package org.ventcheck.authoring.cases;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ventcheck.authoring.cases.CaseExpectation.CaseRun;
import org.ventcheck.check.Checker;
import org.ventcheck.engine.RuleEngine;
import org.ventcheck.estimate.CalcResult;
import org.ventcheck.estimate.Calculator;
import org.ventcheck.estimate.Estimate;
import org.ventcheck.estimate.Estimator;
import org.ventcheck.estimate.Footprint;
import org.ventcheck.estimate.PackEstimate;
import org.ventcheck.facts.estimate.Breakdown;
import org.ventcheck.facts.estimate.Gap;
import org.ventcheck.input.Attachments;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Method;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/**
 * Runs the cases of an estimating pack. One is either a facility file, or a method with its inputs under {@code calc}
 * and {@code inputs}. A pack with no method of its own shows its rules through another, named under {@code pack}.
 */
final class EstimateCaseRunner {
    private static final List<String> OWN_KEYS = List.of("pack", "calc", "inputs");

    private final RuleEngine own;
    private final Map<String, RuleEngine> others = new HashMap<>();
    private final Checker checker = new Checker(Checker.pack(null));

    EstimateCaseRunner(Pack pack) {
        this.own = new RuleEngine(pack);
    }

    /** Returns the rules that fired. */
    Set<String> run(CaseRun run) {
        PackTestCase example = run.example();
        Map<Boolean, List<Node.Entry>> keys = example.given().entries().stream()
                .collect(Collectors.partitioningBy(entry -> OWN_KEYS.contains(entry.key())));
        MappingReader given = new MappingReader(mapping(example, keys, true), OWN_KEYS, run.problems());
        String through = given.choice("pack", "built-in pack", BuiltInPacks.ids());
        RuleEngine engine = through == null || own.pack().includes(through)
                ? own
                : others.computeIfAbsent(through, id -> new RuleEngine(BuiltInPacks.load(id)));
        return given.has("calc")
                ? calculation(run, engine, given)
                : estimate(run, engine, mapping(example, keys, false));
    }

    private static Node mapping(PackTestCase example, Map<Boolean, List<Node.Entry>> keys, boolean side) {
        return new Node.Mapping(keys.getOrDefault(side, List.of()), example.location());
    }

    private static Set<String> calculation(CaseRun run, RuleEngine engine, MappingReader given) {
        Pack pack = engine.pack();
        Edition edition = Calculator.edition(pack, null);
        List<String> gases = and(edition.gases(), Estimate.CO2E.id());
        CaseExpectation expect = run.expect(and(gases, "breakdowns", "findings", "refused"));
        Calculator calculator = new Calculator(engine, edition, pack.defaultGwp());
        Method method = Calculator.method(edition, given.text("calc", ""), given.location("calc"));
        String refusal = "a figure";
        try {
            CalcResult result =
                    calculator.run(method, new Node.Mapping(given.entries("inputs"), given.location("inputs")));
            Quantity co2e = result.co2e();
            expect.masses(edition.gases(), result.emission());
            expect.figure(Estimate.CO2E.id(), "t", co2e == null ? null : co2e.value());
            breakdowns(expect, gases, result.breakdowns());
            expect.findings(result.findings(), pack.findingIds());
        } catch (BadInputException e) {
            if (!expect.form().has("refused")) {
                throw e;
            }
            refusal = e.problems().get(0).message();
        }
        String refused = expect.form().text("refused", "");
        if (!refusal.contains(refused)) {
            expect.differ("refused", refused, refusal);
        }
        return calculator.fired();
    }

    private Set<String> estimate(CaseRun run, RuleEngine engine, Node file) {
        Estimator estimator =
                new Estimator(checker, List.of(engine), engine.pack().defaultGwp());
        Estimate estimate = estimator.estimate(
                estimator.assess(file, "", Attachments.of(run.example().files()), new Problems()));
        PackEstimate result = estimate.packs().get(1);
        List<String> gases = and(engine.pack().latest().gases(), Estimate.CO2E.id());
        CaseExpectation expect = run.expect(
                and(estimate.categories(), "sum", "footprint", "thresholds", "lacks", "breakdowns", "findings"));
        for (String category : estimate.categories()) {
            expect.under(category, category, gases).cells(gas -> result.cell(category, gas));
        }
        expect.under("sum", "sum", gases).cells(result::sum);
        Footprint footprint = result.footprint();
        expect.under("footprint", "footprint", List.of("direct", "indirect"))
                .cells(part ->
                        footprint == null ? null : part.equals("direct") ? footprint.direct() : footprint.indirect());
        for (Node.Entry entry : expect.form().entries("thresholds")) {
            expect.text(
                    entry,
                    Stream.ofNullable(footprint)
                            .flatMap(each -> each.thresholds().stream())
                            .filter(threshold -> threshold.id().equals(entry.key()))
                            .map(threshold -> threshold.standing().id())
                            .findFirst()
                            .orElse(null));
        }
        expect.list("lacks", result.gaps(Gap.Kind.LACKS).stream().map(Gap::what));
        breakdowns(expect, gases, result.breakdowns());
        expect.findings(result.findings(), engine.pack().findingIds());
        return result.fired();
    }

    private static void breakdowns(CaseExpectation expect, List<String> gases, List<Breakdown> actual) {
        for (Node.Entry heading : expect.form().entries("breakdowns")) {
            for (Node.Entry key :
                    MappingReader.entries(heading.value(), expect.trial().problems())) {
                Emission emission = actual.stream()
                        .filter(part -> part.heading().equals(heading.key())
                                && part.key().equals(key.key()))
                        .map(Breakdown::emission)
                        .findFirst()
                        .orElse(null);
                expect.under(key, gases).masses(gases, emission);
            }
        }
    }

    private static List<String> and(List<String> keys, String... more) {
        return Stream.concat(keys.stream(), Stream.of(more)).toList();
    }
}
