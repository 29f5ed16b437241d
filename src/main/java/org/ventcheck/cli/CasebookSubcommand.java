package org.ventcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.Casebook;
import org.ventcheck.casebook.RuleTrust;
import org.ventcheck.casebook.store.AuditStamp;
import org.ventcheck.casebook.store.CorruptCasebookException;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Problem;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What every command on a casebook has: the book, and leave to run the rules in it. */
abstract class CasebookSubcommand extends ExecutableCommand {
    static final Path DEFAULT_FILE = Path.of("casebook.sqlite");

    @Option(names = "--book", paramLabel = "FILE", order = 90, description = "The casebook. Default: casebook.sqlite.")
    Path file = DEFAULT_FILE;

    @Option(
            names = "--trust-rules",
            order = 91,
            description = "Run the book's rules even if this installation does not have them.")
    boolean trusted;

    abstract int run(Casebook book) throws IOException;

    /** How far the book's rules are trusted unless the user says that they all are. */
    RuleTrust getDefaultTrust() {
        return RuleTrust.REMEMBERED;
    }

    @Override
    public final Integer call() throws IOException {
        try {
            return run(new Casebook(file, trusted ? RuleTrust.ALL : getDefaultTrust()));
        } catch (CorruptCasebookException e) {
            throw e.at(file);
        }
    }

    /** Reads a day as a facility file may spell it. */
    static final class DateConverter implements CommandLine.ITypeConverter<LocalDate> {
        @Override
        public LocalDate convert(String text) {
            try {
                return AuditStamp.day(text, "the date");
            } catch (BadInputException e) {
                Problem problem = e.problems().get(0);
                throw new CommandLine.TypeConversionException(problem.message() + "; " + problem.remedy());
            }
        }
    }

    /** Who acts, and on which day. */
    static final class AuditOptions {
        @Option(names = "--by", paramLabel = "NAME", order = 80, description = "Your name. Default: your login.")
        @Nullable
        String by;

        @Option(
                names = "--on",
                paramLabel = "DATE",
                order = 81,
                converter = DateConverter.class,
                description = "The day, such as 2025-03-15. Default: today.")
        @Nullable
        LocalDate on;

        AuditStamp toStamp() {
            return AuditStamp.of(by, on);
        }
    }
}
