package org.ventcheck.fleet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.SourceSummary;
import org.ventcheck.facts.fleet.Peers;
import org.ventcheck.facts.fleet.Standing;
import org.ventcheck.quantity.Tonnes;

/** What is usual on a fleet, for each source type and year. Only figures above zero count. */
public final class PeerStatistics {
    private record Key(String type, int year) {}

    private static final int ANY_YEAR = 0;

    private final Map<Key, Peers> peers = new HashMap<>();
    private final Map<Key, Double> ofSources = new HashMap<>();

    /** The medians of the submissions that count. */
    public PeerStatistics(Collection<Assessment> fleet) {
        Map<Key, DoubleStream.Builder> facilities = new HashMap<>();
        Map<Key, DoubleStream.Builder> sources = new HashMap<>();
        for (Assessment file : fleet) {
            file.groupSourcesByType().forEach((type, some) -> {
                Key key = new Key(type, file.year());
                add(facilities, key, file.sumEmissions(some));
                for (SourceSummary source : some) {
                    add(sources, key, source.emission());
                    add(sources, new Key(type, ANY_YEAR), source.emission());
                }
            });
        }
        facilities.forEach(
                (key, tonnes) -> peers.put(key, Peers.of(tonnes.build().toArray())));
        sources.forEach((key, tonnes) ->
                ofSources.put(key, Peers.medianOf(tonnes.build().toArray())));
    }

    private static void add(Map<Key, DoubleStream.Builder> figures, Key key, @Nullable Tonnes tonnes) {
        if (tonnes != null && tonnes.total() > 0) {
            figures.computeIfAbsent(key, unused -> DoubleStream.builder()).add(tonnes.total());
        }
    }

    /** Each type of one of those submissions that has a figure, beside its peers. */
    public List<Standing> standings(Assessment file) {
        List<Standing> standings = new ArrayList<>();
        file.groupSourcesByType().forEach((type, some) -> {
            Tonnes tonnes = file.sumEmissions(some);
            if (tonnes != null && tonnes.total() > 0) {
                standings.add(new Standing(
                        Objects.requireNonNull(
                                file.edition().catalogue().sourceTypes().get(type)),
                        some.get(0).location(),
                        tonnes.total(),
                        Objects.requireNonNull(peers.get(new Key(type, file.year())))));
            }
        });
        return standings;
    }

    /**
     * For each source with no figure, the median source of its type: in its year, or else in all years. It is zero
     * where the fleet has no figure for the type at all.
     */
    public Map<String, Double> standIns(Assessment file) {
        Map<String, Double> standIns = new HashMap<>();
        for (SourceSummary source : file.sourceSummaries()) {
            if (source.emission() == null) {
                standIns.put(
                        source.id(),
                        ofSources.getOrDefault(
                                new Key(source.type(), file.year()),
                                ofSources.getOrDefault(new Key(source.type(), ANY_YEAR), 0.0)));
            }
        }
        return standIns;
    }
}
