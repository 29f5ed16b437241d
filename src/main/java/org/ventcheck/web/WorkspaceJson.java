package org.ventcheck.web;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.GwpCalculator;
import org.ventcheck.fleet.RollUp;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.Term;
import org.ventcheck.problem.Problem;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.fleet.FleetFormatters;
import org.ventcheck.report.json.JsonObject;
import org.ventcheck.web.ReportRoutes.View;
import org.ventcheck.workspace.FileClassification;
import org.ventcheck.workspace.FileHistory;
import org.ventcheck.workspace.WorkspaceIndex.Item;
import org.ventcheck.workspace.WorkspaceResults;

/** Describes the served directory and each of its files to the pages. */
record WorkspaceJson(WorkspaceContext workspace, ReportRoutes reports, boolean stoppable) {
    private record Listing(
            String path,
            boolean stoppable,
            List<String> columns,
            List<FileRow> files,
            Map<Integer, YearTotals> years,
            List<Problem> registerProblems,
            @Nullable String register,
            List<JsonObject> notTaken,
            List<RemovedFile> removed,
            Choices choices,
            ReportRoutes.Links fleet,
            ReportRoutes.Links check) {}

    private record YearTotals(List<String> totals, boolean complete, int facilities, String incompleteReason) {}

    private record RemovedFile(String file, String version, String saved) {}

    private record Choices(String gwp, List<Term> gwps, List<PackChoice> packs) {}

    private record PackChoice(String id, String title, boolean chosen, boolean fixed) {}

    /** {@code row} is a {@link FileRow}, or a {@link RemovedRow} if only the file's versions remain. */
    private record FileDetails(
            @JsonUnwrapped Record row,
            List<Problem> registerProblems,
            List<SurveyCheck.Finding> across,
            ReportRoutes.@Nullable Links report,
            List<Version> versions) {}

    private record RemovedRow(String file, String state) {}

    private record Version(String id, String saved, boolean current) {}

    void listFiles(Context context) throws IOException {
        WorkspaceResults results = workspace.getResults();
        List<Term> gases = ReportFormatters.gases(results.checker().pack());
        context.json(new Listing(
                workspace.folder.root().toString(),
                stoppable,
                Stream.concat(gases.stream().map(gas -> ReportFormatters.heading(gas.title())), Stream.of("CO₂-eq."))
                        .toList(),
                results.items().stream()
                        .map(item -> FileRow.of(item, results, gases))
                        .toList(),
                results.fleet().years().stream().collect(Collectors.toMap(RollUp::year, year -> sumYear(year, gases))),
                results.basis().problems(),
                results.basis().register(),
                workspace.settings.notTaken().stream()
                        .map(problem -> Http.toJson(problem)
                                .put("file", problem.location().file()))
                        .toList(),
                findRemovedFiles(results.items()),
                listChoices(results),
                reports.createLinks(View.FLEET, "", results),
                reports.createLinks(View.CHECK, "", results)));
    }

    void describeFile(Context context) throws IOException {
        String name = Http.getQuery(context, "name");
        WorkspaceResults results = workspace.getResults();
        Item item = results.item(name);
        List<Term> gases = ReportFormatters.gases(results.checker().pack());
        context.json(new FileDetails(
                item == null ? new RemovedRow(name, "removed") : FileRow.of(item, results, gases),
                results.basis().problems(),
                results.across(name).stream().map(SurveyCheck.Finding::of).toList(),
                item != null && item.is(FileClassification.Kind.SUBMISSION)
                        ? reports.createLinks(View.FILE, name, results)
                        : null,
                workspace.folder.history().of(name).stream()
                        .map(each -> new Version(
                                each.id(), each.saved().toString(), item != null && each.isOf(item.fingerprint())))
                        .toList()));
    }

    private static YearTotals sumYear(RollUp year, List<Term> gases) {
        List<String> totals = FileRow.formatTotals(year.totals(), year.co2e(), gases);
        return new YearTotals(totals, year.complete(), year.facilities(), FleetFormatters.incomplete(year));
    }

    /** A file that has only been moved or renamed is not listed. */
    private List<RemovedFile> findRemovedFiles(List<Item> items) throws IOException {
        Set<String> names = items.stream().map(Item::name).collect(Collectors.toSet());
        Set<String> hashes = items.stream()
                .map(item -> FileHistory.Version.hashOf(item.fingerprint()))
                .collect(Collectors.toSet());
        FileHistory history = workspace.folder.history();
        List<RemovedFile> removed = new ArrayList<>();
        for (String name : history.names()) {
            List<FileHistory.Version> versions = names.contains(name) ? List.of() : history.of(name);
            if (!versions.isEmpty() && !hashes.contains(versions.get(0).hash())) {
                FileHistory.Version latest = versions.get(0);
                removed.add(new RemovedFile(name, latest.id(), latest.saved().toString()));
            }
        }
        return removed;
    }

    private Choices listChoices(WorkspaceResults results) {
        Pack method = results.checker().pack();
        List<Pack> fixed = workspace.pack.checker().pack().further();
        List<String> chosenIds = method.further().stream().map(Pack::id).toList();
        List<PackChoice> packs = new ArrayList<>();
        for (Pack pack : workspace.pack.listOfferedPacks()) {
            String title = pack.top().manifest().title();
            packs.add(new PackChoice(
                    pack.id(),
                    title.isEmpty() ? pack.id() : title,
                    chosenIds.contains(pack.id()),
                    fixed.contains(pack)));
        }
        List<Term> gwps = GwpCalculator.sets(method.latest()).stream()
                .map(set -> new Term(set, set))
                .toList();
        return new Choices(results.checker().basis().gwp(), gwps, packs);
    }
}
