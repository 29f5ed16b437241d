package org.ventcheck.cli;

import org.ventcheck.problem.BadInputException;
import picocli.CommandLine.Parameters;

/** Tells whoever names a pack as {@code rules new} takes it that the other commands take it with {@code --rules}. */
final class PositionalPackArgumentValidator {
    @Parameters(hidden = true, arity = "0..1")
    String given = "";

    void refuse() {
        if (!given.isEmpty()) {
            throw new BadInputException(given, "a pack is named with --rules", "write --rules " + given);
        }
    }
}
