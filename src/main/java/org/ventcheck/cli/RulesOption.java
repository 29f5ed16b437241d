package org.ventcheck.cli;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Checker;
import org.ventcheck.io.UserCache;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.pack.load.PackFiles;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The choice of rule pack. */
class RulesOption {
    @Option(
            names = "--rules",
            paramLabel = "DIR",
            description = "A rule pack's folder. Default: the built-in no-m1771.")
    @Nullable
    Path folder;

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    /** It holds for every pack that the command runs, however the command came by it. */
    @Option(
            names = "--no-cache",
            defaultValue = "false",
            description = "Compile the rules afresh, and neither read nor write the cache.")
    void noCache(boolean afresh) {
        UserCache.switchOff(afresh);
    }

    ConsoleStreams getStreams() {
        return ((ExecutableCommand.Factory)
                        Objects.requireNonNull(command).commandLine().getFactory())
                .streams();
    }

    Pack pack() {
        return getStreams().printWarnings(Checker.pack(folder));
    }

    Checker checker() {
        return new Checker(pack());
    }

    PackFiles files() {
        return PackFiles.read(
                folder == null ? BuiltInPacks.root().resolve(BuiltInPacks.DEFAULT) : BuiltInPacks.locate(folder));
    }
}
