package org.ventcheck.facts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.Moment;
import org.ventcheck.pack.Field;
import org.ventcheck.pack.SourceType;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Gas;
import org.ventcheck.quantity.Quantity;

/** One item of a list in the file, such as a leak in a log. What it still lacks is judged at the file's {@code as-of}. */
public final class Row implements Subject {
    private final String log;
    private final Field list;
    private final Data data;
    private final RowKeys keys;
    private final int index;
    private final @Nullable Source source;
    private final Moment asOf;
    private final Rows peers;

    Row(String log, Field list, Data data, RowKeys keys, int index, @Nullable Source source, Moment asOf, Rows peers) {
        this.log = log;
        this.list = list;
        this.data = data;
        this.keys = keys;
        this.index = index;
        this.source = source;
        this.asOf = asOf;
        this.peers = peers;
    }

    @Override
    public String log() {
        return log;
    }

    /** What reports and waivers call it: the first value of its key, or else a hash of all its values. */
    public String id() {
        return rowKey().get(0);
    }

    /** Whether the catalogue names the fields that tell it from the others. */
    public boolean keyed() {
        return !list.logging().key().isEmpty();
    }

    /** Whether its log is the built-in section of that name, and not a pack's own. */
    public boolean standard() {
        return list.logging().standard();
    }

    /** The source whose data hold the list; null for a section of the file. */
    public @Nullable Source source() {
        return source;
    }

    /** All the rows of its list, itself among them. */
    public Rows peers() {
        return peers;
    }

    public Data data() {
        return data;
    }

    /** The keys that the catalogue asks for and the row does not have. */
    public List<String> missing() {
        return MissingInputFinder.missing(list.fields(), data);
    }

    public boolean ready() {
        return missing().isEmpty();
    }

    public boolean has(String field) {
        return data.has(field);
    }

    /** Those of the fields that it does not have. */
    public List<String> lacking(List<String> fields) {
        return fields.stream().filter(field -> !has(field)).toList();
    }

    /** Whether it has one of the fields at least. A field that says no does not count. */
    public boolean hasAny(List<String> fields) {
        return fields.stream()
                .map(data.values()::get)
                .anyMatch(value -> value != null && !Boolean.FALSE.equals(value.content()));
    }

    /** Whether the field holds the word, whatever its case. */
    public boolean says(String field, String word) {
        return Names.fold(word(field)).equals(Names.fold(word));
    }

    public boolean is(String field) {
        return data.is(field);
    }

    public Quantity input(String field) {
        return data.input(field);
    }

    public Quantity input(String field, Quantity otherwise) {
        return data.input(field, otherwise);
    }

    /** The value in words; empty if the row does not have it. */
    public String word(String field) {
        return data.shown(field);
    }

    public Gas gas(String field) {
        return data.gas(field);
    }

    /** A moment, or the start of a date. */
    public Moment moment(String field) {
        Moment moment = data.momentOrNull(field, asOf.time().getZone());
        return moment == null ? data.moment(field) : moment;
    }

    public Moment moment(String field, Moment otherwise) {
        return has(field) ? moment(field) : otherwise;
    }

    /** When it was done, or how far it is known not to have been. */
    public Moment momentOrAsOf(String field) {
        return moment(field, asOf);
    }

    /** Whether the field's moment came, or is still lacking, after the deadline. */
    public boolean missed(String field, Moment deadline) {
        return momentOrAsOf(field).isAfter(deadline);
    }

    /** Those of the later fields whose moments lie before that of the first. A bare date may be any time of its day. */
    public List<String> ahead(String first, List<String> later) {
        return later.stream().filter(field -> isAhead(field, first)).toList();
    }

    private boolean isAhead(String field, String of) {
        if (!has(field) || !has(of)) {
            return false;
        }
        Moment first = moment(of);
        return moment(field)
                .atLatest()
                .isBefore(
                        first.precision() == Moment.Precision.TIME
                                ? first
                                : Moment.startOf(first.day(), first.time().getZone()));
    }

    /** The share of the time between two of its moments that lies in a span. A row that takes no time is in or out. */
    public Quantity shareWithin(String from, String to, Moment first, Moment last) {
        Moment start = moment(from);
        Moment end = moment(to, start).atLeast(start);
        double whole = start.until(end).value();
        return Vocabulary.number(
                whole == 0
                        ? (start.isBefore(first) || start.isAfter(last) ? 0 : 1)
                        : Math.max(
                                        0,
                                        start.atLeast(first)
                                                .until(end.atMost(last))
                                                .value())
                                / whole);
    }

    /** The time that passed from one moment to the other, or to {@code as-of} while the other is lacking. */
    public Quantity between(String from, String to) {
        return moment(from).until(momentOrAsOf(to));
    }

    /** The last moment within a limit that runs from a moment of the row. */
    public Moment due(String from, Quantity limit) {
        return moment(from).deadline(limit);
    }

    /**
     * Whether {@code to} came, or is still lacking, after a limit that runs from {@code from}. Without that, none runs. If
     * {@code to} lies before {@code from}, one of them is wrong and nothing shows that the limit was kept, so it is late.
     */
    public boolean late(String from, String to, Quantity limit) {
        return has(from) && (missed(to, due(from, limit)) || isAhead(to, from));
    }

    /** Whether {@code to} is lacking while the limit still runs. */
    public boolean pending(String from, String to, Quantity limit) {
        return has(from) && !has(to) && !late(from, to, limit);
    }

    /** Whether the catalogue gives the row this field. */
    boolean takes(String field) {
        return list.fields().containsKey(field);
    }

    @Override
    public List<String> rowKey() {
        return keys.of(index);
    }

    @Override
    public @Nullable Source owner() {
        return source;
    }

    @Override
    public @Nullable SourceType spec() {
        return source == null ? null : source.spec();
    }

    @Override
    public String label() {
        return "the row " + Names.quote(id()) + " of " + Names.quote(log);
    }

    @Override
    public Location location() {
        return data.location();
    }

    @Override
    public String toString() {
        return id();
    }
}
