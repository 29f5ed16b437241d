package org.ventcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ventcheck.authoring.impact.ImpactAnalyzer;
import org.ventcheck.authoring.impact.ImpactResult;
import org.ventcheck.check.Checker;
import org.ventcheck.pack.Pack;
import org.ventcheck.report.Format;
import org.ventcheck.report.impact.ImpactReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ventcheck rules impact}. It exits with 0 whatever the verdicts. */
@Command(
        name = "impact",
        description = "Check the same facilities under two packs, and show what changes.",
        footer = "%nExample:%n  ventcheck rules impact facilities/ --rules proposal --as-year 2026")
final class RulesImpactCommand extends ExecutableCommand {
    @Mixin
    FacilityPaths paths = new FacilityPaths(this);

    @Option(names = "--rules", paramLabel = "DIR", required = true, description = "The proposal's folder.")
    Path proposal = Path.of("");

    @Option(
            names = "--against",
            paramLabel = "DIR",
            description = "The pack to compare with. Default: the one that the proposal extends, else no-m1771.")
    @Nullable
    Path against;

    @Option(
            names = "--as-year",
            paramLabel = "YEAR",
            description = "Apply this year's rules, of both packs, to every file. Default: each file's own year.")
    @Nullable
    Integer asYear;

    @Option(names = "--with", paramLabel = "PACK", split = ",", description = PackOptions.WITH_HELP)
    List<String> dutyNames = List.of();

    @Option(names = "--register", paramLabel = "FILE", description = CheckerOptions.REGISTER_HELP)
    @Nullable
    Path registerFile;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() throws IOException {
        if (output.chosen(streams) == Format.SARIF) {
            throw Format.noSarif("an impact study");
        }
        if (!paths.find(registerFile)) {
            return ExitCode.BAD_INPUT;
        }
        Checker proposed = Checker.trying(streams.printWarnings(Checker.pack(proposal)));
        Checker inForce = against == null
                ? ImpactAnalyzer.baseline(proposed)
                : Checker.trying(streams.printWarnings(Checker.pack(against)));
        List<Pack> dutyPacks = PackOptions.findDutyPacks(dutyNames, streams);
        proposed = CheckerOptions.applyRegister(proposed.with(dutyPacks), registerFile);
        // The register may name a finding that only the proposal has, so it is read by that pack alone.
        ImpactAnalyzer study = new ImpactAnalyzer(
                inForce.with(dutyPacks).withRegister(proposed.basis().register()), proposed, asYear);
        paths.each(study::compare, study::add);
        ImpactResult impact = study.result();
        impact.unreadable().forEach(file -> paths.report(file.problems()));
        output.write(streams, paths.listInputs(), new ImpactReport(impact)::write);
        return paths.exitCode(ExitCode.OK);
    }
}
