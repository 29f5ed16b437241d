package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.testing.Fixtures;

/** Runs the manual's packs and commands as they are written there. */
class PolicyGuideTest {
    private static final Path GUIDE = Path.of("docs/policy-guide.md");
    private static final Path LANGUAGE = Path.of("docs/rule-language.md");
    private static final Pattern FILE =
            Pattern.compile("\\*\\*([\\w-]+/\\S+)\\*\\*\n\n```\\w*\n(.*?)```", Pattern.DOTALL);
    private static final Pattern COMMAND = Pattern.compile("(?m)^\\$ ventcheck (.*)\n((?:[^$`].*\n)*)");

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> everyCommandShowsWhatTheManualSays() throws IOException {
        String text = Files.readString(GUIDE) + Files.readString(LANGUAGE);
        FILE.matcher(text).results().forEach(file -> Fixtures.write(folder, file.group(1), file.group(2)));
        return COMMAND.matcher(text)
                .results()
                .map(command -> DynamicTest.dynamicTest(command.group(1), () -> {
                    String[] words = command.group(1).split(" ");
                    for (int i = 1; i < words.length; i++) {
                        if (words[i - 1].equals("--rules") || words[i - 1].equals("new")) {
                            words[i] = folder.resolve(words[i]).toString();
                        }
                    }
                    Cli run = Cli.run((Object[]) words);

                    assertThat(run.exit()).as(run.out() + run.err()).isZero();
                    command.group(2)
                            .lines()
                            .forEach(line -> assertThat(run.out().lines()).contains(line));
                    assertThat(run.out()).doesNotContain("No case fires", "advice");
                }));
    }

    @Test
    void eachWorkedChangeTakesUnder25Lines() throws IOException {
        Map<String, Long> lines = FILE.matcher(Files.readString(GUIDE))
                .results()
                .filter(file -> !file.group(1).endsWith(".cases.yaml"))
                .collect(Collectors.groupingBy(
                        file -> file.group(1).split("/")[0],
                        Collectors.summingLong(file -> file.group(2).lines().count())));

        assertThat(lines)
                .hasSize(7)
                .allSatisfy((pack, count) -> assertThat(count).as(pack).isLessThan(25));
    }
}
