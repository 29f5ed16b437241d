package org.ventcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.Uncertainty;
import org.ventcheck.testing.Fixtures;

class UncertaintyTest {
    private static Assessment assess(String sources) {
        return assess("80", sources);
    }

    private static Assessment assess(String methane, String sources) {
        return Fixtures.assess("""
                format: 1
                facility: {id: a, type: fixed}
                year: 2023
                gases: {gas: {mole-percent: {methane: %s, propane: 20}}}
                outlets: {main-vent: {kind: common-vent}}
                sources:
                """.formatted(methane) + sources);
    }

    private static void is(Uncertainty uncertainty, double percent) {
        assertThat(uncertainty.percent()).isCloseTo(percent, within(1e-9));
    }

    /** M-1771 §4.11.1.5. */
    @Test
    void aRateAndATimeCombineInQuadrature() {
        Assessment result = assess("""
                - {type: flare-extinguished, data: {gas: gas, events: [{rate: 25000 Sm3/d ± 7.5 %, duration: 2 h +/- 10 %}]}}
                - {type: instruments, to: vent}
                """);
        is(result.sources().get(0).uncertainty(), 12.5);
        is(result.uncertainty(), 12.5); // the mark-up moves with the sum
        assertThat(result.sources().get(1).uncertainty().percent()).isNull();
        assertThat(result.unstatedPercent()).isZero();
    }

    /** Were the crossover's flow another input, the total would be ± √(1 + 0.01) ÷ 1.1 × 10 % = 9.1 %. */
    @Test
    void anInputUsedTwiceIsTheSameInput() {
        is(assess("""
                - {id: seal, type: dry-seal-primary, to: vent, data: {gas: gas, vent-flow: 9 Sm3/h ± 10 %, duration: 8000 h}}
                - {type: dry-seal-crossover, to: vent, data: {primary: seal}}
                """).uncertainty(), 10);
    }

    /** The meter keeps 60 000 ± √(3000² + 4000²) Sm3. In the total the purge gas cancels: 100 000 ± 3000. */
    @Test
    void aDeductionAddsToTheMetersUncertaintyAndCancelsInTheTotal() {
        Assessment result = assess("""
                - {type: measured-vent, measures: main-vent, deduct: [purge-gas], data: {gas: gas, volume: 100000 Sm3 ± 3 %}}
                - {type: purge-gas, to: main-vent, data: {gas: gas, volume: 40000 Sm3 ± 10 %}}
                """);
        is(result.sources().get(0).uncertainty(), 100 * 5000.0 / 60000);
        is(result.uncertainty(), 3);
    }

    /** Methane is 100 ± √(3² + 4²) t and nmVOC 20 ± 4 t. Of the 120 t, 30 + 10 have no ±. */
    @Test
    void eachGasHasItsOwnAndTheRestIsCountedAsUnstated() {
        Assessment result = assess("""
                - {type: amine-regenerator, to: vent, data: {methane: 30 t ± 10 %, nmvoc: 10 t ± 40 %}}
                - {type: amine-degassing-tank, to: vent, data: {methane: 40 t ± 10 %, nmvoc: 10 t}}
                - {type: other, to: vent, data: {methane: 30 t, nmvoc: 0 t ± 5 %}}
                """);
        assertThat(result.uncertainty().percent("methane")).isCloseTo(5, within(1e-9));
        is(result.uncertainty(), 20);
        assertThat(result.unstatedPercent()).isCloseTo(100 * 40.0 / 120, within(1e-9));
        assertThat(result.sources().get(2).uncertainty().percent()).isNull();
    }

    /** The analysis is normalised, so methane's fraction moves by (1 − 0.8) × 5 %, and propane's by 0.8 × 5 %. */
    @Test
    void aComponentsUncertaintyGoesThroughTheNormalisation() {
        String purge = "- {type: purge-gas, to: vent, data: {gas: gas, volume: 9000 Sm3}}";
        Uncertainty uncertainty = assess("80 % ± 5 %", purge).uncertainty();
        assertThat(uncertainty.percent("methane")).isCloseTo(1, within(1e-9));
        assertThat(uncertainty.percent("nmvoc")).isCloseTo(4, within(1e-9));
        assertThatThrownBy(() -> assess("80 ± 5 %", purge)).hasMessageContaining("may be in points");
    }

    /** 10 % of the 2 barg that the gauge reads is 0.2 bar, of a drop of 1 bar. */
    @Test
    void aGaugesPercentageIsOfItsReading() {
        is(assess("""
                - {type: water-degassing-tank, to: vent, data: {water: 1e6 m3, upstream-pressure: 2 barg ± 10 %, pressure: 1 barg}}
                """).uncertainty(), 20);
    }

    @Test
    void everyOperationCarriesItsOwnSlope() {
        Quantity a = Quantity.of("8 t ± 3 %");
        Quantity b = Quantity.of("2 t ± 4 %");
        assertThat(Uncertainty.spreadOf(a.dividedBy(b))).isCloseTo(4 * 0.05, within(1e-12));
        assertThat(Uncertainty.spreadOf(a.dividedBy(a))).isCloseTo(0, within(1e-12));
        assertThat(Uncertainty.spreadOf(a.times(a))).isCloseTo(64 * 0.06, within(1e-12));
        assertThat(Uncertainty.spreadOf(a.minus(a))).isZero();
        assertThat(Uncertainty.spreadOf(b.atLeast(a))).isCloseTo(0.24, within(1e-12));
        assertThat(Uncertainty.spreadOf(b.atMost(a))).isCloseTo(0.08, within(1e-12));
    }
}
