package org.ventcheck.check.year;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.Operations;
import org.ventcheck.facility.Share;
import org.ventcheck.facility.SourceEntry;
import org.ventcheck.facility.SourcePeriod;
import org.ventcheck.quantity.Gas;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.time.Span;

/** A source's own keys with its periods, its outlets' outages and its gases' analyses laid over them. */
final class SourceOverrides {
    private final SourceEntry entry;
    private final Operations operations;

    SourceOverrides(SourceEntry entry, Operations operations) {
        this.entry = entry;
        this.operations = operations;
    }

    SourceEntry entry() {
        return entry;
    }

    List<SourcePeriod> periods() {
        return operations.periodsOf(entry.id());
    }

    /** The source's own data, and those of each period. */
    Stream<Data> allData() {
        return Stream.concat(Stream.of(entry.data()), periods().stream().map(SourcePeriod::data));
    }

    @Nullable
    SourcePeriod periodAt(long moment) {
        return periods().stream()
                .filter(period -> period.span().holds(moment))
                .findFirst()
                .orElse(null);
    }

    /** The source's keys at a moment. Inputs that add up are as the file states them. */
    SourceEntry at(long moment) {
        SourcePeriod period = periodAt(moment);
        Map<String, Data.Value> values = new LinkedHashMap<>(entry.data().values());
        if (period != null) {
            values.putAll(period.data().values());
        }
        values.replaceAll((key, value) ->
                value.content() instanceof Gas gas ? new Data.Value(analysed(gas, moment), value.location()) : value);
        boolean own = period == null || period.method() == null;
        return entry.during(
                diverted(period == null || period.to().isEmpty() ? entry.to() : period.to(), moment),
                period == null || own ? entry.method() : period.method(),
                new Data(values, entry.data().location()),
                period == null || own ? entry.methodLocation() : period.methodLocation());
    }

    /** The moments within the year at which something about the source changes. */
    Set<Long> cuts() {
        Span year = operations.year().span();
        List<Span> changes =
                new ArrayList<>(periods().stream().map(SourcePeriod::span).toList());
        operations.outages().values().forEach(outages -> outages.forEach(outage -> changes.add(outage.span())));
        allData()
                .flatMap(SourceOverrides::gases)
                .flatMap(gas -> operations.analysesOf(gas.name()).stream())
                .forEach(analysis -> changes.add(analysis.holds()));
        return changes.stream()
                .flatMap(span -> Stream.of(span.from(), span.until()))
                .distinct()
                .filter(moment -> moment > year.from() && moment < year.until())
                .filter(moment -> !state(moment - 1).equals(state(moment)))
                .collect(Collectors.toSet());
    }

    private List<Object> state(long moment) {
        SourceEntry then = at(moment);
        return List.of(
                Optional.ofNullable(periodAt(moment)).map(SourcePeriod::span),
                then.to().stream()
                        .map(share ->
                                share.destination() + " " + share.fraction().value())
                        .toList(),
                gases(then.data()).toList());
    }

    private static Stream<Gas> gases(Data data) {
        return data.values().values().stream()
                .map(Data.Value::content)
                .filter(Gas.class::isInstance)
                .map(Gas.class::cast);
    }

    private Gas analysed(Gas gas, long moment) {
        return operations.analysesOf(gas.name()).stream()
                .filter(analysis -> analysis.holds().holds(moment))
                .map(analysis -> analysis.declared().gas())
                .findFirst()
                .orElse(gas);
    }

    /** The shares with each that meets an outage sent on. The reader has seen to it that outages form no circle. */
    private List<Share> diverted(List<Share> shares, long moment) {
        Map<String, Share> ends = new LinkedHashMap<>();
        for (Share share : shares) {
            List<Share> onward = operations.outagesOf(share.destination()).stream()
                    .filter(outage -> outage.span().holds(moment))
                    .findFirst()
                    .map(outage -> diverted(outage.to(), moment).stream()
                            .map(next -> part(share, next))
                            .toList())
                    .orElse(List.of(share));
            onward.forEach(end -> ends.merge(
                    end.destination(),
                    end,
                    (a, b) -> new Share(a.destination(), a.fraction().plus(b.fraction()), a.location())));
        }
        return List.copyOf(ends.values());
    }

    private static Share part(Share share, Share next) {
        Quantity fraction = share.fraction().equals(Share.WHOLE)
                ? next.fraction()
                : next.fraction().equals(Share.WHOLE)
                        ? share.fraction()
                        : share.fraction().times(next.fraction());
        return new Share(next.destination(), fraction, next.location());
    }
}
