package org.ventcheck.report.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ventcheck.report.html.TemplateFormatters;

/** Lays a flow out in three columns: sources, outlets and ends. Gas that passes no outlet crosses the middle unmarked. */
public final class FlowDiagram {
    static final Size WIDE = new Size(1000, 388, 630, 872, 19, 45, 220, false);
    static final Size NARROW = new Size(360, 146, 222, 284, 29, 24, 190, true);

    private static final double TOP = 34;
    private static final double GAP = 36;
    private static final double BAR = 6;
    /** The room that a line with no width takes. */
    private static final double LINE = 4;

    private final Size size;
    private final double scale;
    private final List<FlowNodeBox> sources;
    private final List<FlowNodeBox> lanes;
    private final List<FlowNodeBox> ends;
    private final List<Band> bands = new ArrayList<>();

    /**
     * The measures of a diagram.
     *
     * @param pitch the least room for a source and its label
     * @param letters the most in a source's label
     * @param depth the width of all known tonnes together
     * @param stacked whether a source's tonnes stand under its label, for want of room beside it
     */
    public record Size(
            int width, int sources, int outlets, int ends, int pitch, int letters, int depth, boolean stacked) {}

    /** A band or a line between two columns. */
    public record Band(String path, String style, String title) {}

    /** Strands that run together across the middle column and on to their end. */
    private record PathGroup(FlowNodeBox lane, FlowNodeBox end, FlowGraph.Kind kind) {}

    /** A source's part of a bundle. */
    private record Link(FlowNodeBox source, PathGroup bundle) {
        FlowNodeBox lane() {
            return bundle.lane();
        }
    }

    FlowDiagram(FlowGraph flow, Size size) {
        this.size = size;
        double known =
                flow.strands().stream().mapToDouble(FlowGraph.FlowPath::tonnes).sum();
        Map<Object, FlowNodeBox> sourceOf = new LinkedHashMap<>();
        Map<Object, FlowNodeBox> laneOf = new LinkedHashMap<>();
        Map<Object, FlowNodeBox> endOf = new LinkedHashMap<>();
        Map<Link, Double> links = new LinkedHashMap<>();
        for (FlowGraph.FlowPath strand : flow.strands()) {
            FlowGraph.Vertex outlet = strand.outlet();
            FlowNodeBox lane = outlet == null
                    ? box(laneOf, strand.end(), "", strand)
                    : box(laneOf, outlet, outlet.label(), strand);
            PathGroup bundle = new PathGroup(lane, box(endOf, strand.end(), strand.end(), strand), strand.kind());
            FlowNodeBox source = box(sourceOf, strand.source(), strand.source().label(), strand);
            links.merge(new Link(source, bundle), strand.tonnes(), Double::sum);
        }
        this.scale = known > 0 ? Math.min(size.depth(), 50.0 * sourceOf.size()) / known : 0;

        // Each column follows the order of the next, which keeps crossings few.
        ends = sorted(endOf.values(), Comparator.comparing((FlowNodeBox end) -> !end.label.equals(FlowGraph.AIR)));
        lanes = sorted(
                laneOf.values(),
                Comparator.comparingDouble((FlowNodeBox lane) -> mean(
                                links,
                                lane,
                                Link::lane,
                                link -> ends.indexOf(link.bundle().end())))
                        .thenComparing(lane -> !lane.label.isEmpty()));
        sources = sorted(
                sourceOf.values(),
                Comparator.comparingInt((FlowNodeBox source) -> mainLane(links, source))
                        .thenComparingDouble(
                                source -> mean(links, source, Link::source, link -> lanes.indexOf(link.lane())))
                        .thenComparing(source -> source.strands.stream()
                                .map(FlowGraph.FlowPath::kind)
                                .min(Comparator.naturalOrder())
                                .orElseThrow()));
        lay(links);
    }

    private static FlowNodeBox box(
            Map<Object, FlowNodeBox> column, Object key, String label, FlowGraph.FlowPath strand) {
        FlowNodeBox box = column.computeIfAbsent(key, any -> new FlowNodeBox(label));
        box.strands.add(strand);
        return box;
    }

    private static List<FlowNodeBox> sorted(Collection<FlowNodeBox> boxes, Comparator<FlowNodeBox> first) {
        return boxes.stream()
                .sorted(first.thenComparingDouble(box -> -box.tonnes()).thenComparing(FlowNodeBox::label))
                .toList();
    }

    private int mainLane(Map<Link, Double> links, FlowNodeBox source) {
        return lanes.indexOf(links.entrySet().stream()
                .filter(link -> link.getKey().source().equals(source))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey()
                .lane());
    }

    private static double mean(
            Map<Link, Double> links, FlowNodeBox box, Function<Link, FlowNodeBox> at, ToDoubleFunction<Link> value) {
        return links.keySet().stream()
                .filter(link -> at.apply(link).equals(box))
                .mapToDouble(value)
                .average()
                .orElse(0);
    }

    private void lay(Map<Link, Double> links) {
        Map<PathGroup, Double> bundles =
                new TreeMap<>(Comparator.comparingInt((PathGroup each) -> lanes.indexOf(each.lane()))
                        .thenComparingInt(each -> ends.indexOf(each.end()))
                        .thenComparing(PathGroup::kind));
        links.forEach((link, tonnes) -> {
            link.source().height += width(link.bundle(), tonnes);
            bundles.merge(link.bundle(), tonnes, Double::sum);
        });
        bundles.forEach((bundle, tonnes) -> {
            bundle.lane().height += width(bundle, tonnes);
            bundle.end().height += goesOn(bundle) ? width(bundle, tonnes) : 0;
        });
        double y = TOP;
        for (FlowNodeBox source : sources) {
            double room = Math.max(size.pitch(), source.height + 6);
            source.top = y + (room - source.height) / 2;
            y += room;
        }
        spread(
                lanes,
                y,
                lane -> mean(links, lane, Link::lane, link -> link.source().middle()));
        spread(
                ends,
                y,
                end -> mean(
                        links,
                        end,
                        link -> link.bundle().end(),
                        link -> link.lane().middle()));

        Map<FlowNodeBox, Double> filled = new HashMap<>();
        bundles.forEach((bundle, tonnes) -> {
            double width = width(bundle, tonnes);
            double inLane = take(filled, bundle.lane(), width);
            double next = inLane;
            for (FlowNodeBox source : sources) {
                Double part = links.get(new Link(source, bundle));
                if (part != null) {
                    double own = width(bundle, part);
                    band(
                            bundle,
                            part,
                            source.label,
                            size.sources() + BAR,
                            take(filled, source, own),
                            size.outlets(),
                            next);
                    next += bundle.kind() == FlowGraph.Kind.KNOWN ? own : 0;
                }
            }
            if (goesOn(bundle)) {
                band(
                        bundle,
                        tonnes,
                        bundle.lane().label,
                        size.outlets(),
                        inLane,
                        size.ends(),
                        take(filled, bundle.end(), width));
            }
        });
    }

    /** Gas that an outlet's meter holds ends at the outlet; the meter's band goes on for it. */
    private static boolean goesOn(PathGroup bundle) {
        return bundle.kind() != FlowGraph.Kind.ELSEWHERE
                || bundle.lane().label.isEmpty()
                || bundle.lane().strands.stream().allMatch(strand -> strand.kind() == FlowGraph.Kind.ELSEWHERE);
    }

    private double width(PathGroup bundle, double tonnes) {
        return bundle.kind() == FlowGraph.Kind.KNOWN ? tonnes * scale : LINE;
    }

    /** Takes the next free stretch of a box, and gives its top. */
    private static double take(Map<FlowNodeBox, Double> filled, FlowNodeBox box, double width) {
        return box.top + filled.merge(box, width, Double::sum) - width;
    }

    /** Sets each box level with what feeds it, as far as the room for their labels allows. */
    private static void spread(List<FlowNodeBox> column, double bottom, ToDoubleFunction<FlowNodeBox> wanted) {
        double free = TOP + GAP / 2;
        double toCome = column.stream().mapToDouble(box -> box.height + GAP).sum() - GAP + 8;
        for (FlowNodeBox box : column) {
            box.top = Math.max(free, Math.min(wanted.applyAsDouble(box) - box.height / 2, bottom - toCome));
            free = box.top + box.height + GAP;
            toCome -= box.height + GAP;
        }
    }

    private void band(PathGroup bundle, double tonnes, String from, double x0, double y0, double x1, double y1) {
        String way = (from.isEmpty() ? "" : from + " → ") + bundle.end().label + ": ";
        if (bundle.kind() == FlowGraph.Kind.KNOWN) {
            double width = tonnes * scale;
            bands.add(new Band(
                    "M" + curve(x0, y0, x1, y1) + "L" + curve(x1, y1 + width, x0, y0 + width) + "Z",
                    bundle.end().label.equals(FlowGraph.AIR) ? "air" : "kept",
                    way + TemplateFormatters.tonnes(tonnes) + " t"));
        } else {
            boolean unknown = bundle.kind() == FlowGraph.Kind.UNKNOWN;
            bands.add(new Band(
                    "M" + curve(x0, y0 + LINE / 2, x1, y1 + LINE / 2),
                    unknown ? "dashed" : "dotted",
                    way + (unknown ? "unknown" : "counted elsewhere")));
        }
    }

    private static String curve(double x0, double y0, double x1, double y1) {
        double half = (x0 + x1) / 2;
        return String.format(
                Locale.ROOT, "%.0f %.1fC%.0f %.1f %.0f %.1f %.0f %.1f", x0, y0, half, y0, half, y1, x1, y1);
    }

    public Size size() {
        return size;
    }

    public long height() {
        return 20
                + Stream.of(sources, lanes, ends)
                        .flatMap(List::stream)
                        .mapToLong(box -> box.top() + box.height())
                        .max()
                        .orElse(0);
    }

    public List<FlowNodeBox> sources() {
        return sources;
    }

    public List<FlowNodeBox> outlets() {
        return lanes.stream().filter(lane -> !lane.label.isEmpty()).toList();
    }

    public List<FlowNodeBox> ends() {
        return ends;
    }

    public List<Band> bands() {
        return bands;
    }
}
