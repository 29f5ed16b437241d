package org.ventcheck.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ventcheck.cli.Cli;
import org.ventcheck.report.Format;
import org.ventcheck.testing.Fixtures;

/** {@code ventcheck diff}. */
class DiffTest {
    private static final Path FPSO = Path.of("facilities/fpso.yaml");
    private static final Path RONDO = Path.of("facilities/fleet/2024/rondo.yaml");

    @TempDir
    Path folder;

    private static JsonNode diff(Path older, Path newer) {
        Cli run = Cli.run("diff", older, newer, "--format", "json");
        assertThat(run.exit()).as(run.err()).isZero();
        return run.json();
    }

    private Path edited(Path file, String... pairs) throws IOException {
        String text = Files.readString(file);
        for (int i = 0; i < pairs.length; i += 2) {
            assertThat(text).contains(pairs[i]);
            text = text.replace(pairs[i], pairs[i + 1]);
        }
        return Fixtures.write(folder, "new.yaml", text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "xlsx", "csv"})
    void theFormatIsNoDifference(String format) {
        for (Path original : List.of(FPSO, RONDO, Path.of("facilities/platform-with-faults.yaml"))) {
            Path converted = folder.resolve(original.getFileName() + "." + format);
            assertThat(Cli.run("convert", original, converted).exit()).isZero();

            JsonNode diff = diff(original, converted);

            assertThat(List.of("inputs", "sources", "opened", "closed"))
                    .allSatisfy(key -> assertThat(diff.path(key)).as(key).isEmpty());
        }
    }

    @Test
    void aChangedRowOfALogIsSetBesideItselfAndItsPlaceNamesTheLog() throws IOException {
        Path centre = Path.of("facilities/field-centre");
        for (String name : List.of("centre.yaml", "readings/vent.csv", "readings/water.csv", "logs/flare.csv")) {
            Fixtures.write(
                    folder,
                    name,
                    Files.readString(centre.resolve(name))
                            .replaceFirst("F-1,.*\\R", "")
                            .replace("11:59,19000", "11:59,29000"));
        }

        Cli run = Cli.run("diff", centre.resolve("centre.yaml"), folder.resolve("centre.yaml"), "--format", "csv");

        assertThat(run.out().lines().filter(line -> line.contains("29000 Sm3/d") || line.contains("F-")))
                .hasSize(3)
                .anyMatch(line -> line.matches(".*19000 Sm3/d.*flare.csv, line 3.*29000 Sm3/d.*flare.csv, line 2.*"))
                .noneMatch(line -> line.contains("F-2"));
    }

    @Test
    void layoutSpellingAndUnitsAreNoDifference() throws IOException {
        Path other = edited(
                RONDO,
                "  - {type: oil-tanks, to: vent}\n",
                "",
                "sources:\n",
                "sources:\n  # Moved up.\n  - {to: Vent, type: Oil tanks, id: oil-tanks}\n",
                "119 min",
                "7140 s",
                "methane: 83",
                "C1: 83.0",
                "44.1 t",
                "44 100 kg");

        assertThat(diff(RONDO, other).path("inputs")).isEmpty();
    }

    @Test
    void itShowsInputsWithBothPlacesTonnesAndFindings() throws IOException {
        Path newer = edited(
                RONDO,
                "format: 1\n",
                "format: 1\n\n",
                "9.66 t ± 40 %",
                "12 t ± 20 %",
                "11.4 t ± 40 %",
                "11.4 t ± 20 %");

        JsonNode diff = diff(RONDO, newer);

        assertThat(diff.path("inputs").findValuesAsText("path"))
                .containsExactly(
                        "sources.seal-oil-holding-tank.data.methane", "sources.seal-oil-holding-tank.data.nmvoc");
        assertThat(diff.at("/inputs/0").findValuesAsText("value")).containsExactly("9.66 t ± 40 %", "12 t ± 20 %");
        assertThat(diff.at("/inputs/0").findValuesAsText("line")).containsExactly("30", "31");
        assertThat(diff.path("sources").findValuesAsText("id")).containsExactly("seal-oil-holding-tank");
        assertThat(diff.at("/sources/0/delta/methane_t").asDouble()).isCloseTo(12 - 9.66, within(1e-9));
        assertThat(diff.at("/delta/methane_t").asDouble()).isCloseTo((12 - 9.66) * 1.01, within(1e-9));
        assertThat(diff.path("closed").findValuesAsText("id")).containsExactly("method.too-uncertain");
        assertThat(diff(newer, RONDO).path("opened").findValuesAsText("id")).containsExactly("method.too-uncertain");
    }

    @Test
    void anInsertedRowIsOneChange() throws IOException {
        JsonNode inputs = diff(RONDO, edited(RONDO, "events: [", "events: [{volume: 100 Sm3}, "))
                .path("inputs");

        assertThat(inputs.findValuesAsText("path")).containsExactly("sources.flare-extinguished.data.events.1.volume");
        assertThat(inputs.at("/0/old").isNull()).isTrue();
    }

    @Test
    void aFigureThatWasUnknownIsNotShownAsZero() {
        JsonNode diff = diff(RONDO, Path.of("docs/replies/rondo.yaml"));

        assertThat(diff.at("/sources/0/id").asText()).isEqualTo("teg-regenerator");
        assertThat(diff.at("/sources/0/before/methane_t").isNull()).isTrue();
        assertThat(diff.path("complete").asBoolean()).isFalse();
    }

    @Test
    void itComesInEveryFormatButSarifAndNamesAnUnreadableFile() throws IOException {
        Path newer = edited(RONDO, "name: Rondo", "name: '<i>=Rondo'");
        for (Format format : Format.values()) {
            assertThat(Cli.run("diff", RONDO, newer, "--out", folder.resolve("d." + format.extension()))
                            .exit())
                    .isEqualTo(format == Format.SARIF ? 2 : 0);
        }
        assertThat(folder.resolve("d.html"))
                .content()
                .contains("&lt;i&gt;=Rondo")
                .doesNotContain("<i>=");

        Cli bad = Cli.run("diff", RONDO, edited(RONDO, "119 min", "119 mni"));
        assertThat(bad.exit()).isEqualTo(2);
        assertThat(bad.err()).contains("new.yaml:33");
    }
}
