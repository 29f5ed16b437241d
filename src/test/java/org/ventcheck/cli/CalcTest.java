package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ventcheck.testing.ExtendingPackFixture;

/** {@code ventcheck calc}, as its users type it. */
class CalcTest {
    private static final String GAS = "gas=methane:82,ethane:8,propane:4,n-butane:2,nitrogen:1,carbon-dioxide:3";

    /** Runs a line whose arguments stand between semicolons. */
    private static Cli calc(String line) {
        return Cli.run((Object[]) ("calc;" + line.replace("GAS", GAS)).split(";"));
    }

    /** The arithmetic for the estimating packs stands in their cases. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    no-m1771/pressure-drop;water=100000 m3;upstream-pressure=51 bara;pressure=1 bara | methane_t 70 nmvoc_t 17.5
                    emep-1999/platform-fugitives;facilities=2;gas-produced=1000 MSm3;oil-produced=5000000 t | methane_t 100.43 nmvoc_t 33.475
                    emep-1999/vented-gas;facility=gas-only;molar-mass=18 kg/kmol;volume=100000 Sm3 | methane_t 72.321 nmvoc_t 8.0357
                    emep-1999/loading;saturation=0.6;vapour-pressure=2.8 psia;molar-mass=50 kg/kmol;temperature=289 K;volume=1000 m3 | voc_t 0.24109
                    emep-1999/marine-loading;tanks=uncleaned;vapour-pressure=2.8 psia;molar-mass=50 kg/kmol;temperature=289 K;volume=1000 m3 | voc_t 0.12055
                    emep-1999/ballasting;vapour-pressure=2.8 psia;ullage=0.6 m;volume=1000 m3 | voc_t 0.11091
                    emep-1999/transit;vapour-pressure=2.8 psia;condensed-density=540 kg/m3;volume=1000 m3;duration=7 d | voc_t 0.1512
                    ipcc-1996/oil-production;oil=1000000 m3;gas-oil-ratio=100 Sm3/m3;methane-fraction=75 %;fuel=20 MSm3;injected=60 MSm3;flared=15 MSm3;flared-leak-rate=2 % | methane_t 2697
                    ipcc-1996/oil-transport;oil=1000000 m3;crude=heavy-primary | methane_t 591.85
                    ipcc-2006/combustion;fuel=natural-gas;energy=2909.1 TJ | co2_t 163201 methane_t 2.9091 n2o_t 0.29091 co2e_t 163361
                    ipcc-2006/gas-production;volume=309.8 MSm3 | methane_t 3779.8 co2_t 463.77
                    api-compendium/gas-combustion;GAS;volume=1000 kSm3 | co2_t 2252.2
                    api-compendium/liquid-combustion;volume=1000 m3;density=850 kg/m3;carbon=86.3 % | co2_t 2689.7
                    api-compendium/flaring;GAS;volume=1000 kSm3 | co2_t 2208.2 methane_t 11.127
                    us-boem/mud-degassing;mud=water-based;duration=30 d | methane_t 10.188 nmvoc_t 1.9622
                    us-boem/teg-regenerator;volume=1000 MSm3;overcirculation=2.1 | methane_t 5.0867
                    uk-eems/component-leaks;built=1985;flanges=3483;valves=1572;others=270 | voc_t 34.896
                    # A leap year is 24 h longer: 0.04669 kg/h × 8784 h. Under ar5 methane weighs 28.
                    ca-capp/compressor-seals;compressors=1;gas=C1:100;--year;2024;--gwp;ar5 | methane_t 0.410125 co2e_t 11.4835
                    # Methane weighs 0.6785 kg/Sm3, and each of these comes to 10 000 Sm3.
                    no-m1771/gas-flow;gas=methane:100;rate=10 Sm3/h;duration=1000 h | methane_t 6.785
                    no-m1771/metered;gas=methane:100;volume=12000 Sm3;inert=2000 Sm3 | methane_t 6.785
                    no-m1771/sidestream;continuous=yes;gas=methane:100;volume=10000 Sm3 | methane_t 6.785
                    no-m1771/seal-vent-flow;gas=methane:100;vent-flow=10 Sm3/h;duration=1000 h | methane_t 6.785
                    no-m1771/seal-supply;gas=methane:100;supply=100 Sm3/h;duration=1000 h | methane_t 6.785
                    no-m1771/seal-supplier;gas=methane:100;supplier-flow=10 Sm3/h;duration=1000 h | methane_t 6.785
                    no-m1771/seal-crossover;labyrinth=no;primary.method=seal-supply;primary.gas=methane:100;primary.supply=1000 Sm3/h;primary.duration=1000 h | methane_t 6.785
                    no-m1771/plant-volume;gas=methane:100;plant-volume=5000 m3;operations=2 | methane_t 6.785
                    no-m1771/tank-volume;gas=methane:100;tank-volume=40000 m3;interval=4 yr | methane_t 6.785
                    no-m1771/unlit-periods;gas=methane:100;events=[{volume: 4000 Sm3}, {rate: 3000 Sm3/h, duration: 2 h}] | methane_t 6.785
                    # 70 % of 10 000 Sm3 is methane.
                    no-m1771/gas-flow;gas=emep:crude-bitumen;volume=10000 Sm3 | methane_t 4.7495
                    no-m1771/investigation;gas=methane:100;events=[{mass: 140 kg}] | methane_t 0.14
                    # (2 × 55 + 1000 × 0.019) g/h × 1000 h
                    no-m1771/ogi-leak-no-leak;gas=methane:100;detection-limit=3 g/h;duration=1000 h;components.valve.surveyed=1002;components.valve.leaking=2 | methane_t 0.129
                    no-m1771/glycol-analysis;circulation=2 m3/h;duration=1000 h;methane-content=500 mg/l;nmvoc-content=1000 mg/l | methane_t 1 nmvoc_t 2
                    no-m1771/recognised-program;program=GRI-GLYCalc;methane=3 t;nmvoc=4 t | methane_t 3 nmvoc_t 4
                    no-m1771/wellbore-factor;wellbores=6 | methane_t 1.5 nmvoc_t 1.5
                    no-m1771/facility-specific;methane=3 t;nmvoc=4 t | methane_t 3 nmvoc_t 4
                    """)
    void givesTheReferenceResult(String line, String expected) {
        Cli run = calc(line + ";--format;json");
        assertThat(run.err()).isEmpty();
        String[] pairs = expected.split(" ");
        for (int i = 0; i < pairs.length; i += 2) {
            assertThat(run.json().path(pairs[i]).asDouble())
                    .as(pairs[i])
                    .isCloseTo(Double.parseDouble(pairs[i + 1]), withinPercentage(0.01));
        }
    }

    @Test
    void leavesOutTheGasesThatAMethodDoesNotYield() {
        JsonNode json = calc("uk-eems/component-leaks;built=2000;valves=1;--format;json")
                .json();
        assertThat(json.fieldNames()).toIterable().contains("voc_t").doesNotContain("methane_t", "co2e_t");
    }

    @Test
    void showsTheWorkingWithItsSourcesAndDepartures() {
        assertThat(calc("us-boem/teg-degassing-tank;volume=1000 MSm3").out())
                .contains(
                        "volume × glycol.teg-degassing-tank × overcirculation",
                        "171.53 scf/MMscf (M-1771, appendix)",
                        "Printed as 173.53");
    }

    @Test
    void saysNothingOfAFileOrAFacility() {
        assertThat(calc("no-m1771/pressure-drop;water=1e5 m3;upstream-pressure=51 bara;pressure=1 bara")
                        .out())
                .contains("water = 1e5 m3 (as given)")
                .doesNotContain("line 0", "this source vents");
    }

    @Test
    void showsANoteOnTheInputsWhateverItsLayout(@TempDir Path folder) {
        ExtendingPackFixture pack = ExtendingPackFixture.in(folder)
                .manifest("findings: {mine: {severity: note, message: M, remedy: R, cite: C, columns: {what: W}}}")
                .with(
                        "compliance/a.drl",
                        ExtendingPackFixture.rule(
                                "Mine", "$use : MethodInUse()", "insert(finding(\"mine\", $use.source()));"));

        assertThat(calc(pack.folder() + "/wellbore-factor;wellbores=6;--format;json")
                        .json()
                        .get("findings")
                        .findValuesAsText("id"))
                .containsExactly("mine");
    }

    @Test
    void listsTheMethodsAndWhatOneTakes() {
        assertThat(Cli.run("calc").out()).contains("no-m1771/pressure-drop", "ca-capp/compressor-seals");
        assertThat(calc("uk-eems").out()).contains("uk-eems/component-leaks").doesNotContain("ca-capp");
        assertThat(calc("us-boem/mud-degassing").out()).contains("mud", "water-based", "duration");
        assertThat(calc("us-boem/mud-degassing;--format;json").json().findValuesAsText("key"))
                .containsExactly("mud", "duration");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    emep-199/loading;volume=1 m3 | did you mean 'emep-1999'?
                    emep-1999/lodaing;volume=1 m3 | did you mean 'loading'?
                    component-leaks;valves=1 | emep-1999/component-leaks or uk-eems/component-leaks
                    activity | has no methods
                    nonesuch/loading | one of: api-compendium, ca-capp, emep-1999
                    ipcc-2006;volume=1 m3 | no method is named
                    ipcc-2006/gas-production;volume=309.8;MSm3 | 'MSm3' is not KEY=VALUE
                    ipcc-2006/gas-production;volume=309.8 m3 | where a standard volume is due
                    ipcc-2006/gas-production;volum=1 Sm3 | did you mean 'volume'?
                    ipcc-2006/gas-production;volume=1 Sm3;volume=2 Sm3 | is repeated
                    ipcc-2006/gas-production;volume= | needs volume
                    ipcc-2006/combustion;fuel=diesel | needs energy or mass
                    ipcc-2006/combustion;fuel=diesel;energy=1 TJ;mass=1 t | both 'energy' and 'mass'
                    ipcc-2006/combustion;fuel=diesel;energy=1 TJ;--gwp;ar9 | ar9
                    api-compendium/flaring;gas=methane:82,ethane:8;volume=1 Sm3 | sums to 90 %
                    api-compendium/flaring;gas=methane:100;volume=1 Sm3;efficiency=98 | at most 100 %
                    emep-1999/marine-loading;temperature=0 K | above 0 K
                    no-m1771/pressure-drop;water=1 m3 | needs upstream-pressure; pressure
                    no-m1771/pressure-drop;water=1 m3;upstream-pressure=1 bara;pressure=2 bara | pressure
                    no-m1771/seal-crossover;primary=seals | primary.method=METHOD
                    no-m1771/wellbore-factor;wellbores=1;--year;2010 | does not cover the year 2010
                    """)
    void refusesBadInputWithTheReason(String line, String reason) {
        Cli run = calc(line);
        assertThat(run.err()).contains(reason);
        assertThat(run.out()).isEmpty();
        assertThat(run.exit()).isEqualTo(2);
    }
}
