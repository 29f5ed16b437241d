package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ventcheck.pack.StatusPrecedence;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.testing.Directories;
import org.ventcheck.testing.ExtendingPackFixture;
import org.ventcheck.testing.Fixtures;

/** The pack, not Java, says whether a type was answered and which of two duplicates counts. */
class PackJudgementsTest {
    @TempDir
    Path folder;

    private Path file(String name, int year, String rest) {
        return Fixtures.write(
                        folder,
                        "files/" + name + ".yaml",
                        "format: 1\nfacility: {id: a, type: rig}\nyear: " + year + "\n" + rest)
                .getParent();
    }

    private static String drilling(int wellbores) {
        return "sources: [{type: drilling, to: vent, data: {wellbores: " + wellbores + "}}]\n";
    }

    private Path duplicates() {
        file("a", 2024, drilling(8));
        file("b", 2024, drilling(400));
        file("c", 2024, drilling(4));
        return file("d", 2024, drilling(40));
    }

    private ExtendingPackFixture counting(String word) {
        return ExtendingPackFixture.in(folder)
                .with(
                        "parameters/a.yaml",
                        "fleet-duplicate.counts: {values: [{from: 2024, value: [" + word + "], cite: Test}]}");
    }

    private static List<String> names(Iterable<JsonNode> files) {
        List<String> names = new ArrayList<>();
        files.forEach(file -> names.add(Path.of(file.asText()).getFileName().toString()));
        return names;
    }

    private static List<String> counted(Cli fleet) {
        return names(fleet.json().findParents("counted").stream()
                .filter(entry -> entry.get("counted").asBoolean())
                .map(entry -> entry.get("file"))
                .toList());
    }

    @ParameterizedTest
    @CsvSource({"largest, b.yaml", "smallest, c.yaml", "first, a.yaml", "last, d.yaml"})
    void theFleetCountsTheDuplicateThatThePackChooses(String word, String file) {
        assertThat(counted(counting(word).run("fleet", duplicates(), "--format", "json")))
                .containsExactly(file);
    }

    /** A copy of the built-in method in {@code format}, without the two word lists that Java reads. */
    private Path copyMethodWithoutWordLists(int format) throws IOException {
        Path copy = Directories.copy(Path.of("rules/no-m1771"), folder.resolve("copy"));
        Path parameters = copy.resolve("parameters/fleet.yaml");
        Files.writeString(
                parameters, Files.readString(parameters).replaceFirst("(?m)^fleet-duplicate.counts:\\R(  .*\\R)+", ""));
        Files.delete(copy.resolve("parameters/cut-year.yaml"));
        Path manifest = copy.resolve("pack.yaml");
        Files.writeString(manifest, Files.readString(manifest).replace("format: 2", "format: " + format));
        return copy;
    }

    @Test
    void aFormat1MethodWithoutTheWordListsGetsTheValuesThatItImplied() throws IOException {
        Path copy = copyMethodWithoutWordLists(1);

        assertThat(PackLoader.load(copy)
                        .latest()
                        .parameters()
                        .get(StatusPrecedence.PARAMETER)
                        .words())
                .containsExactly("unquantified", "quantified", "mark-up", "covered", "no-emission");
        assertThat(counted(Cli.run("fleet", duplicates(), "--rules", copy, "--format", "json")))
                .containsExactly("b.yaml");
    }

    @Test
    void aFormat2MethodWithoutTheWordListsIsRefused() throws IOException {
        Cli run = Cli.run("rules", "lint", "--rules", copyMethodWithoutWordLists(2));

        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err())
                .contains(
                        "needs the parameter 'fleet-duplicate.counts', which has no value (from 2014)",
                        "needs the parameter 'cut-year.status'");
    }

    @Test
    void anImpactStudyCountsOneDuplicate() {
        JsonNode impact = counting("largest")
                .run("rules", "impact", duplicates(), "--format", "json")
                .json();

        assertThat(impact.get("compared").asInt()).isOne();
        assertThat(impact.at("/after/methane_t").asDouble())
                .isCloseTo(100, within(1e-9)); // 400 × 0.25 t, and no source takes the mark-up
        assertThat(names(impact.get("duplicates"))).containsExactly("a.yaml", "c.yaml", "d.yaml");
    }

    @Test
    void anImpactStudyShowsWhatCountingAnotherDuplicateDoes() {
        ExtendingPackFixture pack = counting("smallest");
        JsonNode impact =
                pack.run("rules", "impact", duplicates(), "--format", "json").json();

        assertThat(impact.at("/delta/methane_t").asDouble())
                .isCloseTo(-99, within(1e-9)); // (4 − 400) × 0.25 t, and no source takes the mark-up
        assertThat(pack.run("rules", "impact", duplicates()).out()).contains("Left out as a duplicate:");
    }

    @Test
    void lintRefusesAWordThatChoosesNothing() {
        Cli run = counting("newest").run("rules", "lint");

        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err()).contains("a.yaml:1", "write largest, smallest, first or last");
    }

    @Test
    void aTypeHasVanishedIfThePackTakesSilenceForAbsence() {
        file("a", 2023, drilling(400));
        Path files = file("b", 2024, "");
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder)
                .manifest("rules: {Any other type is unanswered: {off: true}}")
                .with(
                        "survey/a.drl",
                        ExtendingPackFixture.rule(
                                "Silence is absence",
                                "$q : Question(sources == 0, !declaredAbsent, asked)",
                                "insert($q.absent());"));

        assertThat(Cli.run("fleet", files, "--format", "json").out())
                .contains("survey.unanswered")
                .doesNotContain("fleet.source-vanished");
        assertThat(pack.run("fleet", files, "--format", "json").out()).contains("fleet.source-vanished");
    }

    @Test
    void aTypeHasNotVanishedIfThePackRefusesTheAnswer() {
        file("a", 2023, drilling(400));
        Path files = file("b", 2024, "absent: [drilling]");
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder)
                .manifest(
                        "rules: {\"A type is absent if the file says so, or if the survey does not ask for it\": {off: true}}")
                .with(
                        "survey/a.drl",
                        ExtendingPackFixture.rule(
                                "A bare no is no answer",
                                "$q : Question(sources == 0, declaredAbsent || !asked)",
                                "insert($q.unanswered());"));

        assertThat(Cli.run("fleet", files, "--format", "json").out()).contains("fleet.source-vanished");
        assertThat(pack.run("fleet", files, "--format", "json").out())
                .contains("survey.unanswered")
                .doesNotContain("fleet.source-vanished");
    }
}
