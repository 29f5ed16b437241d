package org.ventcheck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Checker;
import org.ventcheck.estimate.CalcArgumentParser;
import org.ventcheck.estimate.Calculator;
import org.ventcheck.estimate.Estimator;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Method;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.PackKind;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Names;
import org.ventcheck.report.document.PlainReport;
import org.ventcheck.report.estimate.CalcReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ventcheck calc}. */
@Command(
        description = "Run one method of any pack, and show its working. With no inputs, list what the method takes;"
                + " with no method, list the methods.",
        footer = "%nExample:%n  ventcheck calc ipcc-2006/combustion fuel=diesel mass=\"1200 t\"")
final class CalcCommand extends ExecutableCommand {

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "PACK/METHOD",
            description = "A built-in pack's id or a pack's folder, and one of its methods.")
    @Nullable
    String name;

    @Parameters(index = "1..*", paramLabel = "KEY=VALUE", description = "The method's inputs, each with its unit.")
    List<String> inputs = new ArrayList<>();

    @Mixin
    ListingFormatOption format = new ListingFormatOption();

    @Option(
            names = "--year",
            paramLabel = "YEAR",
            description = "The reporting year. Default: the pack's latest rules, and a year of 365 days.")
    @Nullable
    Integer year;

    @Mixin
    GwpOption gwp = new GwpOption();

    @Override
    public Integer call() throws IOException {
        buildReport().write(streams.out(), streams.terminal(), format.isJson());
        return ExitCode.OK;
    }

    private PlainReport buildReport() {
        if (name == null) {
            return CalcReport.listMethods(builtIn());
        }
        int slash = name.lastIndexOf('/');
        if (slash < 0 || Files.isDirectory(Path.of(name))) {
            refuseMethodWithoutPack(name);
            if (!inputs.isEmpty()) {
                throw new BadInputException(
                        CalcArgumentParser.HERE,
                        "no method is named",
                        "write PACK/METHOD; 'ventcheck calc' lists them");
            }
            Pack pack = streams.printWarnings(PackLoader.find(name, CalcArgumentParser.HERE, PackKind.ESTIMATE));
            if (!pack.hasMethods()) {
                throw new BadInputException(
                        CalcArgumentParser.HERE,
                        "the pack " + pack.id() + " has no methods",
                        "'ventcheck calc' lists those that have");
            }
            return CalcReport.listMethods(List.of(pack));
        }
        Pack pack = streams.printWarnings(
                PackLoader.find(name.substring(0, slash), CalcArgumentParser.HERE, PackKind.ESTIMATE));
        Edition edition = Calculator.edition(pack, year);
        Method method = Calculator.method(edition, name.substring(slash + 1), CalcArgumentParser.HERE);
        return inputs.isEmpty()
                ? CalcReport.listInputs(pack, method)
                : CalcReport.showResult(
                        Calculator.of(pack, edition, gwp.of(pack)).run(method, CalcArgumentParser.read(inputs)));
    }

    private static List<Pack> builtIn() {
        return Stream.concat(Stream.of(Checker.pack(null)), Estimator.builtIn().stream())
                .toList();
    }

    private static void refuseMethodWithoutPack(String name) {
        if (Files.isDirectory(Path.of(name))) {
            return;
        }
        String method = Names.fold(name);
        List<String> whole = builtIn().stream()
                .filter(pack -> pack.latest().catalogue().methods().containsKey(method))
                .map(pack -> pack.id() + "/" + method)
                .toList();
        if (!whole.isEmpty()) {
            throw new BadInputException(
                    CalcArgumentParser.HERE,
                    "the method " + Names.quote(name) + " needs its pack",
                    "write " + String.join(" or ", whole));
        }
    }
}
