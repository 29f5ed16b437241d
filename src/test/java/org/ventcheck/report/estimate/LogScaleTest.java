package org.ventcheck.report.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class LogScaleTest {
    @Test
    void theTicksAreThePowersOfTenAroundTheFigures() {
        assertThat(LogScale.over(DoubleStream.of(0, 0.5, 20_000)).ticks())
                .extracting(LogScale.Tick::label)
                .containsExactly("0.1", "1", "10", "100", "1k", "10k", "100k");
    }

    @Test
    void oneFigureOrOnlyZerosStillHaveAnAxis() {
        assertThat(LogScale.over(DoubleStream.of(100))).isEqualTo(new LogScale(1, 2));
        assertThat(LogScale.over(DoubleStream.of(0)).ticks()).hasSize(2);
    }

    @Test
    void aTraceStandsOnTheFirstTickAndNotOnZero() {
        LogScale scale = LogScale.over(DoubleStream.of(1e-12, 1e6));
        assertThat(scale.x(1e-12)).isEqualTo(scale.ticks().get(0).x()).isNotEqualTo(scale.x(0));
    }
}
