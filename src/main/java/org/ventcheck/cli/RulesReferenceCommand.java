package org.ventcheck.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.ventcheck.authoring.PackAuthoringService;
import org.ventcheck.io.OutputFile;
import org.ventcheck.io.TextDecoder;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.pack.ReferencePages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code ventcheck rules reference}. */
@Command(
        name = "reference",
        description = "Write reference pages, in Markdown, for every built-in pack or for the one that --rules names.",
        footer = "%nExample:%n  ventcheck rules reference docs/reference")
final class RulesReferenceCommand extends ExecutableCommand {
    @Parameters(paramLabel = "DIR", description = "The folder for the pages. Pages written before are replaced.")
    Path folder = Path.of("");

    @Mixin
    RulesOption rules = new RulesOption();

    @Override
    public Integer call() throws IOException {
        List<Pack> packs = rules.folder != null
                ? List.of(PackAuthoringService.compiled(rules.pack()))
                : BuiltInPacks.ids().stream()
                        .sorted(Comparator.comparing(id -> !id.equals(BuiltInPacks.DEFAULT)))
                        .map(BuiltInPacks::load)
                        .toList();
        Map<String, String> pages = ReferencePages.of(packs);
        for (String name : pages.keySet()) {
            Path file = folder.resolve(name);
            if (Files.isRegularFile(file) && !ReferencePages.isOne(TextDecoder.decode(Files.readAllBytes(file)))) {
                throw new BadInputException(
                        file, "this is not a page that Ventcheck wrote", "move it, or name another folder");
            }
        }
        for (Map.Entry<String, String> page : pages.entrySet()) {
            OutputFile.create(folder.resolve(page.getKey()), page.getValue().getBytes(StandardCharsets.UTF_8));
        }
        streams.say("Wrote " + ReportFormatters.count(pages.size(), "page") + " to " + Location.nameOf(folder));
        return ExitCode.OK;
    }
}
