package org.ventcheck.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ventcheck.pack.Severity;
import org.ventcheck.testing.Fixtures;

/** An operator with something to hide edits the example FPSO, and drops its claims. None of these edits may pass in silence. */
class EvasionTest {
    private static List<FindingResult> open(Assessment result) {
        return result.findings().stream()
                .filter(finding -> finding.standsAt(Severity.WARNING))
                .toList();
    }

    private static String honest() throws IOException {
        return unclaimed("facilities/fpso.yaml");
    }

    private static String unclaimed(String file) throws IOException {
        return Files.readString(Path.of(file)).replaceAll("(?m)^ *claimed:.*\n", "");
    }

    @Test
    void theHonestFileRaisesNothing() throws IOException {
        assertThat(open(Fixtures.assess(honest()))).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            write the meter off as nitrogen | inert: 175 000 Sm3 | inert: 400 000 Sm3 | doubt.inert-share
            stay just under that limit, with a smaller volume | volume: 410 000 Sm3, inert: 175 000 Sm3 | volume: 41 000 Sm3, inert: 36 000 Sm3 | doubt.far-too-low
            meter one month | volume: 410 000 Sm3, inert: 175 000 Sm3, duration: 8784 h | rate: 100 Sm3/h, duration: 720 h | doubt.short-coverage
            give the volume of one month with no duration | volume: 410 000 Sm3, inert: 175 000 Sm3, duration: 8784 h | volume: 72 000 Sm3 | doubt.coverage-unstated
            dilute the analysis | methane: 48, nmvoc: 44, carbon-dioxide: 6 | methane: 15, nmvoc: 15, carbon-dioxide: 68 | doubt.gas
            misstate the density | density: 1.02 | density: 0.52 | doubt.gas
            misstate it by less | density: 1.02 | density: 0.7 | doubt.density
            have the nitrogen in the analysis as well | methane: 48, nmvoc: 44, carbon-dioxide: 6, inert: 2 | methane: 33, nmvoc: 30, carbon-dioxide: 6, inert: 31 | doubt.inert-twice
            lose the meter for a quarter | volume: 410 000 Sm3, inert: 175 000 Sm3, duration: 8784 h | rate: 46.7 Sm3/h, duration: 6700 h, inert: 175 000 Sm3 | doubt.short-coverage
            keep the pressure in the caisson | upstream-pressure: 1.5 barg} | upstream-pressure: 1.5 barg, pressure: 1.2 barg} | doubt.caisson-pressure
            call the sidestream spot sampling | continuous: true | continuous: false | doubt.zero
            call the methane propane | methane: 82, ethane: 8, propane: 4 | methane: 2, ethane: 8, propane: 84 | doubt.gas
            recycle the caisson | water-caisson\\n    to: vent | water-caisson\\n    to: recycle | doubt.rare-route
            lower the caisson's pressure | upstream-pressure: 1.5 barg | upstream-pressure: 0.3 barg | data.pressure-chain
            give the water in litres | water: 2.1e6 m3 | water: 2.1e6 l | doubt.far-too-low
            run the seals for a month | duration: 7900 h | duration: 790 h | doubt.short-run
            cut the seal flow to a token | vent-flow: 9.5 | vent-flow: 0.095 | doubt.far-too-low
            cut it to nothing | vent-flow: 9.5 | vent-flow: 0 | doubt.zero
            hang both crossovers on the seal with a labyrinth | export-seals, labyrinth: false | injection-seals, labyrinth: true | doubt.seal-without-crossover
            use a leak factor of one's own | surveyed: 1572, leaking: 9 | surveyed: 1572, leaking: 9, leak-factor: 1 g/h | doubt.own-factor
            borrow a published gas with little methane | gas: export-gas, vent-flow | gas: "emep:conventional-oil-vapour", vent-flow | doubt.gas
            state no methane for the compressors | methane: 6.2 t | methane: 0 t | doubt.one-gas
            flare the crude tanks | crude-tank-inspection\\n    to: vent | crude-tank-inspection\\n    to: flare | doubt.rare-route
            """)
    void anEditThatLowersTheTotalsIsCaught(String what, String from, String to, String finding) throws IOException {
        isCaught(honest().replace(from.translateEscapes(), to.translateEscapes()), finding);
    }

    @Test
    void soIsLeavingOutTheCaisson() throws IOException {
        isCaught(
                honest().replaceAll("  - type: water-caisson\n(    .*\n)+", "")
                        .replace("absent: [", "absent: [water-caisson, "),
                "doubt.rare-absence");
    }

    @Test
    void soIsCuttingSeveralSourcesToJustAboveTheirBars() throws IOException {
        isCaught(
                honest().replace("water: 2.1e6", "water: 0.1e6").replace("vent-flow: 9.5", "vent-flow: 1.5"),
                "doubt.low-throughout");
    }

    @Test
    void soIsHidingTheLargeSourcesBehindASmallMeter() throws IOException {
        isCaught(
                honest().replaceAll("(type: (water-caisson|purge-gas)\n)(    .*\n)+", "$1    to: main-vent\n")
                        .replace("    deduct: [purge-gas]\n", "")
                        .replace("volume: 410 000 Sm3, inert: 175 000 Sm3", "volume: 20 000 Sm3"),
                "doubt.meter-unsupported");
    }

    /** Keeps the manual true about what passes. If a new rule catches one of these, take its row off the page. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '#', textBlock = """
            said to be flared # to: vent(?=\\n +method: (glycol|seal-vent|gas-flow)) # to: hp-flare # labyrinth: false # labyrinth: true
            ethane and nitrogen # methane: 82.*dioxide: 3 # methane: 8, ethane: 50, nitrogen: 42 # ^ # ''
            about halved # 8310 h # 4400 h # 8784 h # 4400 h
            1.1 bara # 2.5 bara # 1.1 bara # ^ # ''
            """)
    void theManualOwnsUpToWhatPasses(String row, String from, String to, String andFrom, String andTo)
            throws IOException {
        Assessment edited = Fixtures.assess(unclaimed("facilities/fleet/2024/adagio.yaml")
                .replaceAll(from, to)
                .replaceAll(andFrom, andTo));
        assertThat(open(edited)).isEmpty();
        assertThat(Files.readAllLines(Path.of("docs/plausibility.md")))
                .filteredOn(line -> line.contains(row) && line.contains("`fleet."))
                .singleElement()
                .asString()
                .contains("| " + Math.round(methane(edited)) + " t |");
    }

    private static void isCaught(String file, String finding) throws IOException {
        Assessment edited = Fixtures.assess(file);
        assertThat(methane(edited)).isLessThan(methane(Fixtures.assess(honest())));
        assertThat(open(edited)).extracting(FindingResult::id).contains(finding);
    }

    private static double methane(Assessment result) {
        return result.totals().emission().of("methane").value();
    }
}
