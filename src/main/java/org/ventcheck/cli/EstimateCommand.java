package org.ventcheck.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ventcheck.check.Checker;
import org.ventcheck.check.FileOutcome;
import org.ventcheck.estimate.Estimator;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.PackKind;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.report.ReportWriter;
import org.ventcheck.report.estimate.EstimateReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ventcheck estimate}. It exits with 0 whatever the figures, and whatever the packs lack. */
@Command(
        description = {
            "Estimate facilities by the other published methods, side by side.",
            "Oil and gas under 'production' are enough to start with; the report says what more each pack needs."
        },
        footer = "%nExamples:%n  ventcheck estimate facilities/fpso.yaml --out estimate.html"
                + "%n  ventcheck estimate facilities/fpso.yaml --with emep-1999,ipcc-2006")
final class EstimateCommand extends ExecutableCommand {
    private static final Location WITH = Location.wholeFile("--with");

    @Mixin
    FacilityPaths paths = new FacilityPaths(this);

    @Option(
            names = "--with",
            paramLabel = "PACK",
            split = ",",
            description = "Estimating packs, each a built-in one's id or a folder. Default: all the built-in ones,"
                    + " which 'ventcheck calc' lists.")
    List<String> with = new ArrayList<>();

    @Option(names = "--working", description = "In text, show how every figure arose.")
    boolean working;

    @Mixin
    RulesOption rules = new RulesOption();

    @Mixin
    GwpOption gwp = new GwpOption();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() throws IOException {
        if (!paths.find(null)) {
            return ExitCode.BAD_INPUT;
        }
        Checker checker = rules.checker();
        List<Pack> packs = packs(checker.pack());
        packs.forEach(gwp::of);
        Estimator estimator = Estimator.of(checker, packs, gwp.of(packs.get(0)));
        output.write(streams, paths.files(), to -> {
            ReportWriter<FileOutcome> report = new EstimateReport(estimator.basis(), working).open(to);
            paths.each(estimator::estimate, report::write);
            report.finish();
        });
        return paths.exitCode(ExitCode.OK);
    }

    /** The pack that judges is always shown, so naming it changes nothing. */
    private List<Pack> packs(Pack judging) {
        Map<String, Pack> packs = new LinkedHashMap<>();
        for (String name : with) {
            Pack pack = streams.printWarnings(PackLoader.find(name.strip(), WITH, PackKind.ESTIMATE));
            if (pack.id().equals(judging.id())) {
                continue;
            }
            if (!pack.is(PackKind.ESTIMATE) || !pack.hasMethods()) {
                throw new BadInputException(
                        WITH, "the pack " + pack.id() + " has no method to estimate by", "name an estimating pack");
            }
            Pack namesake = packs.putIfAbsent(pack.id(), pack);
            if (namesake != null && !namesake.sha256().equals(pack.sha256())) {
                throw new BadInputException(WITH, "two packs have the id " + pack.id(), "change one's pack.yaml");
            }
        }
        if (packs.isEmpty() && !with.isEmpty()) {
            throw new BadInputException(WITH, "no estimating pack is named", "name one, or leave --with out");
        }
        return with.isEmpty() ? Estimator.builtIn() : List.copyOf(packs.values());
    }
}
