package org.ventcheck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ventcheck.authoring.PackAuthoringService;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.Checker;
import org.ventcheck.check.FileResult;
import org.ventcheck.check.SourceResult;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.estimate.Estimator;
import org.ventcheck.input.InputFile;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Names;
import org.ventcheck.report.TerminalWriter;
import org.ventcheck.report.check.ExplanationWriter;
import org.ventcheck.report.pack.FindingExplanation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code ventcheck explain}. It exits with 0 whatever the verdict. */
@Command(
        description = "Show why each decision was taken and how each figure arose, or what a finding means.",
        footer =
                "%nExample:%n  ventcheck explain facilities/fpso.yaml water-caisson%n  ventcheck explain claim.understated")
final class ExplainCommand extends ExecutableCommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "A facility file, or a finding's id.")
    Path file = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "SOURCE",
            arity = "0..1",
            description = "A source's id or type, or a finding's id. Default: every source, and the totals.")
    @Nullable
    String source;

    @Mixin
    CheckerOptions rules = new CheckerOptions();

    @Override
    public Integer call() throws IOException {
        TerminalWriter out = streams.text();
        if (source == null
                && file.getNameCount() == 1
                && !Files.exists(file)
                && !InputFile.isReadable(file.toString())) {
            Map<String, Pack> owners = indexPacksByFinding();
            String id = matchFindingId(file.toString(), owners.keySet());
            FindingExplanation.write(out, PackAuthoringService.compiled(Objects.requireNonNull(owners.get(id))), id);
            out.flush();
            return ExitCode.OK;
        }
        Checker checker = rules.createChecker();

        FileResult checked = checker.check(file);
        if (checked instanceof UnreadableFile unreadable) {
            throw new BadInputException(unreadable.problems());
        }
        Assessment result = (Assessment) checked;
        ExplanationWriter explanation = new ExplanationWriter(out, result);
        String name = source;
        if (name == null) {
            explanation.writeVerdicts(checker.basis());
            explanation.all();
        } else if (checker.pack().findingIdsInUse().contains(name)) {
            explanation.writeFindings(name);
            Pack owner = checker.pack().further().stream()
                    .filter(pack -> pack.findingIds().contains(name))
                    .findFirst()
                    .orElse(checker.pack());
            FindingExplanation.write(out, owner, name);
        } else {
            List<SourceResult> sources = selectSources(result, name);
            explanation.writeVerdicts(checker.basis());
            for (SourceResult each : sources) {
                explanation.writeSource(each);
            }
        }
        out.flush();
        return ExitCode.OK;
    }

    /** The pack of each finding. The estimating packs are loaded only if they may hold the one that is asked for. */
    private Map<String, Pack> indexPacksByFinding() {
        Map<String, Pack> owners = new LinkedHashMap<>();
        List<Pack> packs = new ArrayList<>(List.of(rules.pack()));
        packs.addAll(rules.findDutyPacks());
        if (rules.folder == null && Names.match(file.toString(), packs.get(0).findingIds()) == null) {
            packs.addAll(BuiltInPacks.ids().stream().map(BuiltInPacks::load).toList());
        }
        packs.sort(Comparator.comparingInt(pack -> pack.layers().size()));
        packs.forEach(pack -> pack.findingIds().forEach(id -> owners.putIfAbsent(id, pack)));
        return owners;
    }

    private static String matchFindingId(String name, Set<String> known) {
        String id = Names.match(name, known);
        if (id == null) {
            throw new BadInputException(name, "there is no such file or finding", Names.suggest(name, known));
        }
        return id;
    }

    private static List<SourceResult> selectSources(Assessment result, String name) {
        List<SourceResult> byId =
                result.sources().stream().filter(each -> each.id().equals(name)).toList();
        List<SourceResult> chosen = byId.isEmpty()
                ? result.sources().stream()
                        .filter(each -> each.source().type().equals(name))
                        .toList()
                : byId;
        if (chosen.isEmpty()
                && Estimator.builtIn().stream()
                        .anyMatch(pack -> pack.findingIds().contains(name))) {
            throw new BadInputException(
                    name,
                    "this is a finding of an estimate, not of a check",
                    "run ventcheck estimate on the file, or ventcheck explain " + name);
        } else if (chosen.isEmpty()) {
            throw new BadInputException(
                    result.file(),
                    "the file has no source " + Names.quote(name),
                    Names.suggest(
                            name,
                            result.sources().stream().map(SourceResult::id).toList()));
        }
        return chosen;
    }
}
