package org.ventcheck.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Checker;
import org.ventcheck.input.InputFile;
import org.ventcheck.input.RegisterReader;
import picocli.CommandLine.Option;

/** The packs and the register that files are checked against. */
final class CheckerOptions extends PackOptions {
    static final String REGISTER_HELP = "The regulator's approvals and waivers.";

    @Option(names = "--register", paramLabel = "FILE", description = REGISTER_HELP)
    @Nullable
    Path registerFile;

    static Checker applyRegister(Checker checker, @Nullable Path file) {
        return file == null ? checker : checker.withRegister(RegisterReader.read(InputFile.read(file), checker.pack()));
    }

    Checker createChecker() {
        return applyRegister(checker().with(findDutyPacks()), registerFile);
    }
}
