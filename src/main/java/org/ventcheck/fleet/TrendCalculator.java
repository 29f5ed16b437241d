package org.ventcheck.fleet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.InputFingerprint;
import org.ventcheck.check.SourceSummary;
import org.ventcheck.facts.check.Route;
import org.ventcheck.facts.fleet.Change;
import org.ventcheck.facts.fleet.Trend;
import org.ventcheck.facts.fleet.TypeYear;
import org.ventcheck.pack.SourceType;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Tonnes;

/** Sets a facility's source types beside the year before, and splits each change into its causes. */
public final class TrendCalculator {
    private static final double SAME_SHARE = 1e-9;

    /** A source in two years. One side is null if it came or went. */
    private record Pair(
            @Nullable SourceSummary before, @Nullable SourceSummary now) {}

    private TrendCalculator() {}

    /** A trend for each of the later year's types whose gas reached the air in either year. */
    public static List<Trend> between(Assessment before, Assessment now) {
        Map<String, List<SourceSummary>> earlier = before.groupSourcesByType();
        Map<String, List<SourceSummary>> later = now.groupSourcesByType();
        List<Trend> trends = new ArrayList<>();
        for (SourceType type : now.edition().catalogue().sourceTypes().values()) {
            List<SourceSummary> was = earlier.getOrDefault(type.id(), List.of());
            List<SourceSummary> is = later.getOrDefault(type.id(), List.of());
            if (reachAir(was) || reachAir(is)) {
                TypeYear first = typeYear(before, type.id(), was);
                TypeYear second = typeYear(now, type.id(), is);
                List<Pair> pairs = pair(was, is);
                trends.add(new Trend(
                        type,
                        is.isEmpty() ? now.absentAt() : is.get(0).location(),
                        first,
                        second,
                        change(first.emission(), second.emission(), pairs),
                        rerouting(pairs)));
            }
        }
        return trends;
    }

    private static boolean reachAir(List<SourceSummary> sources) {
        for (SourceSummary source : sources) {
            if (source.disposal().toAir() > 0) {
                return true;
            }
        }
        return false;
    }

    private static TypeYear typeYear(Assessment file, String type, List<SourceSummary> sources) {
        boolean unknown = file.unanswered().contains(type)
                || !file.edition().catalogue().sourceTypes().containsKey(type);
        Set<String> fates = new TreeSet<>();
        Set<String> methods = new TreeSet<>();
        InputFingerprint inputs = InputFingerprint.NONE;
        boolean emitted = false;
        for (SourceSummary source : sources) {
            fates.addAll(source.disposal().shares().keySet());
            if (source.method() != null) {
                methods.add(source.method());
            }
            inputs = inputs.plus(source.inputs());
            emitted |= source.emits();
        }
        fates.removeAll(List.of(Route.VENTED, Route.COVERED));
        return new TypeYear(
                file.year(),
                sources.isEmpty() && !unknown,
                unknown ? null : file.sumEmissions(sources),
                emitted,
                List.copyOf(fates),
                List.copyOf(methods),
                inputs.measurements(),
                inputs.fingerprint());
    }

    /** Pairs sources by the id that each says it had, or else by its own. Those that are left are taken as renamed, in the order of their ids. */
    private static List<Pair> pair(List<SourceSummary> before, List<SourceSummary> now) {
        if (before.size() == 1 && now.size() == 1) {
            return List.of(new Pair(before.get(0), now.get(0)));
        }
        Map<String, SourceSummary> gone = new TreeMap<>();
        before.forEach(source -> gone.put(Names.fold(source.id()), source));
        List<Pair> pairs = new ArrayList<>();
        Deque<SourceSummary> fresh = new ArrayDeque<>();
        Comparator<SourceSummary> renamedFirst = Comparator.comparing(source -> source.was() == null);
        for (SourceSummary source : now.stream()
                .sorted(renamedFirst.thenComparing(SourceSummary::id))
                .toList()) {
            SourceSummary same = gone.remove(Names.fold(Objects.requireNonNullElse(source.was(), source.id())));
            if (same == null) {
                fresh.add(source);
            } else {
                pairs.add(new Pair(same, source));
            }
        }
        gone.values().forEach(source -> pairs.add(new Pair(source, fresh.poll())));
        fresh.forEach(source -> pairs.add(new Pair(null, source)));
        return pairs;
    }

    private static Trend.Rerouting rerouting(List<Pair> pairs) {
        double most = 0;
        boolean stopped = false;
        boolean present = false;
        boolean toAir = false;
        for (Pair pair : pairs) {
            SourceSummary before = pair.before();
            SourceSummary now = pair.now();
            present |= now != null;
            toAir |= now != null && now.disposal().toAir() > 0;
            if (before != null && now != null && before.emits()) {
                most = Math.max(most, before.disposal().toAir() - now.disposal().toAir() - SAME_SHARE);
                stopped |= now.disposal().toAir() == 0;
            }
        }
        return new Trend.Rerouting(most, stopped || (present && !toAir));
    }

    private static @Nullable Change change(@Nullable Tonnes before, @Nullable Tonnes after, List<Pair> pairs) {
        if (before == null || after == null) {
            return null;
        }
        Tonnes zero = before.plus(after).times(0);
        Tonnes routing = zero;
        Tonnes method = zero;
        Tonnes rules = zero;
        Tonnes activity = zero;
        for (Pair pair : pairs) {
            SourceSummary stated = pair.before();
            SourceSummary was = stated == null ? null : underLaterRules(stated);
            SourceSummary is = pair.now();
            Tonnes from = figure(was, zero);
            Tonnes moved = figure(is, zero).minus(from);
            rules = rules.plus(from.minus(figure(stated, zero)));
            if (was == null || is == null) {
                activity = activity.plus(moved);
                continue;
            }
            Tonnes rerouted = routing(was.disposal().emitted(), is.disposal().emitted(), from, moved);
            routing = routing.plus(rerouted);
            if (Objects.equals(was.method(), is.method())
                    && was.disposal().deducts().equals(is.disposal().deducts())) {
                activity = activity.plus(moved.minus(rerouted));
            } else {
                method = method.plus(moved.minus(rerouted));
            }
        }
        return new Change(before, after, activity, routing, method, rules);
    }

    /** What last year's gas would have added at this year's share. From or to a share of nothing, that is all. */
    private static Tonnes routing(double shareBefore, double shareNow, Tonnes before, Tonnes moved) {
        if (Math.abs(shareNow - shareBefore) < SAME_SHARE) {
            return moved.times(0);
        }
        return shareBefore == 0 || shareNow == 0 ? moved : before.times(shareNow / shareBefore - 1);
    }

    private static SourceSummary underLaterRules(SourceSummary source) {
        SourceSummary restated = source.restated();
        return restated == null || restated.emission() == null ? source : restated;
    }

    private static Tonnes figure(@Nullable SourceSummary source, Tonnes zero) {
        return source == null ? zero : Objects.requireNonNull(source.emission());
    }
}
