package org.ventcheck.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.GasAnalysis;
import org.ventcheck.facility.LogCount;
import org.ventcheck.facility.Operations;
import org.ventcheck.facility.Outage;
import org.ventcheck.facility.SourceEntry;
import org.ventcheck.facility.SourcePeriod;
import org.ventcheck.pack.Catalogue;
import org.ventcheck.pack.Field;
import org.ventcheck.pack.InputAggregationPolicy;
import org.ventcheck.problem.Problems;
import org.ventcheck.time.Span;
import org.ventcheck.time.TimeSet;

/** Puts together how a year went, once the gases, the sources and the logs are read. */
final class OperationsReader {
    private static final String SHUTDOWNS = "shutdowns";

    private final Catalogue catalogue;
    private final SpanReader spans;
    private final Problems problems;
    private final Data sections;
    private final List<SourceEntry> sources;
    private final Map<String, List<SourcePeriod>> periods;
    private final List<LogCount> counts = new ArrayList<>();

    OperationsReader(
            Catalogue catalogue, SpanReader spans, Data sections, List<SourceEntry> read, SourcesReader reader) {
        this.catalogue = catalogue;
        this.spans = spans;
        this.problems = spans.problems();
        this.sections = sections;
        this.sources = new ArrayList<>(read);
        this.periods = new LinkedHashMap<>(reader.periods());
        for (InputAggregationPolicy.Input input : catalogue.overTime().inputs().values()) {
            InputAggregationPolicy.RowCount counting = input.counting();
            List<Data> rows = counting == null ? List.of() : rowsOf(counting.log());
            if (counting != null && !rows.isEmpty()) {
                Field log = Objects.requireNonNull(catalogue.sections().get(counting.log()));
                LogCounter counter = new LogCounter(input.key(), counting, log, rows, spans.year(), problems);
                counter.fill(
                        sources,
                        periods,
                        source -> reader.fields(catalogue.sourceTypes().get(source.type()), source.method(), false));
                counts.addAll(counter.counts());
            }
        }
    }

    /** The sources, with what their tables leave out counted from the logs. */
    List<SourceEntry> sources() {
        return List.copyOf(sources);
    }

    /** All but the series, which are summed between the moments that this gives. */
    Operations operations(Map<String, List<Outage>> outages, Map<String, List<GasAnalysis>> analyses) {
        boolean dated = !periods.isEmpty()
                || !outages.isEmpty()
                || !analyses.isEmpty()
                || sources.stream()
                        .map(SourceEntry::data)
                        .anyMatch(data -> EventIntervalResolver.anyIn(data) || hasRate(data));
        return new Operations(
                spans.year(),
                shutdowns(),
                Collections.unmodifiableMap(periods),
                outages,
                analyses,
                Map.of(),
                List.copyOf(counts),
                dated);
    }

    private boolean hasRate(Data data) {
        return catalogue.overTime().inputs().values().stream()
                .anyMatch(input -> input.rate() != null && data.has(input.rate()));
    }

    /** A shutdown may reach into another year, or lie ahead. Only its part of this year is time out of service. */
    private TimeSet shutdowns() {
        List<Span> all = new ArrayList<>();
        for (Data row : rowsOf(SHUTDOWNS)) {
            if (row.has(SpanReader.FROM) && row.has(SpanReader.UNTIL)) {
                Span span = new Span(
                        row.moment(SpanReader.FROM).epochSecond(),
                        row.moment(SpanReader.UNTIL).epochSecond());
                all.add(span);
                if (span.seconds() <= 0) {
                    spans.endsTooEarly("shutdown", row.location(SpanReader.UNTIL));
                }
            } else if (problems.isEmpty()) {
                problems.add(
                        row.location(),
                        "this shutdown has no 'until'",
                        "add its last day, or the year's last if it goes on");
            }
        }
        return all.isEmpty()
                ? TimeSet.NONE
                : TimeSet.of(all).within(TimeSet.of(spans.year().span()));
    }

    /** None where a pack has a section of its own by that name. */
    private List<Data> rowsOf(String log) {
        Field section = catalogue.sections().get(log);
        return section != null && section.logging().standard() ? sections.rows(log) : List.of();
    }
}
