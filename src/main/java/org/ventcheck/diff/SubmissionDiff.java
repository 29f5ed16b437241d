package org.ventcheck.diff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ventcheck.authoring.impact.EmissionDelta;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.AssessmentContext;
import org.ventcheck.check.Checker;
import org.ventcheck.check.FindingResult;
import org.ventcheck.check.SourceSummary;
import org.ventcheck.facts.check.Status;
import org.ventcheck.input.InputFile;
import org.ventcheck.input.SubmissionReader;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problem;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.Tonnes;
import org.ventcheck.tree.Node;

/**
 * What differs between two versions of a facility's file, under one set of rules.
 *
 * @param before the old version's result, without its derivation
 * @param after the new version's, likewise
 * @param sources those whose tonnes or status moved, the largest move first
 * @param opened the findings that stand against the new version only
 * @param closed those that stood against the old one only
 */
public record SubmissionDiff(
        AssessmentContext basis,
        Assessment before,
        Assessment after,
        List<ChangedInput> inputs,
        List<SourceChange> sources,
        List<FindingResult> opened,
        List<FindingResult> closed) {
    /**
     * One source in both versions.
     *
     * @param before null if the old version lacks it
     * @param after null if the new one does
     */
    public record SourceChange(
            String id,
            String type,
            @Nullable Status before,
            @Nullable Status after,
            EmissionDelta shift) {}

    /**
     * Checks and compares two files.
     *
     * @throws BadInputException with the faults of both
     */
    public static SubmissionDiff of(InputFile older, InputFile newer, Checker checker) {
        List<Problem> problems = new ArrayList<>();
        Deque<SubmissionReader.ParsedSubmission> submissions = new ArrayDeque<>();
        List<InputNode> inputTrees = new ArrayList<>();
        for (InputFile file : List.of(older, newer)) {
            try {
                // An assessment's own submission has sums for the year in place of what the file states.
                Problems fileProblems = new Problems();
                Node tree = file.tree(fileProblems);
                submissions.add(SubmissionReader.read(
                        tree, file.sha256(), file.attachments(), checker.pack(), null, fileProblems));
                inputTrees.add(InputTreeBuilder.of(submissions.getLast().submission(), tree));
            } catch (BadInputException e) {
                problems.addAll(e.problems());
            }
        }
        List<ChangedInput> inputs =
                problems.isEmpty() ? ChangedInput.between(inputTrees.get(0), inputTrees.get(1)) : List.of();
        // A large file's run needs most of a small heap, so the trees and the other file's derivation are released
        // first.
        inputTrees.clear();
        List<Assessment> results = new ArrayList<>();
        while (!submissions.isEmpty()) {
            try {
                results.add(checker.assess(submissions.remove()).withoutDerivation());
            } catch (BadInputException e) {
                problems.addAll(e.problems());
            }
        }
        if (!problems.isEmpty()) {
            throw new BadInputException(problems.stream().distinct().toList());
        }
        Assessment before = results.get(0);
        Assessment after = results.get(1);
        return new SubmissionDiff(
                checker.basis(),
                before,
                after,
                inputs,
                sources(before, after),
                onlyIn(after, before),
                onlyIn(before, after));
    }

    private static List<SourceChange> sources(Assessment before, Assessment after) {
        Map<String, SourceSummary> earlier = new LinkedHashMap<>();
        before.sourceSummaries().forEach(source -> earlier.put(source.id(), source));
        List<SourceChange> moved = new ArrayList<>();
        for (SourceSummary source : after.sourceSummaries()) {
            SourceSummary was = earlier.remove(source.id());
            moved.add(new SourceChange(
                    source.id(),
                    source.type(),
                    was == null ? null : was.status(),
                    source.status(),
                    EmissionDelta.ofTonnes(
                            was == null ? Tonnes.zero(before.edition().gases()) : was.emission(), source.emission())));
        }
        earlier.values()
                .forEach(was -> moved.add(new SourceChange(
                        was.id(),
                        was.type(),
                        was.status(),
                        null,
                        EmissionDelta.ofTonnes(
                                was.emission(), Tonnes.zero(after.edition().gases())))));
        return moved.stream()
                .filter(each -> each.shift().moves() || each.before() != each.after())
                .sorted(Comparator.comparing(SourceChange::shift, EmissionDelta.LARGEST_FIRST))
                .toList();
    }

    /** Findings are not matched by key, which holds the year, so that two years can be compared too. */
    private static List<FindingResult> onlyIn(Assessment one, Assessment other) {
        Set<List<@Nullable String>> others =
                other.standing().stream().map(SubmissionDiff::identity).collect(Collectors.toSet());
        return one.standing().stream()
                .filter(finding -> !others.contains(identity(finding)))
                .toList();
    }

    private static List<@Nullable String> identity(FindingResult finding) {
        return Arrays.asList(
                finding.id(),
                Names.fold(finding.subject()),
                finding.log(),
                finding.anchor().row().toString());
    }

    /** The totals with the mark-up. They are not complete if something has a figure in only one version. */
    public EmissionDelta totals() {
        return EmissionDelta.ofTotals(before, after, sources.stream().map(SourceChange::shift));
    }

    public EmissionDelta markUp() {
        return EmissionDelta.ofTonnes(before.markUp(), after.markUp());
    }

    public boolean isEmpty() {
        return inputs.isEmpty() && sources.isEmpty() && opened.isEmpty() && closed.isEmpty();
    }
}
