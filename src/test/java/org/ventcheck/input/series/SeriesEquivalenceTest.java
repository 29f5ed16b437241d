package org.ventcheck.input.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.year.OsloYearFixture;
import org.ventcheck.input.Attachments;
import org.ventcheck.testing.Fixtures;

/** One flow gives one figure, whatever the kind, unit and zone of its export. */
class SeriesEquivalenceTest {
    private static final int HOUR_COUNT = 8760;
    private static final ZonedDateTime START = ZonedDateTime.of(2025, 1, 1, 0, 0, 0, 0, ZoneId.of("Europe/Oslo"));
    private static final DateTimeFormatter LOCAL = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT);
    private static final double ROLLOVER = 100_000;

    enum Encoding {
        RATES,
        TOTALS,
        UNEVEN_TOTALS,
        COUNTER,
        HELD
    }

    enum VolumeUnit {
        SM3("Sm3", 1),
        THOUSAND_SM3("kSm3", 1000),
        /** Of methane. */
        KILOGRAMS("kg", 23.6448 / 16.043);

        final String symbol;
        final double sm3;

        VolumeUnit(String symbol, double sm3) {
            this.symbol = symbol;
            this.sm3 = sm3;
        }
    }

    enum Clock {
        FACILITY,
        UTC_IN_HEADING,
        NEW_YORK_IN_HEADING,
        EPOCH_MILLISECONDS;

        String getHeading() {
            return this == UTC_IN_HEADING
                    ? "Time (UTC)"
                    : this == NEW_YORK_IN_HEADING ? "Time America/New_York" : "Time";
        }

        String format(int hour) {
            ZonedDateTime time = START.plusHours(hour);
            return switch (this) {
                case FACILITY -> LOCAL.format(time);
                case UTC_IN_HEADING -> LOCAL.format(time.withZoneSameInstant(ZoneId.of("UTC")));
                case NEW_YORK_IN_HEADING -> LOCAL.format(time.withZoneSameInstant(ZoneId.of("America/New_York")));
                case EPOCH_MILLISECONDS -> Long.toString(time.toInstant().toEpochMilli());
            };
        }
    }

    /** Sm3 in each hour. The flow changes at some midnights of winter time, and at the start of the last hour. */
    private static double[] generateFlow(long seed) {
        Random random = new Random(seed);
        double[] flow = new double[HOUR_COUNT];
        for (int hour = 0; hour < HOUR_COUNT; hour++) {
            boolean changes = hour == 0 || hour == HOUR_COUNT - 1 || (hour % 24 == 0 && random.nextInt(3) == 0);
            flow[hour] = changes ? 60 + 40 * random.nextDouble() : flow[hour - 1];
        }
        return flow;
    }

    private static String writeExport(
            double[] flow, Encoding encoding, VolumeUnit unit, Clock clock, boolean isPerDay) {
        boolean isRate = encoding == Encoding.RATES || encoding == Encoding.HELD;
        String symbol = unit.symbol + (isRate ? isPerDay ? "/d" : "/h" : "");
        StringBuilder text = new StringBuilder(clock.getHeading() + ",Flow [" + symbol + "]\n");
        double counter = 0;
        int hour = 0;
        while (hour < HOUR_COUNT) {
            int length = 1;
            while ((encoding == Encoding.HELD || encoding == Encoding.UNEVEN_TOTALS)
                    && hour + length < HOUR_COUNT
                    && flow[hour + length] == flow[hour]) {
                length++;
            }
            double amount = flow[hour] * length / unit.sm3;
            double value =
                    isRate ? amount / length * (isPerDay ? 24 : 1) : encoding == Encoding.COUNTER ? counter : amount;
            text.append(clock.format(hour)).append(',').append(value).append('\n');
            counter = (counter + amount) % ROLLOVER;
            hour += length;
        }
        // A row at the year's end closes the last interval.
        return text + clock.format(HOUR_COUNT) + "," + (encoding == Encoding.COUNTER ? counter : 0) + "\n";
    }

    @Property(tries = 12, seed = "1771")
    void everyEncodingGivesTheSameMethane(
            @ForAll long seed, @ForAll VolumeUnit unit, @ForAll Clock clock, @ForAll boolean isPerDay) {
        double[] flow = generateFlow(seed);
        for (Encoding encoding : Encoding.values()) {
            String kind = switch (encoding) {
                case RATES, TOTALS -> "";
                case UNEVEN_TOTALS -> ", kind: uneven-totals";
                case COUNTER -> ", kind: counter";
                case HELD -> ", kind: held";
            };

            Assessment result = OsloYearFixture.assess(
                    Fixtures.CHECKER,
                    OsloYearFixture.GASES + "series: {flow: {file: a.csv, column: Flow" + kind + "}}\n"
                            + "sources: [{type: measured-vent, data: {gas: pure, volume: {series: flow}}}]",
                    Attachments.of(Map.of("a.csv", writeExport(flow, encoding, unit, clock, isPerDay))));

            assertThat(OsloYearFixture.methane(result, "measured-vent"))
                    .as(encoding.name())
                    .isCloseTo(DoubleStream.of(flow).sum() * OsloYearFixture.PURE, withinPercentage(1e-7));
        }
    }
}
