package org.ventcheck.check.year;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.ReportingYear;
import org.ventcheck.facility.SourceEntry;
import org.ventcheck.facts.Decision;
import org.ventcheck.facts.MissingInputFinder;
import org.ventcheck.facts.Phrases;
import org.ventcheck.facts.Source;
import org.ventcheck.facts.check.Fate;
import org.ventcheck.facts.check.MethodInUse;
import org.ventcheck.facts.check.Status;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.InputAggregationPolicy;
import org.ventcheck.pack.Method;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.time.Span;
import org.ventcheck.time.TimeSet;

/**
 * The methods of a source's year, as the later stages are to judge them. There is one for each set of inputs that held
 * at some time, and each has the year's sums beside those inputs. So a rule about a pressure sees every pressure, and a
 * rule about a duration sees the year's.
 */
final class MethodAggregator {
    private static final int MOST_SPANS_NAMED = 3;

    private final List<EvaluatedInterval> pieces;
    private final SourcePartitioner cutter;
    private final Edition edition;

    /** The pieces that are judged alike, with those that emit and then the longest last. */
    private final List<List<EvaluatedInterval>> alike;

    MethodAggregator(List<EvaluatedInterval> pieces, SourcePartitioner cutter, Edition edition) {
        this.pieces = pieces;
        this.cutter = cutter;
        this.edition = edition;
        Map<List<Object>, List<EvaluatedInterval>> groups = new LinkedHashMap<>();
        for (EvaluatedInterval each : pieces) {
            SourceEntry entry = each.piece().entry();
            List<Object> key = List.of(
                    shapeOf(each), each.fate().emits(), String.valueOf(entry.method()), signature(entry.data()));
            groups.computeIfAbsent(key, same -> new ArrayList<>()).add(each);
        }
        this.alike = groups.values().stream()
                .sorted(Comparator.<List<EvaluatedInterval>, Boolean>comparing(
                                group -> group.get(0).fate().emits())
                        .thenComparing(group -> group.get(0).outcome().kind() == Status.QUANTIFIED)
                        .thenComparingDouble(group -> group.stream()
                                .mapToDouble(each -> each.piece().timeShare())
                                .sum()))
                .toList();
    }

    /** A piece by the method that the year is known by. */
    EvaluatedInterval main() {
        return alike.get(alike.size() - 1).get(0);
    }

    /** The method of a piece. One that has the data for none lacks those of the method that the rules chose for the rest. */
    private Optional<Method> methodOf(EvaluatedInterval piece) {
        return piece.use()
                .or(() -> pieces.stream()
                        .filter(other -> piece.piece().entry().method() == null)
                        .flatMap(other -> other.use().stream())
                        .filter(use -> use.source().spec().rank(use.method()) >= 0)
                        .findFirst())
                .map(MethodInUse::spec);
    }

    /** Pieces of one shape have amounts that can be summed. */
    private List<Object> shapeOf(EvaluatedInterval piece) {
        InputAggregationPolicy overTime = edition.catalogue().overTime();
        return List.of(
                methodOf(piece).map(Method::id),
                piece.piece().amounts().keySet().stream()
                        .filter(key -> !overTime.isPart(key))
                        .collect(Collectors.toSet()));
    }

    /** The year's sums and means, without any input that some time in which it is needed lacks. */
    Data data() {
        Data all = new InputAggregator(
                        pieces.stream().map(EvaluatedInterval::piece).toList(), cutter.fields())
                .all(cutter.layers().entry().data().location());
        Map<String, Data.Value> values = new LinkedHashMap<>(all.values());
        for (EvaluatedInterval each : pieces) {
            if (each.fate().emits() && !missingIn(each).isEmpty()) {
                methodOf(each).orElseThrow().inputs().keySet().stream()
                        .filter(key -> !each.fate().source().data().has(key))
                        .forEach(values::remove);
            }
        }
        return new Data(values, all.location());
    }

    private List<String> missingIn(EvaluatedInterval piece) {
        return methodOf(piece)
                .map(method -> MissingInputFinder.missing(
                        method.inputs(), piece.fate().source().data()))
                .orElse(List.of());
    }

    /** Each decision with a piece that it is about. The main one comes last. */
    Map<EvaluatedInterval, Decision> decisions(Source whole) {
        Map<List<Object>, List<SourceInterval>> byShape = pieces.stream()
                .collect(Collectors.groupingBy(
                        this::shapeOf, Collectors.mapping(EvaluatedInterval::piece, Collectors.toList())));
        Map<EvaluatedInterval, Decision> decisions = new LinkedHashMap<>();
        for (List<EvaluatedInterval> group : alike) {
            EvaluatedInterval first = group.get(0);
            SourceEntry entry = first.piece().entry();
            Data data = new InputAggregator(Objects.requireNonNull(byShape.get(shapeOf(first))), cutter.fields())
                    .asIn(first.piece());
            Source view = whole.during(
                    entry.during(whole.entry().to(), entry.method(), data, entry.methodLocation()), edition);
            Fate fate = new Fate(view, first.routes());
            boolean declared = first.use().filter(MethodInUse::declared).isPresent();
            decisions.put(
                    first,
                    methodOf(first)
                            .<Decision>map(method -> (declared ? fate.useDeclared() : fate.choose(method))
                                    .amongOthers(first.equals(main()), whenMissing(first)))
                            .orElseGet(fate::noMethod));
        }
        return decisions;
    }

    /** The time that lacks what a piece lacks, in words; empty if all the time that is like it does. */
    private String whenMissing(EvaluatedInterval piece) {
        List<String> missing = missingIn(piece);
        if (missing.isEmpty()) {
            return "";
        }
        List<Span> spans = pieces.stream()
                .filter(each -> each.fate().emits() == piece.fate().emits()
                        && missingIn(each).equals(missing))
                .map(EvaluatedInterval::span)
                .toList();
        return spans.size() == pieces.size()
                ? ""
                : datesOf(TimeSet.of(spans), cutter.operations().year());
    }

    /** Some time in the catalogue's words. */
    static String datesOf(TimeSet time, ReportingYear year) {
        Stream<String> named = time.spans().stream()
                .limit(MOST_SPANS_NAMED)
                .map(span -> Phrases.say("time.span", "from", year.from(span), "until", year.until(span)));
        Stream<String> rest =
                time.spans().size() > MOST_SPANS_NAMED ? Stream.of(Phrases.say("time.later")) : Stream.empty();
        return Phrases.joined("list.and", Stream.concat(named, rest));
    }

    /** The same for data that state the same values again. */
    private static Object signature(Object content) {
        if (content instanceof Data data) {
            return data.values().entrySet().stream()
                    .collect(Collectors.toMap(
                            Map.Entry::getKey, each -> signature(each.getValue().content())));
        }
        return content instanceof Quantity amount ? Float.valueOf((float) amount.value()) : content;
    }
}
