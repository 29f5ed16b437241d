package org.ventcheck.authoring.cases;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ventcheck.authoring.cases.CaseExpectation.CaseRun;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.Checker;
import org.ventcheck.facts.fleet.Change;
import org.ventcheck.facts.fleet.Priority;
import org.ventcheck.fleet.FleetEvaluator;
import org.ventcheck.fleet.FleetResult;
import org.ventcheck.input.SubmissionReader;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/**
 * Runs a case that sets its file beside others. Each item of {@code others}, under {@code given}, holds the keys in
 * which one more file differs from the case's own. What the case expects is of its own file.
 */
final class FleetCaseRunner {
    private static final String OTHERS = "others";
    private static final String OWN = "this file";

    private FleetCaseRunner() {}

    static boolean takes(PackTestCase example) {
        return example.given().get(OTHERS) != null;
    }

    /** Returns the rules that fired. */
    static Set<String> run(CaseRun run, Checker checker) {
        PackTestCase example = run.example();
        FleetEvaluator fleet = new FleetEvaluator(checker);
        List<Assessment> files = new ArrayList<>();
        for (Node differing : Stream.concat(
                        Stream.of(example.given()),
                        MappingReader.items(example.given().get(OTHERS)).stream())
                .toList()) {
            Node file = overlay(example.given(), differing, run.problems());
            String name = files.isEmpty() ? OWN : "";
            files.add(fleet.summarise(year -> SubmissionReader.read(
                    file,
                    name,
                    checker.pack(),
                    example.rulesYear() == null ? year : example.rulesYear(),
                    new Problems())));
        }
        FleetResult result = fleet.judge(files);
        Assessment own = result.entries().stream()
                .filter(entry -> entry.sha256().equals(OWN))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        example.location(),
                        "a higher revision replaces the case's own file",
                        "make the higher revision the case's own"));
        CaseExpectation expect = run.expect(List.of("findings", "waived", "changes", "queue"));
        expect.findings(own.findings(), checker.pack().findingIds());
        changes(expect, own);
        CaseExpectation queue = expect.under("queue", "queue", List.of("rank", "score", "at-stake", "stand-in"));
        Priority priority = own.fleet().priority();
        queue.figure("rank", "", result.queue().indexOf(own) + 1.0);
        queue.figure("score", "t", priority == null ? null : priority.score());
        queue.figure("at-stake", "t", priority == null ? null : priority.atStake());
        queue.figure("stand-in", "t", priority == null ? null : priority.standIn());
        return result.fired();
    }

    private static Node overlay(Node.Mapping given, Node differing, Problems problems) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        given.entries().forEach(entry -> entries.put(entry.key(), entry));
        MappingReader.entries(differing, problems).forEach(entry -> entries.put(entry.key(), entry));
        entries.remove(OTHERS);
        return new Node.Mapping(List.copyOf(entries.values()), differing.location());
    }

    private static void changes(CaseExpectation expect, Assessment own) {
        List<String> gases = own.edition().gases();
        Set<String> parts = Change.none(List.of()).parts().keySet();
        for (Node.Entry type : expect.form().entries("changes")) {
            Change change = own.fleet().changes().get(type.key());
            CaseExpectation ofType = expect.under(type, parts);
            for (String part : parts) {
                ofType.under(part, part, gases)
                        .masses(gases, change == null ? null : change.parts().get(part));
            }
        }
    }
}
