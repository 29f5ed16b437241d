package org.ventcheck.cli;

import java.util.List;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.PackKind;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.problem.Location;
import picocli.CommandLine.Option;

/** The method pack, and the packs of duties that are evaluated beside it. */
class PackOptions extends RulesOption {
    static final String WITH_HELP = "Packs of duties that each give a verdict too: a built-in one's id, or a folder.";

    @Option(names = "--with", paramLabel = "PACK", split = ",", description = WITH_HELP)
    List<String> dutyNames = List.of();

    static List<Pack> findDutyPacks(List<String> names, ConsoleStreams streams) {
        return names.stream()
                .map(name -> PackLoader.find(name.strip(), Location.wholeFile("--with"), PackKind.DUTIES))
                .map(streams::printWarnings)
                .toList();
    }

    List<Pack> findDutyPacks() {
        return findDutyPacks(dutyNames, getStreams());
    }

    /** The method pack, which also reads and writes the sections of the packs of duties. */
    Pack loadPackWithDuties() {
        return dutyNames.isEmpty() ? pack() : checker().with(findDutyPacks()).pack();
    }
}
