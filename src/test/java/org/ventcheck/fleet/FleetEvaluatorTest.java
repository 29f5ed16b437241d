package org.ventcheck.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.Checker;
import org.ventcheck.facts.fleet.Change;
import org.ventcheck.input.InputFile;
import org.ventcheck.report.fleet.FleetFormatters;
import org.ventcheck.testing.Fixtures;

class FleetEvaluatorTest {
    private static final List<String> ROUTES =
            List.of("vent", "flare", "recycle", "{vent: 30 %, flare: 70 %}", "{vent: 80 %, recycle: 20 %}");

    private static InputFile file(String name, String id, int year, String rest) {
        return new InputFile(
                name,
                ("format: 1\nfacility: {id: " + id + ", type: fixed}\nyear: " + year + "\n" + rest)
                        .getBytes(StandardCharsets.UTF_8));
    }

    private static InputFile caisson(String id, int year, String water) {
        return file(
                id + year + ".yaml",
                id,
                year,
                "sources: [{type: water-caisson, to: vent, data: {" + water + "upstream-pressure: 2 bara}}]");
    }

    /** From 2024 the factor is 28 g, twice the 14 g before. */
    private static Checker reformed(Path folder) {
        Fixtures.write(folder, "pack.yaml", "{format: 1, id: reform, version: '1', extends: no-m1771}");
        Fixtures.write(
                folder,
                "parameters/water.yaml",
                "produced-water.methane: {values: [{from: 2024, value: 28 g/m3/bar, cite: Test}]}");
        return new Checker(Checker.pack(folder));
    }

    /** 28 t become 56 t by the new factor alone, and 84 t with half as much water again. */
    @Test
    void aNewFactorIsAChangeOfRulesNotOfActivity(@TempDir Path folder) {
        Change change = Fixtures.fleet(
                        reformed(folder),
                        List.of(caisson("a", 2023, "water: 2e6 m3, "), caisson("a", 2024, "water: 3e6 m3, ")))
                .entry("a", 2024, null)
                .fleet()
                .changes()
                .get("water-caisson");
        assertThat(change.rules().of("methane")).isCloseTo(28, within(1e-9));
        assertThat(change.activity().of("methane")).isCloseTo(28, within(1e-9));
        assertThat(change.rules().of("nmvoc")).isZero();
    }

    @Test
    void conflictBetweenOperatorsMakesTheYearIncomplete() {
        FleetResult fleet = Fixtures.fleet(
                Fixtures.CHECKER,
                List.of(file("a.yaml", "x, operator: Alpha", 2024, ""), file("b.yaml", "x, operator: Beta", 2024, "")));

        assertThat(FleetFormatters.incomplete(fleet.years().get(0))).contains("1 file of another operator is left out");
        assertThat(FleetFormatters.leftOut(fleet)).containsExactly("b.yaml (Beta) conflicts with the file of Alpha.");
    }

    private static List<InputFile> invented(Random random) {
        List<InputFile> files = new ArrayList<>();
        for (int facility = 0; facility < 25; facility++) {
            for (int year = 2022; year <= 2024; year++) {
                List<String> sources = new ArrayList<>();
                for (int id = 0; id < 4; id++) {
                    if (random.nextInt(3) > 0) {
                        int size = 1 + random.nextInt(90);
                        sources.add("- {id: s" + id + ", type: water-caisson, to: "
                                + ROUTES.get(random.nextInt(ROUTES.size()))
                                + (random.nextBoolean()
                                        ? ", data: {water: " + size + "e5 m3, upstream-pressure: 3 bara}}"
                                        : ", method: facility-specific, data: {methane: " + size + " t, nmvoc: 9 t}}"));
                    }
                }
                files.add(file(
                        facility + "-" + year + ".yaml",
                        "f" + facility,
                        year,
                        sources.isEmpty() ? "absent: [water-caisson]" : "sources:\n" + String.join("\n", sources)));
            }
        }
        return files;
    }

    @Test
    void thePartsOfEveryChangeSumToTheWhole(@TempDir Path folder) {
        FleetResult fleet = Fixtures.fleet(reformed(folder), invented(new Random(6)));
        List<Change> changes = fleet.entries().stream()
                .map(entry -> entry.fleet().change())
                .filter(Objects::nonNull)
                .toList();
        assertThat(changes).hasSize(50).allSatisfy(change -> {
            for (String gas : change.after().gases()) {
                assertThat(change.parts().values().stream()
                                .mapToDouble(part -> part.of(gas))
                                .sum())
                        .isCloseTo(change.after().of(gas) - change.before().of(gas), within(1e-9));
            }
        });
        Change all = changes.stream().reduce(Change::plus).orElseThrow();
        assertThat(all.parts().values()).noneMatch(part -> part.total() == 0);
        assertThat(all.whole().total())
                .isCloseTo(
                        fleet.years().get(2).totals().total()
                                - fleet.years().get(0).totals().total(),
                        within(1e-6));
    }

    @Test
    void theOrderOfTheFilesChangesNeitherTheQueueNorADigitOfTheRollUp() {
        List<InputFile> files = invented(new Random(7));
        FleetResult first = Fixtures.fleet(Fixtures.CHECKER, files);
        Collections.shuffle(files, new Random(8));
        FleetResult second = Fixtures.fleet(Fixtures.CHECKER, files);
        assertThat(second.years()).isEqualTo(first.years());
        assertThat(second.queue().stream().map(Assessment::file).toList())
                .isEqualTo(first.queue().stream().map(Assessment::file).toList());
    }

    /** The others' caissons give 17.5 t and 35 t. */
    @Test
    void aStandInEntersNoTotal() {
        FleetResult fleet = Fixtures.fleet(
                Fixtures.CHECKER,
                List.of(
                        caisson("a", 2023, "water: 1e6 m3, "),
                        caisson("b", 2023, "water: 2e6 m3, "),
                        caisson("blank", 2023, ""),
                        caisson("later", 2024, "")));
        assertThat(fleet.entry("blank", null, null).fleet().priority().standIn())
                .isCloseTo(26.25, within(1e-9));
        assertThat(fleet.entry("later", null, null).fleet().priority().standIn())
                .isCloseTo(26.25, within(1e-9));
        assertThat(fleet.years().get(0).totals().total()).isCloseTo(52.5, within(1e-9));
        assertThat(fleet.years().get(1).totals().total()).isZero();
        assertThat(fleet.years().get(1).incomplete()).isEqualTo(1);
    }

    @Test
    void ofTwoDuplicatesTheLargerCountsWhicheverComesFirst() {
        InputFile small = file("a.yaml", "a", 2023, "sources: [{type: drilling, data: {wellbores: 2}}]");
        InputFile large = file("b.yaml", "a", 2023, "sources: [{type: drilling, data: {wellbores: 20}}]");
        for (List<InputFile> files : List.of(List.of(small, large), List.of(large, small, large))) {
            assertThat(Fixtures.fleet(Fixtures.CHECKER, files)
                            .years()
                            .get(0)
                            .totals()
                            .total())
                    .isCloseTo(10, within(1e-9));
        }
    }
}
