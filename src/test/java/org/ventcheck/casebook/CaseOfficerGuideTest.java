package org.ventcheck.casebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.cli.Cli;
import org.ventcheck.testing.CasebookFixture;

/** Works through the case officer's guide, and holds each command to the lines that the guide shows for it. */
class CaseOfficerGuideTest {
    private static final Pattern COMMAND = Pattern.compile("(?m)^\\$ ventcheck (.*)\n((?:[^$`].*\n)*)");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

    @TempDir
    Path folder;

    /** What the guide writes in the current folder goes in the test's. */
    private Cli run(String command) {
        List<Object> words = WORD.matcher(command)
                .results()
                .map(word -> word.group(1) == null ? word.group(2) : word.group(1))
                .collect(Collectors.toCollection(ArrayList::new));
        for (int i = 1; i < words.size(); i++) {
            if (List.of("--out", "export").contains(words.get(i - 1))) {
                words.set(i, folder.resolve(words.get(i).toString()));
            }
        }
        return words.get(0).equals("casebook")
                ? CasebookFixture.in(folder).run(words.subList(1, words.size()).toArray())
                : Cli.run(words.toArray());
    }

    @Test
    void theYearGoesAsWritten() throws IOException {
        List<MatchResult> commands = COMMAND.matcher(Files.readString(Path.of("docs/case-officer.md")))
                .results()
                .toList();
        for (MatchResult command : commands) {
            Cli run = run(command.group(1));
            String printed = (run.out() + run.err()).replace(folder + File.separator, "");
            boolean fails =
                    command.group(1).contains("status") || command.group(2).contains("was not closed");

            assertThat(run.exit()).as(command.group(1) + "\n" + printed).isEqualTo(fails ? 1 : 0);
            // The test's longer folder moves the line breaks.
            assertThat(printed.replaceAll("\\s+", " "))
                    .as(command.group(1))
                    .containsSubsequence(
                            Stream.concat(Stream.of(""), command.group(2).lines())
                                    .filter(line -> !line.equals("..."))
                                    .map(line -> line.strip().replaceAll("\\s+", " "))
                                    .toList());
        }

        assertThat(commands).hasSizeGreaterThan(15);
        assertThat(CasebookFixture.in(folder)
                        .finding("rondo", "method.too-uncertain")
                        .path("history")
                        .findValuesAsText("action"))
                .containsExactly("accepted", "reopened", "rejected");
        assertThat(CasebookFixture.in(folder)
                        .finding("legato", "doubt.inert-share")
                        .path("history")
                        .findValuesAsText("action"))
                .containsExactly("asked", "answered", "rejected");
    }
}
