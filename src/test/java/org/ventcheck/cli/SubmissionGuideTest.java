package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the guide as it is written: its excerpts are the example's, and its commands print what it shows. */
class SubmissionGuideTest {
    private static final Path EXAMPLE = Path.of("facilities/field-centre");
    private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w+)\\n(.*?)```");

    @Test
    void leadsFromTheExportsToTheZip(@TempDir Path folder) throws IOException {
        StringBuilder example = new StringBuilder();
        try (Stream<Path> files = Files.walk(EXAMPLE)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(EXAMPLE.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                example.append(Files.readString(Files.copy(file, copy)));
            }
        }
        String printed = "";
        for (Matcher block = BLOCK.matcher(Files.readString(Path.of("docs/handing-in.md"))); block.find(); ) {
            List<String> lines = block.group(2).lines().map(String::strip).toList();
            switch (block.group(1)) {
                case "sh" ->
                    printed = lines.stream().map(line -> run(line, folder)).collect(Collectors.joining());
                case "text" -> assertThat(printed).contains(lines);
                default -> assertThat(example).contains(lines);
            }
        }
        assertThat(folder.resolve("centre.zip")).exists();
    }

    private static String run(String line, Path folder) {
        Cli run = Cli.run(Stream.of(line.split(" ", -1))
                .skip(1)
                .map(word -> word.contains(".") ? folder.resolve(word) : word)
                .toArray());
        assertThat(run.exit()).as(line + run.err()).isZero();
        return run.out() + run.err();
    }
}
