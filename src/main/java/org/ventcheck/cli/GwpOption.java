package org.ventcheck.cli;

import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Checker;
import org.ventcheck.check.GwpCalculator;
import org.ventcheck.pack.Pack;
import picocli.CommandLine.Option;

/** The choice of warming potentials. */
final class GwpOption {
    @Option(
            names = "--gwp",
            paramLabel = "SET",
            description = "The warming potentials for CO2-equivalent: ar4 (the default), ar5, ar6, ar6-20, gtp10-no,"
                    + " or a set of the pack's own.")
    @Nullable
    String set;

    /** The set that was asked for, or the pack's default. */
    String of(Pack pack) {
        return GwpCalculator.choose(set, pack);
    }

    Checker applyTo(Checker checker) {
        return checker.withGwp(set);
    }
}
