package org.ventcheck.facts;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ventcheck.facility.Moment;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.QuantityException;

/**
 * Some rows of one log, to narrow down, count and sum. Each grouping and ordering is worked out once, so a rule may ask
 * about the neighbours of every row of a long log. It belongs to one run of the rules, on one thread.
 */
public final class Rows {
    private final List<Row> rows;

    /** The field whose moments the rows stand in the order of; empty for the order of the file. */
    private final String order;

    private final Map<String, Map<String, Rows>> groups = new HashMap<>(0);
    private final Map<List<Object>, Rows> narrowed = new HashMap<>(0);
    private final Map<List<Object>, Quantity> peaks = new HashMap<>(0);

    Rows(List<Row> rows) {
        this(rows, "");
    }

    private Rows(List<Row> rows, String order) {
        this.rows = rows;
        this.order = order;
    }

    /** Those whose field holds the word, whatever its case. The empty word gives those that lack the field. */
    public Rows where(String field, String word) {
        Map<String, Rows> byWord = groups.computeIfAbsent(
                field,
                key -> rows.stream()
                        .collect(Collectors.groupingBy(
                                row -> Names.fold(row.word(field)),
                                Collectors.collectingAndThen(Collectors.toList(), alike -> new Rows(alike, order)))));
        return byWord.computeIfAbsent(Names.fold(word), none -> new Rows(List.of()));
    }

    /** Those whose field holds one of the words. */
    public Rows among(String field, List<String> words) {
        return narrowed.computeIfAbsent(
                List.of(field, words), key -> only(row -> Vocabulary.isAmong(row.word(field), words)));
    }

    public Rows having(String field) {
        return narrowed.computeIfAbsent(List.of(field), key -> only(row -> row.has(field)));
    }

    private Rows only(Predicate<Row> test) {
        return new Rows(rows.stream().filter(test).toList(), order);
    }

    /** Those whose field is at the moment or after it. */
    public Rows since(String field, Moment moment) {
        return inOrder(field).tail(each -> !each.isBefore(moment));
    }

    public Rows after(String field, Moment moment) {
        return inOrder(field).tail(each -> each.isAfter(moment));
    }

    public Rows before(String field, Moment moment) {
        return inOrder(field).head(each -> !each.isBefore(moment));
    }

    /** Those whose field is at the moment or before it. */
    public Rows upTo(String field, Moment moment) {
        return inOrder(field).head(each -> each.isAfter(moment));
    }

    private Rows head(Predicate<Moment> reached) {
        return new Rows(rows.subList(0, indexOf(reached)), order);
    }

    private Rows tail(Predicate<Moment> reached) {
        return new Rows(rows.subList(indexOf(reached), rows.size()), order);
    }

    private int indexOf(Predicate<Moment> reached) {
        int low = 0;
        int high = rows.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (reached.test(rows.get(middle).moment(order))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private Rows inOrder(String field) {
        return order.equals(field)
                ? this
                : narrowed.computeIfAbsent(
                        List.of(field, Moment.class),
                        key -> new Rows(
                                rows.stream()
                                        .filter(row -> row.has(field))
                                        .sorted(Comparator.<Row, Moment>comparing(row -> row.moment(field))
                                                .thenComparing(Row::id))
                                        .toList(),
                                field));
    }

    /** The row whose field is the earliest. */
    public Row first(String field) {
        return inOrder(field).some(field).get(0);
    }

    /** The row whose field is the latest. */
    public Row last(String field) {
        List<Row> all = inOrder(field).some(field);
        return all.get(all.size() - 1);
    }

    /** The earliest moment in the field, or the other one if no row has it. */
    public Moment earliest(String field, Moment otherwise) {
        return inOrder(field).any() ? first(field).moment(field) : otherwise;
    }

    /** The latest moment in the field, or the other one if no row has it. */
    public Moment latest(String field, Moment otherwise) {
        return inOrder(field).any() ? last(field).moment(field) : otherwise;
    }

    private List<Row> some(String field) {
        if (rows.isEmpty()) {
            throw new QuantityException("no row has " + Names.quote(field), "test any() first");
        }
        return rows;
    }

    public boolean any() {
        return !rows.isEmpty();
    }

    public boolean none() {
        return rows.isEmpty();
    }

    /** Whether every row has the field. */
    public boolean allHave(String field) {
        return having(field).rows.size() == rows.size();
    }

    public Quantity count() {
        return Vocabulary.number(rows.size());
    }

    /** The sum of a field over the rows that have it, or zero of the unit. */
    public Quantity sum(String field, String unit) {
        return Vocabulary.total(rows.stream().map(Row::data).toList(), field, unit);
    }

    /** The mean of a field over the rows that have it. Its ± is the root of their squared ±, over their number. */
    public Quantity mean(String field) {
        List<Quantity> amounts =
                having(field).some(field).stream().map(row -> row.input(field)).toList();
        return Quantity.sum(amounts, amounts.get(0).dimension()).dividedBy(Vocabulary.number(amounts.size()));
    }

    /**
     * The most time that the rows cover within any one window of the given length. Time that two rows cover counts
     * once, and a row with no end lasts to {@code as-of}.
     */
    public Quantity busiest(String from, String to, Quantity window) {
        return peaks.computeIfAbsent(List.of(from, to, window.value()), key -> {
            List<Stretch> stretches = inOrder(from).stretches(to);
            Duration length = Duration.ofSeconds(Math.round(window.in("s")));
            Duration most = Duration.ZERO;
            Duration covered = Duration.ZERO;
            int next = 0;
            // Some busiest window starts where a stretch does.
            for (Stretch first : stretches) {
                Instant close = first.start().plus(length);
                for (; next < stretches.size() && stretches.get(next).start().isBefore(close); next++) {
                    covered = covered.plus(stretches.get(next).length());
                }
                Duration beyond =
                        Duration.between(close, stretches.get(next - 1).end());
                Duration within = beyond.isNegative() ? covered : covered.minus(beyond);
                most = within.compareTo(most) > 0 ? within : most;
                covered = covered.minus(first.length());
            }
            return Vocabulary.constant("1 s").times(Vocabulary.number((double) most.toSeconds()));
        });
    }

    private record Stretch(Instant start, Instant end) {
        Duration length() {
            return Duration.between(start, end);
        }
    }

    /** The time that rows in order cover, with those that touch or overlap joined. */
    private List<Stretch> stretches(String to) {
        List<Stretch> stretches = new ArrayList<>();
        for (Row row : rows) {
            Instant start = row.moment(order).instant();
            Instant end = row.momentOrAsOf(to).atLeast(row.moment(order)).instant();
            Stretch last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
            if (last == null || start.isAfter(last.end())) {
                stretches.add(new Stretch(start, end));
            } else if (end.isAfter(last.end())) {
                stretches.set(stretches.size() - 1, new Stretch(last.start(), end));
            }
        }
        return stretches;
    }
}
