package org.ventcheck.facility;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ventcheck.time.Span;
import org.ventcheck.time.TimeSet;

/**
 * How the year went.
 *
 * @param periods by source, each source's in order
 * @param outages by outlet, each outlet's in order
 * @param analyses by gas, for those with several that hold in the year, in order
 * @param counts the counts that tables state or lack, beside those of their logs
 * @param dated whether anything has a date or a series, so that the sources' data must be laid out over the year
 */
public record Operations(
        ReportingYear year,
        TimeSet shutdowns,
        Map<String, List<SourcePeriod>> periods,
        Map<String, List<Outage>> outages,
        Map<String, List<GasAnalysis>> analyses,
        Map<String, Series> series,
        List<LogCount> counts,
        boolean dated) {

    /** The facility's time in service. */
    public TimeSet service() {
        return TimeSet.of(year.span()).without(shutdowns);
    }

    /** A source's time in service. */
    public TimeSet service(String source) {
        return service()
                .without(TimeSet.of(periodsOf(source).stream()
                        .filter(period -> !period.inService())
                        .map(SourcePeriod::span)
                        .toList()));
    }

    public List<SourcePeriod> periodsOf(String source) {
        return periods.getOrDefault(source, List.of());
    }

    public List<Outage> outagesOf(String outlet) {
        return outages.getOrDefault(outlet, List.of());
    }

    public List<GasAnalysis> analysesOf(String gas) {
        return analyses.getOrDefault(gas, List.of());
    }

    /** Every midnight, and every moment at which something changes, in order. */
    public long[] edges() {
        Stream<Span> changes = Stream.of(
                        shutdowns.spans().stream(),
                        periods.values().stream().flatMap(List::stream).map(SourcePeriod::span),
                        outages.values().stream().flatMap(List::stream).map(Outage::span),
                        analyses.values().stream().flatMap(List::stream).map(GasAnalysis::holds))
                .flatMap(Function.identity());
        return LongStream.concat(
                        year.midnights(), changes.flatMapToLong(span -> LongStream.of(span.from(), span.until())))
                .distinct()
                .sorted()
                .toArray();
    }

    public Operations with(Map<String, Series> read) {
        return new Operations(year, shutdowns, periods, outages, analyses, read, counts, dated || !read.isEmpty());
    }
}
