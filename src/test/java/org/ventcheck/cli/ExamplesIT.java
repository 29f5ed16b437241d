package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ventcheck.testing.Fixtures;
import org.ventcheck.testing.ProcessRunner;

/** The example facilities, through the launcher and the packaged jar. */
class ExamplesIT {
    private static final double TOLERANCE_PERCENT = 0.01;

    /** The expected files come from a separate calculation of the method, to six figures. */
    @ParameterizedTest
    @CsvSource({"fpso, 0", "platform-with-faults, 1", "shelf-2014, 1"})
    void givesTheExpectedResult(String name, int exit) throws IOException {
        JsonNode expected = new ObjectMapper()
                .readTree(Path.of("src/test/resources/expected", name + ".expected.json")
                        .toFile());
        Cli run = ProcessRunner.ventcheck("check", "facilities/" + name + ".yaml", "--format", "json");
        JsonNode actual = run.json().at("/facilities/0");

        assertThat(run.exit()).isEqualTo(exit);
        assertThat(run.err()).isEmpty();
        for (String key : List.of("id", "year", "verdict", "complete", "totals", "mark_up", "sources")) {
            holds(actual.get(key), expected.get(key), key);
        }
        assertThat(findings(actual)).containsExactlyInAnyOrderElementsOf(findings(expected));
    }

    private static void holds(JsonNode actual, JsonNode expected, String path) {
        if (expected.isObject()) {
            expected.properties()
                    .forEach(key -> holds(actual.path(key.getKey()), key.getValue(), path + "." + key.getKey()));
        } else if (expected.isArray()) {
            assertThat(actual.size()).as(path).isEqualTo(expected.size());
            for (int i = 0; i < expected.size(); i++) {
                holds(actual.get(i), expected.get(i), path + "[" + i + "]");
            }
        } else if (expected.isFloatingPointNumber()) {
            assertThat(actual.isNumber()).as(path).isTrue();
            assertThat(actual.asDouble()).as(path).isCloseTo(expected.asDouble(), withinPercentage(TOLERANCE_PERCENT));
        } else {
            assertThat(actual).as(path).isEqualTo(expected);
        }
    }

    /** The families of findings that the expected files cover. */
    private static List<String> findings(JsonNode facility) {
        return facility.get("findings")
                .valueStream()
                .filter(finding -> finding.get("id").asText().matches("(survey|disposal|method|data|claim)\\..*"))
                .map(finding -> finding.get("id").asText() + " "
                        + finding.path(finding.hasNonNull("source") ? "source" : "type")
                                .asText(""))
                .toList();
    }

    @Test
    void jsonIsTheSameUnderAnyLocaleAndTimeZone() {
        String plain = json("-Duser.language=en -Duser.country=US -Duser.timezone=UTC");
        assertThat(plain).contains("example-platform");
        assertThat(json("-Duser.language=nb -Duser.country=NO -Duser.timezone=Europe/Oslo -Dfile.encoding=ISO-8859-1"))
                .isEqualTo(plain);
        assertThat(json("-Duser.language=tr -Duser.country=TR -Duser.timezone=Pacific/Kiritimati"))
                .isEqualTo(plain);
    }

    private static String json(String options) {
        return ProcessRunner.run(
                        ProcessRunner.LAUNCHER,
                        Path.of("."),
                        Map.of("VENTCHECK_OPTS", options),
                        "check",
                        "facilities",
                        "--format",
                        "json")
                .out();
    }

    @Test
    void launcherWorksFromAnyFolderThroughASymlinkAndLogsOnlyWhenAsked(@TempDir Path folder) throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("a link"), ProcessRunner.LAUNCHER);
        Files.copy(Path.of("facilities/rig.yaml"), folder.resolve("my rig.yaml"));

        Cli quiet = ProcessRunner.run(link, folder, Map.of(), "check", "my rig.yaml");
        Cli verbose = ProcessRunner.run(link, folder, Map.of(), "check", "my rig.yaml", "--verbose");

        assertThat(quiet.exit()).isZero();
        assertThat(quiet.out()).contains("conforms to no-m1771 2.0").doesNotContain("\u001b");
        assertThat(quiet.err()).isEmpty();
        assertThat(verbose.out()).isEqualTo(quiet.out());
        assertThat(verbose.err()).contains("my rig.yaml");
    }

    @Test
    void aNameThatFitsABuiltInPackAndAFolderIsRefused(@TempDir Path folder) {
        Fixtures.write(folder, "uk-eems/pack.yaml", "{format: 1, id: copy, version: '2', extends: uk-eems}");
        Fixtures.write(folder, "no-m1771/a.txt", "no pack");

        for (String command : List.of("rules lint --rules uk-eems", "calc uk-eems/component-leaks")) {
            Cli run = ProcessRunner.run(ProcessRunner.LAUNCHER, folder, Map.of(), (Object[]) command.split(" "));
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.err()).contains("write ./uk-eems");
        }
        assertThat(lint(folder, "./uk-eems")).contains("copy 2: no faults");
        assertThat(lint(folder, "no-m1771")).contains("no-m1771 2.0: no faults");
        assertThat(lint(Path.of("rules"), "uk-eems")).contains("uk-eems 2.0: no faults");
    }

    private static String lint(Path folder, String pack) {
        return ProcessRunner.run(ProcessRunner.LAUNCHER, folder, Map.of(), "rules", "lint", "--rules", pack)
                .out();
    }
}
