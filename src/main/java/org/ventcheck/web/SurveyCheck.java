package org.ventcheck.web;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.AssessmentContext;
import org.ventcheck.check.Checker;
import org.ventcheck.check.FindingResult;
import org.ventcheck.check.Judgement;
import org.ventcheck.check.SourceResult;
import org.ventcheck.facts.check.Fate;
import org.ventcheck.facts.check.Status;
import org.ventcheck.input.Attachments;
import org.ventcheck.input.SubmissionReader;
import org.ventcheck.input.form.PendingAmounts;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Term;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problem;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.check.YearTables;

/** The result of checking a survey as it is typed, worded as the reports word it. */
record SurveyCheck(
        String rules, List<DraftProblem> problems, @Nullable Result result) {
    /** A draft has no lines to refer to. */
    private static final Pattern LINE = Pattern.compile(" (from|on) line \\d+");

    record DraftProblem(String message, String remedy, List<Object> path) {}

    record Result(
            boolean provisional,
            boolean complete,
            boolean approvalsChecked,
            List<Total> totals,
            Map<String, Source> sources,
            Map<String, String> series,
            List<DraftFinding> findings,
            List<PackState> packs) {}

    record Total(String id, String title, @Nullable String tonnes) {}

    record Source(String status, boolean emits, @Nullable String fate, String figure) {}

    /** {@code pack} is the index in {@link Result#packs} of the pack that raised the finding. */
    record DraftFinding(@JsonUnwrapped Finding finding, int pack, List<Object> path) {}

    record PackState(String id, boolean applies) {}

    record Finding(
            String id,
            String severity,
            @Nullable String source,
            @Nullable String type,
            String message,
            String remedy) {
        static Finding of(FindingResult each) {
            String severity = each.waived() ? "waived" : each.severity().id();
            return new Finding(each.id(), severity, each.source(), each.type(), each.message(), each.remedy());
        }
    }

    static SurveyCheck of(JsonDocumentTree tree, Attachments attachments, Checker checker) {
        try {
            Assessment result = checker.assess(SubmissionReader.read(
                    PendingAmounts.listed(tree.root()), "", attachments, checker.pack(), null, new Problems()));
            return new SurveyCheck(
                    WorkspaceContext.computeKey(checker), List.of(), toResult(result, checker.basis(), tree));
        } catch (BadInputException e) {
            List<DraftProblem> problems = e.problems().stream()
                    .map(each ->
                            new DraftProblem(formatMessage(each, tree), each.remedy(), tree.findPath(each.location())))
                    .toList();
            return new SurveyCheck(WorkspaceContext.computeKey(checker), problems, null);
        }
    }

    /** A fault in an export or a log keeps its place in that file. */
    private static String formatMessage(Problem problem, JsonDocumentTree tree) {
        Location location = problem.location();
        return tree.contains(location) || location.line() == 0
                ? LINE.matcher(problem.message()).replaceAll("")
                : location.file() + ", " + location.brief() + ": " + problem.message();
    }

    private static Result toResult(Assessment result, AssessmentContext context, JsonDocumentTree tree) {
        Map<String, Source> sources = new LinkedHashMap<>();
        Map<String, String> series = new LinkedHashMap<>();
        for (SourceResult source : result.sources()) {
            sources.put(source.id(), toSource(source, result.edition()));
            source.series().forEach(each -> series.put(each.series().name(), YearTables.about(each)));
        }
        List<DraftFinding> findings = new ArrayList<>(locateFindings(result.findings(), 0, tree));
        List<PackState> packs =
                new ArrayList<>(List.of(new PackState(context.pack().id(), true)));
        for (Judgement each : result.judgements()) {
            findings.addAll(locateFindings(each.findings(), packs.size(), tree));
            packs.add(new PackState(each.pack().id(), each.edition() != null));
        }
        boolean complete = result.totals().complete();
        return new Result(
                result.provisional(),
                complete,
                result.approvalsChecked(),
                listTotals(result, context.gwp()),
                sources,
                series,
                findings,
                packs);
    }

    private static List<Total> listTotals(Assessment result, String gwp) {
        boolean known = result.totals().complete()
                || result.sources().stream().anyMatch(source -> source.status() == Status.QUANTIFIED);
        Emission emission = result.totals().emission();
        List<Total> totals = new ArrayList<>();
        for (Term gas : result.gases()) {
            if (emission.has(gas.id())) {
                totals.add(new Total(
                        gas.id(),
                        gas.title(),
                        known ? ReportFormatters.tonnes(emission.of(gas.id()).value()) : null));
            }
        }
        String co2e = Numbers.fixed(result.co2e(gwp).value(), 0);
        totals.add(new Total("co2e", "CO₂-eq. (" + gwp + ")", known ? co2e : null));
        return totals;
    }

    private static List<DraftFinding> locateFindings(
            List<FindingResult> findings, int packIndex, JsonDocumentTree tree) {
        return findings.stream()
                .map(each -> new DraftFinding(Finding.of(each), packIndex, tree.findPath(each.location())))
                .toList();
    }

    private static Source toSource(SourceResult source, Edition edition) {
        Emission emission = source.figure();
        boolean emits = source.decisions().stream().anyMatch(each -> each.fact() instanceof Fate fate && fate.emits());
        String figure = emission != null ? ReportFormatters.emission(emission, edition) : "";
        return new Source(source.status().id(), emits, source.fate(), figure);
    }
}
