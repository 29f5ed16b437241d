package org.ventcheck.check;

import java.util.List;
import java.util.Set;
import org.ventcheck.engine.RunResult;
import org.ventcheck.facts.Finding;
import org.ventcheck.facts.Row;
import org.ventcheck.facts.Section;
import org.ventcheck.pack.Pack;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;

/** What a pack demands of a file's logs. */
final class RequiredLogValidator {
    private RequiredLogValidator() {}

    /**
     * Each row must have the fields that are not optional, as no deadline can run without its start.
     *
     * @param lenient the sections that are there for other uses, whose rows may be short unless they have a key
     * @throws BadInputException with each row that lacks one
     */
    static void requireWholeRows(List<Object> facts, Set<String> lenient) {
        Problems problems = new Problems();
        for (Object fact : facts) {
            if (fact instanceof Row row
                    && row.source() == null
                    && (row.keyed() || !lenient.contains(row.log().split("\\.", 2)[0]))
                    && !row.ready()) {
                problems.add(
                        row.location(),
                        "this row of " + Names.quote(row.log()) + " has no " + Names.list(row.missing(), "and no"),
                        "fill it in");
            }
        }
        problems.throwIfAny();
    }

    /**
     * A required section that the file lacks is the pack's to raise a finding on.
     *
     * @throws BadInputException where it has raised none, so that the lack never passes in silence
     */
    static void requireSections(List<Object> facts, RunResult conclusions, Pack pack) {
        Problems problems = new Problems();
        for (Object fact : facts) {
            if (fact instanceof Section section
                    && section.required()
                    && !section.given()
                    && conclusions.of(Finding.class).stream()
                            .noneMatch(each -> each.fact().subject().equals(section))) {
                problems.add(
                        section.location(),
                        Names.quote(section.name()) + " is missing, and the pack " + pack.id() + " requires it",
                        section.isList()
                                ? "add it; write " + section.name() + ": none if there was nothing to list"
                                : "add it");
            }
        }
        problems.throwIfAny();
    }
}
