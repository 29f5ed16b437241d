package org.ventcheck.authoring.impact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.FileResult;
import org.ventcheck.check.FindingResult;
import org.ventcheck.check.Judgement;
import org.ventcheck.check.SourceResult;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.check.Verdict;
import org.ventcheck.facility.Submission;
import org.ventcheck.pack.Severity;
import org.ventcheck.problem.Problem;
import org.ventcheck.version.SubmissionVersion;

/** Holds one file's two results against each other. */
final class FacilityComparison {
    private FacilityComparison() {}

    /** At least one of the results must be an assessment. The method is named by the id that it has after. */
    static FacilityImpact of(FileResult before, FileResult after, String method) {
        Submission filed = ((Assessment) (before instanceof Assessment ? before : after)).submission();
        EmissionDelta totals = EmissionDelta.NONE.incomplete();
        EmissionDelta markUp = EmissionDelta.NONE;
        List<FacilityImpact.SourceChange> sources = List.of();
        List<FacilityImpact.FindingChange> findings = List.of();
        List<Problem> problems = List.of();
        List<FacilityImpact.VerdictChange> packs = List.of();
        if (before instanceof Assessment was && after instanceof Assessment is) {
            sources = sources(was.sources(), is.sources());
            findings = findings(was.standing(), is.standing());
            packs = packs(was, is, method);
            markUp = EmissionDelta.of(was.totals().markUp(), is.totals().markUp());
            totals = EmissionDelta.ofTotals(was, is, sources.stream().map(FacilityImpact.SourceChange::shift));
        } else {
            problems = ((UnreadableFile) (before instanceof UnreadableFile ? before : after)).problems();
        }
        return new FacilityImpact(
                filed.file(),
                filed.facility().id(),
                filed.facility().fields(),
                filed.year(),
                SubmissionVersion.of(filed.facility(), filed.year(), filed.revision()),
                verdict(before),
                verdict(after),
                packs,
                totals,
                markUp,
                sources,
                findings,
                problems);
    }

    /** A file conforms only if it does under every pack. */
    private static Verdict verdict(FileResult file) {
        return file instanceof Assessment result
                ? Verdict.of(result.anyPackHasFindingAt(Severity.ERROR))
                : file.verdict();
    }

    /** A pack of duties is held against itself, or else against the one that it replaces. */
    private static List<FacilityImpact.VerdictChange> packs(Assessment was, Assessment is, String method) {
        if (was.judgements().isEmpty() && is.judgements().isEmpty()) {
            return List.of();
        }
        List<FacilityImpact.VerdictChange> flips = new ArrayList<>();
        flips.add(flip(method, was.verdict(), was.findings(), is.verdict(), is.findings()));
        List<Judgement> gone = new ArrayList<>(was.judgements());
        gone.removeIf(old -> is.judgements().stream().anyMatch(now -> isSame(old, now)));
        for (Judgement now : is.judgements()) {
            Judgement old = was.judgements().stream()
                    .filter(each -> isSame(each, now))
                    .findFirst()
                    .orElse(null);
            old = old != null || gone.isEmpty() ? old : gone.remove(0);
            flips.add(
                    old == null
                            ? flip(now.pack().id(), Verdict.NOT_APPLICABLE, List.of(), now.verdict(), now.findings())
                            : flip(now.pack().id(), old.verdict(), old.findings(), now.verdict(), now.findings()));
        }
        gone.forEach(old ->
                flips.add(flip(old.pack().id(), old.verdict(), old.findings(), Verdict.NOT_APPLICABLE, List.of())));
        flips.removeIf(
                each -> (each.before() == Verdict.DOES_NOT_CONFORM) == (each.after() == Verdict.DOES_NOT_CONFORM));
        return List.copyOf(flips);
    }

    private static boolean isSame(Judgement one, Judgement other) {
        return one.pack().id().equals(other.pack().id());
    }

    /** Where a verdict flips, errors stand on one side only. */
    private static FacilityImpact.VerdictChange flip(
            String pack, Verdict before, List<FindingResult> was, Verdict after, List<FindingResult> is) {
        List<String> errors = Stream.concat(was.stream(), is.stream())
                .filter(finding -> finding.standsAt(Severity.ERROR))
                .map(FindingResult::id)
                .distinct()
                .toList();
        return new FacilityImpact.VerdictChange(pack, before, after, errors);
    }

    /** Both lists are in the order of the one file. */
    private static List<FacilityImpact.SourceChange> sources(List<SourceResult> before, List<SourceResult> after) {
        List<FacilityImpact.SourceChange> changes = new ArrayList<>();
        for (int i = 0; i < before.size(); i++) {
            SourceResult was = before.get(i);
            SourceResult is = after.get(i);
            EmissionDelta delta = EmissionDelta.of(was.emission(), is.emission());
            if (delta.moves() || was.status() != is.status() || !Objects.equals(was.method(), is.method())) {
                changes.add(new FacilityImpact.SourceChange(
                        is.id(), is.source().type(), was.status(), is.status(), was.method(), is.method(), delta));
            }
        }
        changes.sort(Comparator.comparing(FacilityImpact.SourceChange::shift, EmissionDelta.LARGEST_FIRST));
        return List.copyOf(changes);
    }

    /** Findings pair up by id and subject, so one whose message only quotes other figures neither comes nor goes. */
    private static List<FacilityImpact.FindingChange> findings(List<FindingResult> before, List<FindingResult> after) {
        Map<String, List<FindingResult>> unpaired = new LinkedHashMap<>();
        before.forEach(was ->
                unpaired.computeIfAbsent(key(was), key -> new ArrayList<>()).add(was));
        Set<String> saidBefore =
                before.stream().map(was -> key(was) + was.message()).collect(Collectors.toSet());
        List<FindingResult> sameFirst = new ArrayList<>(after);
        sameFirst.sort(Comparator.comparing(is -> !saidBefore.contains(key(is) + is.message())));
        List<FacilityImpact.FindingChange> changes = new ArrayList<>();
        for (FindingResult is : sameFirst) {
            List<FindingResult> candidates = unpaired.getOrDefault(key(is), new ArrayList<>());
            FindingResult was = candidates.stream()
                    .min(Comparator.comparing(each -> !each.message().equals(is.message())))
                    .orElse(null);
            candidates.remove(was);
            if (was == null || was.severity() != is.severity()) {
                changes.add(new FacilityImpact.FindingChange(
                        is.id(), is.subject(), was == null ? null : was.severity(), is.severity(), is.message()));
            }
        }
        unpaired.values().stream()
                .flatMap(List::stream)
                .forEach(was -> changes.add(new FacilityImpact.FindingChange(
                        was.id(), was.subject(), was.severity(), null, was.message())));
        return List.copyOf(changes);
    }

    private static String key(FindingResult finding) {
        return finding.id() + "\0" + finding.subject() + finding.anchor().row();
    }
}
