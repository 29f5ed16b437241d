package org.ventcheck.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Year;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ventcheck.authoring.CompletionProvider;
import org.ventcheck.authoring.PackAuthoringService;
import org.ventcheck.authoring.cases.TestReport;
import org.ventcheck.check.Checker;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.Layer;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.YearRange;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.pack.load.PackFiles;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problem;
import org.ventcheck.web.ParametersJson.YearRangeJson;

/** A pack's files, parameters, lint and cases, as the rule editor shows them. */
record RulesJson(Path folder) {
    /** The pack's own files as they are on disk, and those of the packs that it extends or uses. */
    record StoredFiles(String folder, Map<String, FileText> files, Map<String, String> inherited) {}

    record FileText(String text, String sha) {}

    record Position(String file, int line) {}

    record Message(@JsonUnwrapped Position position, String message, String remedy) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Lint(
            List<Message> faults,
            List<Message> advice,
            @JsonUnwrapped @Nullable Summary summary,
            @Nullable CompletionProvider words) {}

    record Summary(
            String rules, int year, YearRangeJson covers, Set<Integer> turning, List<ParametersJson> parameters) {}

    record CaseRun(int inherited, List<CaseResult> cases, List<CaseResult> changed, List<Rule> unfired) {}

    record Rule(@JsonUnwrapped Position position, String name) {}

    record CaseResult(
            String name,
            boolean passes,
            @Nullable Integer rulesYear,
            List<Message> problems,
            List<Mismatch> mismatches) {}

    record Mismatch(@JsonUnwrapped Position position, String what, String expected, String actual) {}

    StoredFiles readStoredFiles() {
        PackFiles files = PackFiles.read(folder);
        Map<String, FileText> own = new TreeMap<>();
        listTexts(files)
                .forEach((name, text) -> own.put(name, new FileText(text, PackDirectoryWriter.fingerprint(text))));
        Map<String, String> inherited = new LinkedHashMap<>();
        for (Path parent : tryLoad(files).map(RulesJson::listParentDirectories).orElse(List.of())) {
            listTexts(PackFiles.read(parent))
                    .forEach((name, text) -> inherited.put(toLabel(parent.resolve(name)), text));
        }
        return new StoredFiles(folder.toAbsolutePath().normalize().toString(), own, inherited);
    }

    private static Map<String, String> listTexts(PackFiles files) {
        Map<String, String> texts = new TreeMap<>(files.texts());
        texts.putAll(files.cases());
        return texts;
    }

    private static Optional<Pack> tryLoad(PackFiles files) {
        try {
            return Optional.of(PackLoader.load(files));
        } catch (FaultyPackException e) {
            return Optional.empty(); // Lint says why.
        }
    }

    /** The nearest comes first. */
    private static List<Path> listParentDirectories(Pack pack) {
        List<Layer> layers = new ArrayList<>(pack.used().map(Pack::layers).orElse(List.of()));
        layers.addAll(pack.layers());
        Collections.reverse(layers);
        return layers.stream().skip(1).map(Layer::folder).distinct().toList();
    }

    /**
     * Lint's messages and, if the files can be read as a pack, its parameters and the words to complete.
     *
     * @param needsWords whether the page has no words yet; those of the saved pack, or the default one, then serve
     */
    Lint toJson(PackAuthoringService.LintResult linted, boolean needsWords) {
        Pack pack = linted.loaded();
        Summary summary = pack == null ? null : summarise(pack);
        if (pack == null && needsWords) {
            pack = tryLoad(PackFiles.read(folder)).orElseGet(() -> Checker.pack(null));
        }
        return new Lint(
                toMessages(linted.faults()),
                toMessages(linted.advice()),
                summary,
                pack == null ? null : CompletionProvider.of(pack));
    }

    private static Summary summarise(Pack pack) {
        YearRange covered = pack.years();
        int currentYear = Year.now(ZoneId.systemDefault()).getValue();
        int year = Math.min(Math.max(currentYear, pack.turningYears().last()), covered.until());
        Set<Integer> turning = pack.ownTurningYears().tailSet(covered.from() + 1);
        return new Summary(pack.label(), year, new YearRangeJson(covered), turning, ParametersJson.listAll(pack));
    }

    CaseRun toJson(TestReport report) {
        return new CaseRun(
                report.inherited(),
                report.cases().stream().map(this::toJson).toList(),
                report.changed().stream().map(this::toJson).toList(),
                report.unfired().stream()
                        .map(rule -> new Rule(locate(rule.location()), rule.name()))
                        .toList());
    }

    private CaseResult toJson(TestReport.CaseResult result) {
        List<Mismatch> mismatches = result.mismatches().stream()
                .map(each -> new Mismatch(locate(each.location()), each.what(), each.expected(), each.actual()))
                .toList();
        return new CaseResult(
                result.name(), result.passes(), result.rulesYear(), toMessages(result.problems()), mismatches);
    }

    List<Message> toMessages(List<Problem> problems) {
        return problems.stream()
                .map(problem -> new Message(locate(problem.location()), problem.message(), problem.remedy()))
                .toList();
    }

    private Position locate(Location location) {
        return new Position(toLabel(Path.of(location.file())), location.line());
    }

    /** A built-in pack's file goes by that pack's id and its name, and any other by the path from this pack's folder. */
    private String toLabel(Path file) {
        if (file.startsWith(folder) && !file.equals(folder)) {
            return Location.nameOf(folder.relativize(file));
        } else if (file.startsWith(BuiltInPacks.root())) {
            return Location.nameOf(BuiltInPacks.root().relativize(file)).replaceFirst("/", ": ");
        }
        Path absoluteDirectory = folder.toAbsolutePath().normalize();
        Path absoluteFile = file.toAbsolutePath().normalize();
        return Location.nameOf(
                Files.isRegularFile(absoluteFile) && Objects.equals(absoluteDirectory.getRoot(), absoluteFile.getRoot())
                        ? absoluteDirectory.relativize(absoluteFile)
                        : file);
    }
}
