package org.ventcheck.check.year;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ventcheck.check.Assessment;
import org.ventcheck.input.Attachments;
import org.ventcheck.quantity.Gas;

/** A laboratory's sheet as it comes. */
class AnalysesTest {
    private static Gas gas(String keys) {
        return OsloYearFixture.assess("gases: {a: {" + keys + "}}")
                .submission()
                .gases()
                .get(0)
                .gas();
    }

    @Test
    void theThirdExampleOfIso6976() {
        Gas gas = gas("""
                mole-percent: {methane: 92.2393, ethane: 2.5358, propane: 1.519, n-butane: 0.0523, i-butane: 0.1512, \
                n-pentane: 0.2846, i-pentane: 0.2832, neo-pentane: 0.1015, n-hexane: 0.2865, nitrogen: 1.023, CO2: 1.5236}""");

        assertThat(gas.molarMass().in("kg/kmol")).isCloseTo(18.035, within(0.001));
        assertThat(100 * (1 - gas.density().in("kg/Sm3") / 0.76462)).isCloseTo(0.24, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '=', textBlock = """
            Methane (C1) = methane
            metan = methane
            Iso-Butane = i-butane
            isobutan = i-butane
            i-C4 = i-butane
            Normal butane = n-butane
            Neopentane = neo-pentane
            neo-C5 = neo-pentane
            2,2-Dimethylpropane = neo-pentane
            Hexanes = hexane
            Hexanes plus = hexane
            Sum C7 = heptane
            n-Oktan = octane
            nC9 = nonane
            C10+ = decane
            Decanes+ = decane
            Ethene = ethylene
            Ethane = ethane
            Propylene = propylene
            Sykloheksan = cyclohexane
            Methyl cyclohexane = methylcyclohexane
            Benzen = benzene
            m+p-Xylene = xylene
            Xylenes = xylene
            Hydrogen sulfide = hydrogen-sulphide
            H₂S = hydrogen-sulphide
            H2 = hydrogen
            He = helium
            O2+Ar = oxygen
            CO = carbon-monoxide
            Karbondioksid = carbon-dioxide
            Carbon dioxide, CO2 = carbon-dioxide
            """)
    void knowsTheUsualSpellings(String spelling, String id) {
        assertThat(gas("mole-percent: {\"" + spelling + "\": 100}")
                        .parts()
                        .get(0)
                        .component()
                        .id())
                .isEqualTo(id);
    }

    @Test
    void readsFractionsPartsPerMillionAndLimits() {
        Gas fractions = gas("mole-fraction: {C1: 0.9, C2: 0.0989, H2S: 1000 ppm, O2: <0.0002}");
        Gas percents = gas("mole-percent: {C1: 90, C2: 9.89 mol%, H2S: 1000 ppmv, O2: <200 ppm}");

        for (Gas gas : List.of(fractions, percents)) {
            assertThat(gas.moleFraction("hydrogen-sulphide").value()).isCloseTo(0.001, within(1e-12));
            assertThat(gas.moleFraction("oxygen").value()).isCloseTo(0.0001, within(1e-12));
        }
    }

    @Test
    void anAnalysisFromAnotherYearHoldsWhileItIsTheNearest() {
        // Halfway from 3 December to 1 February is 2 January; from 1 February to 29 March, 1 March.
        Assessment result = OsloYearFixture.assess("""
                gases:
                  a:
                    analyses:
                      - {sampled: 2024-12-03, mole-percent: {C1: 10, N2: 90}}
                      - {sampled: 2025-02-01, mole-percent: {C1: 100}}
                      - {sampled: 2025-03-29, mole-percent: {C1: 50, N2: 50}}
                sources: [{type: purge-gas, to: vent, data: {gas: a, volume: 365 Sm3}}]
                """);

        assertThat(OsloYearFixture.methane(result, "purge-gas"))
                .isCloseTo((1 * 0.1 + 58 + 306 * 0.5) * OsloYearFixture.PURE, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '=', textBlock = """
            analyses: [{mole-percent: {C1: 100}}, {sampled: 2025-01-01, mole-percent: {C1: 100}}] = 'sampled' is missing
            analyses: [&a {sampled: 2025-01-01, mole-percent: {C1: 100}}, *a] = sampled at the same moment
            mole-percent: {C1: 100}, analyses: [{mole-percent: {C1: 100}}] = has both analyses and its own
            mole-fraction: {C1: 90, C2: 10} = give fractions that sum to 1
            mole-percent: {Methane (C2): 100} = unknown component
            """, quoteCharacter = '`')
    void whatCannotBeMeantIsRefused(String keys, String words) {
        assertThat(OsloYearFixture.faults("gases: {a: {" + keys + "}}", Attachments.NONE))
                .contains(words);
    }
}
