package org.ventcheck.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.authoring.PackAuthoringService;
import org.ventcheck.pack.Pack;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Names;
import org.ventcheck.report.pack.PackList;
import org.ventcheck.report.pack.PackListing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ventcheck rules list}. */
@Command(
        name = "list",
        description =
                "List a pack's rules, parameters, source types, methods and findings, by year and with citations.",
        footer = "%nExample:%n  ventcheck rules list parameters --rules proposal --year 2026")
final class RulesListCommand extends ExecutableCommand {

    @Parameters(
            paramLabel = "WHAT",
            description = "source-types, methods, parameters, findings, phrases, rules or terms. Default: all.")
    List<String> what = new ArrayList<>();

    @Option(names = "--year", paramLabel = "YEAR", description = "Only what applies in this reporting year.")
    @Nullable
    Integer year;

    @Mixin
    ListingFormatOption format = new ListingFormatOption();

    @Mixin
    RulesOption rules = new RulesOption();

    @Override
    public Integer call() throws IOException {
        List<PackListing> listings = what.isEmpty()
                ? List.of(PackListing.values())
                : what.stream().map(RulesListCommand::listing).distinct().toList();
        Pack pack = PackAuthoringService.compiled(rules.pack());
        if (year != null) {
            pack.requireYear(year, "--year");
        }
        new PackList(pack, listings, year).buildReport().write(streams.out(), streams.terminal(), format.isJson());
        return ExitCode.OK;
    }

    private static PackListing listing(String name) {
        List<String> ids = Stream.of(PackListing.values()).map(PackListing::id).toList();
        String id = Names.match(name, ids);
        if (id == null) {
            throw new BadInputException(name, "there is no such list", Names.suggest(name, ids));
        }
        return List.of(PackListing.values()).get(ids.indexOf(id));
    }
}
