package org.ventcheck.report.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.SourceResult;
import org.ventcheck.facility.Outlet;
import org.ventcheck.facts.check.Route;
import org.ventcheck.facts.check.Status;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.html.TemplateFormatters;

/**
 * Where a facility's waste gas goes: from sources, through outlets, to the air or to another end.
 *
 * @param grouping how sources or outlets were drawn together to keep the diagram legible; empty if they were not
 */
public record FlowGraph(List<FlowPath> strands, String grouping) {
    static final String AIR = "To air";
    static final int MOST_SOURCES = 48;
    static final int MOST_OUTLETS = 8;

    /** What is known of a strand's tonnes. */
    public enum Kind {
        KNOWN,
        /** They are in another strand's figure. */
        ELSEWHERE,
        UNKNOWN
    }

    /**
     * A source or an outlet as it is drawn.
     *
     * @param key tells apart those whose labels are alike
     * @param group the label of what it is drawn with when there are too many
     */
    public record Vertex(String key, String label, String group) {}

    /**
     * One part of a source's gas on its whole way.
     *
     * @param outlet null if it passes none
     * @param tonnes of all gases together; 0 unless they are known
     */
    public record FlowPath(Vertex source, @Nullable Vertex outlet, String end, Kind kind, double tonnes) {}

    static FlowGraph of(Assessment result) {
        Map<String, Vertex> outlets = new HashMap<>();
        for (Outlet outlet : result.submission().outlets()) {
            outlets.put(outlet.id(), new Vertex(outlet.id(), outlet.id(), TemplateFormatters.words(outlet.kind())));
        }
        List<FlowPath> strands = new ArrayList<>();
        result.sources().forEach(source -> add(source, outlets, strands));
        Emission markUp = result.totals().markUp();
        if (!markUp.isZero()) {
            strands.add(new FlowPath(new Vertex("", "Mark-up", "Mark-up"), null, AIR, Kind.KNOWN, markUp.tonnes()));
        }
        return new FlowGraph(strands, "").fitted();
    }

    private static void add(SourceResult source, Map<String, Vertex> outlets, List<FlowPath> strands) {
        Vertex from = new Vertex(
                source.id(),
                FacilityViewModel.name(source),
                source.source().spec().title());
        Emission emission = source.emission();
        Emission generated = source.generated();
        double allEmitted =
                source.routes().stream().mapToDouble(FlowGraph::emitted).sum();
        for (Route route : source.routes()) {
            Outlet named = route.asFiled() ? route.leg().outlet() : null;
            // A meter's figure is that of the outlet that it measures.
            Vertex outlet = outlets.get(named == null ? source.source().measures() : named.id());
            double emitted = emitted(route);
            double rest = route.leg().share().value() - emitted;
            if (emitted > 0 && emission != null && source.status() == Status.QUANTIFIED) {
                strands.add(new FlowPath(from, outlet, AIR, Kind.KNOWN, emission.tonnes() * emitted / allEmitted));
            } else if (emitted > 0) {
                strands.add(new FlowPath(from, outlet, AIR, emission == null ? Kind.UNKNOWN : Kind.ELSEWHERE, 0));
            }
            if (rest > 0 && route.fate().equals(Route.COVERED)) {
                strands.add(new FlowPath(from, outlet, AIR, Kind.ELSEWHERE, 0));
            } else if (rest > 0) {
                String end = ReportFormatters.heading(route.fate());
                strands.add(
                        generated == null
                                ? new FlowPath(from, outlet, end, Kind.UNKNOWN, 0)
                                : new FlowPath(from, outlet, end, Kind.KNOWN, generated.tonnes() * rest));
            }
        }
    }

    private static double emitted(Route route) {
        Quantity share = route.emitted();
        return share == null ? 0 : share.value();
    }

    private FlowGraph fitted() {
        Map<Vertex, Vertex> sources = fewer(FlowPath::source, MOST_SOURCES, "Other sources");
        Map<Vertex, Vertex> outlets = fewer(FlowPath::outlet, MOST_OUTLETS, "other outlets");
        List<FlowPath> drawn = strands.stream()
                .map(strand -> new FlowPath(
                        sources.getOrDefault(strand.source(), strand.source()),
                        outlets.getOrDefault(strand.outlet(), strand.outlet()),
                        strand.end(),
                        strand.kind(),
                        strand.tonnes()))
                .toList();
        return new FlowGraph(
                drawn,
                (sources.isEmpty() ? "" : "Sources of one type are drawn as one, with their number in brackets. ")
                        + (outlets.isEmpty() ? "" : "Outlets of one kind are drawn as one. "));
    }

    /** What each stop is drawn as, if there are too many: its group, or past the largest groups one for all the rest. */
    private Map<Vertex, Vertex> fewer(Function<FlowPath, @Nullable Vertex> stopOf, int most, String rest) {
        Set<Vertex> stops = new LinkedHashSet<>();
        Map<String, Double> tonnes = new LinkedHashMap<>();
        for (FlowPath strand : strands) {
            Vertex stop = stopOf.apply(strand);
            if (stop != null) {
                stops.add(stop);
                tonnes.merge(stop.group(), strand.tonnes(), Double::sum);
            }
        }
        Map<Vertex, Vertex> drawn = new HashMap<>();
        if (stops.size() <= most) {
            return drawn;
        }
        Set<String> kept = tonnes.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(tonnes.size() <= most ? most : most - 1)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        stops.stream()
                .collect(Collectors.groupingBy(stop -> kept.contains(stop.group()) ? stop.group() : rest))
                .forEach((group, members) -> {
                    String label =
                            members.size() == 1 ? group : group + " (" + TemplateFormatters.whole(members.size()) + ")";
                    members.forEach(member -> drawn.put(member, new Vertex(group, label, group)));
                });
        return drawn;
    }

    /** The tonnes of some strands in a few words. What is unknown is never shown as zero. */
    static String amount(Collection<FlowPath> some) {
        boolean unknown = some.stream().anyMatch(strand -> strand.kind() == Kind.UNKNOWN);
        if (some.stream().noneMatch(strand -> strand.kind() == Kind.KNOWN)) {
            return unknown ? "unknown" : "elsewhere";
        }
        return TemplateFormatters.rough(
                        some.stream().mapToDouble(FlowPath::tonnes).sum()) + " t" + (unknown ? " + ?" : "");
    }

    /** The diagram's upshot, for those who cannot see it. */
    public String summary() {
        return strands.stream()
                .collect(Collectors.groupingBy(FlowPath::end, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(end -> end.getKey() + ": " + amount(end.getValue()).replace("+ ?", "and an unknown amount"))
                .collect(Collectors.joining(". ", "Flow diagram. ", "."));
    }

    public FlowDiagram wide() {
        return new FlowDiagram(this, FlowDiagram.WIDE);
    }

    public FlowDiagram narrow() {
        return new FlowDiagram(this, FlowDiagram.NARROW);
    }
}
