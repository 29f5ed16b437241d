package org.ventcheck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.AutoComplete;

/** A step of the build: writes the completion script for Bash and Zsh from the commands' own definitions. */
public final class CompletionScriptWriter {
    private static final Pattern CHOICES = Pattern.compile("(?<=_args=\\()[^)]+");

    private CompletionScriptWriter() {}

    /** Takes the path to write. */
    public static void main(String[] arguments) throws IOException {
        Logging.start(false);
        Files.writeString(Path.of(arguments[0]), script());
    }

    /** The choices are offered in lower case, as the manual spells them, though they are enum constants. */
    static String script() {
        ConsoleStreams none = ConsoleStreams.silent();
        return CHOICES.matcher(AutoComplete.bash("ventcheck", RootCommand.commandLine(none)))
                .replaceAll(choices -> Matcher.quoteReplacement(choices.group().toLowerCase(Locale.ROOT)));
    }
}
