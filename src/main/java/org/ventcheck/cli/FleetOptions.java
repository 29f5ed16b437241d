package org.ventcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Checker;
import org.ventcheck.check.FileOutcome;
import org.ventcheck.fleet.FleetEvaluator;
import org.ventcheck.fleet.FleetResult;
import picocli.CommandLine.Mixin;

/** The files of a fleet and what they are judged by, for the commands that set files beside each other. */
final class FleetOptions {
    @Mixin
    FacilityPaths paths;

    @Mixin
    CheckerOptions rules = new CheckerOptions();

    FleetOptions(ExecutableCommand command) {
        this.paths = new FacilityPaths(command);
    }

    /** Judges the files, and reports those that cannot be read. Null if there is no file at all. */
    @Nullable
    FleetResult judge(UnaryOperator<Checker> adjust) throws IOException {
        if (!paths.find(rules.registerFile)) {
            return null;
        }
        FleetEvaluator fleet = new FleetEvaluator(adjust.apply(rules.createChecker()));
        List<FileOutcome> files = new ArrayList<>();
        paths.<FileOutcome>each(fleet::summarise, files::add);
        return fleet.judge(files);
    }

    /** The files that an output must not overwrite. */
    List<Path> files() {
        return paths.listInputs();
    }
}
