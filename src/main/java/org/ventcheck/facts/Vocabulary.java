package org.ventcheck.facts;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Approval;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.DeclaredGas;
import org.ventcheck.facility.Item;
import org.ventcheck.facility.Outlet;
import org.ventcheck.facility.Waiver;
import org.ventcheck.pack.CurrentEdition;
import org.ventcheck.pack.FindingType;
import org.ventcheck.pack.Parameters;
import org.ventcheck.pack.TableType;
import org.ventcheck.pack.YearRange;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Amount;
import org.ventcheck.quantity.Dimension;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.OptionalAmount;
import org.ventcheck.quantity.Origin;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.QuantityException;
import org.ventcheck.quantity.Uncertainty;
import org.ventcheck.quantity.Working;

/** The functions that every rule may call. They answer for the edition whose rules are running on this thread. */
public final class Vocabulary {
    private static final Pattern VERSION = Pattern.compile(
            "(?i)(™|®|\\((tm|r)\\))?([ ,(_-]{0,3}(v|ver|versj?i?on)?[. ]{0,2}\\d[\\d.]{0,12}[a-z]?\\)?)?$");

    private Vocabulary() {}

    public static Quantity parameter(String id) {
        return CurrentEdition.get().parameters().quantity(id);
    }

    /** A cell of a table. */
    public static Quantity parameter(String table, String row) {
        return parameter(table + "." + row);
    }

    public static Quantity parameter(String table, String row, String column) {
        return parameter(table + "." + row + "." + column);
    }

    /** The document that a parameter's value comes from. */
    public static String citationOf(String id) {
        return CurrentEdition.get().parameters().get(id).cite();
    }

    /** The words of a parameter that is a list, in one row of its table. */
    public static List<String> words(String table, String row) {
        return CurrentEdition.get().parameters().get(table + "." + row).words();
    }

    /** The same where the list holds one word, such as a code. */
    public static String wordOf(String table, String row) {
        return String.join(", ", words(table, row));
    }

    public static String wordOf(String table, String row, String column) {
        return wordOf(table, row + "." + column);
    }

    /** The key of the first row whose list has the word, or the other key if none has. */
    public static String rowNaming(String table, String word, String otherwise) {
        return rows(table).stream()
                .filter(row -> words(table, row).contains(word))
                .findFirst()
                .orElse(otherwise);
    }

    /** The keys of a table's rows. */
    public static List<String> rows(String table) {
        return CurrentEdition.get().parameters().rows(table);
    }

    /** The key of the smallest row that is not below the amount; empty if all are. */
    public static String rowReaching(String table, Quantity amount) {
        return rows(table).stream()
                .filter(row -> !parameter(table, row).below(amount))
                .min(Comparator.comparingDouble(row -> parameter(table, row).value()))
                .orElse("");
    }

    /**
     * A table's rows, for a condition to look at one by one. They are read only then, as Drools makes a call that names
     * no fact just once, before any year is known.
     */
    public static Iterable<Item> eachRow(String table) {
        return () -> rows(table).stream().map(row -> rowOf(table, row)).iterator();
    }

    private static Item rowOf(String table, String row) {
        Parameters known = CurrentEdition.get().parameters();
        String id = table + "." + row;
        boolean amount = known.has(id) && known.get(id).isAmount();
        return amount ? Item.of(row, known.quantity(id)) : Item.of(row);
    }

    /** Whether a name is among the words, whatever its case, spaces and hyphens. */
    public static boolean isAmong(String name, List<String> words) {
        String bare = Names.fold(name).replace("-", "");
        return words.stream().anyMatch(word -> Names.fold(word).replace("-", "").equals(bare));
    }

    /** Whether a name is among the words, alone or with a version after it, as in {@code GRI-GLYCalc v4.0}. */
    public static boolean isVersionOf(String name, List<String> words) {
        return isAmong(name, words) || isAmong(VERSION.matcher(name).replaceFirst(""), words);
    }

    /** Some phrases as one, in an order that does not depend on how they were gathered. */
    public static String inWords(List<String> phrases) {
        return Phrases.joined("list.and", new TreeSet<>(phrases).stream());
    }

    /** Some words as alternatives, in their own order. */
    public static String eitherOf(List<String> words) {
        return Phrases.joined("list.or", words.stream());
    }

    /** A phrase of the catalogue, given each of its names and then the value, by turns. */
    public static String phrase(String id, @Nullable Object... values) {
        return Phrases.say(id, values);
    }

    /** What some approvals are for, and when. */
    public static String scopesOf(List<Approval> approvals) {
        return inWords(approvals.stream().map(Vocabulary::scopeOf).toList());
    }

    /** What one approval is for, and when. */
    public static String scopeOf(Approval approval) {
        String scope = approval.source() == null
                ? approval.type()
                : phrase("scope.source-of-type", "source", approval.source(), "type", approval.type());
        if (approval.firstYear() != YearRange.ALWAYS.from()) {
            scope = phrase("scope.from", "scope", scope, "year", approval.firstYear());
        }
        return approval.lastYear() == YearRange.ALWAYS.until()
                ? scope
                : phrase("scope.until", "scope", scope, "year", approval.lastYear());
    }

    /** What a waiver is about. */
    public static String subjectOf(Waiver waiver) {
        if (!waiver.row().isEmpty()) {
            return waiver.source() == null
                    ? phrase("scope.row", "row", waiver.row())
                    : phrase("scope.row-of-source", "row", waiver.row(), "source", waiver.source());
        }
        if (waiver.source() != null) {
            return phrase("scope.source", "source", waiver.source());
        }
        return waiver.type() == null ? phrase("scope.facility") : phrase("scope.type", "type", waiver.type());
    }

    /** A constant such as {@code 0 Sm3}. Any number with a source belongs in a parameter. */
    public static Quantity constant(String text) {
        return Amount.parse(text).toQuantity(CurrentEdition.get().units(), Origin.constant(text));
    }

    /** The length of the reporting year. */
    public static Quantity year() {
        return constant("1 yr");
    }

    /** The sum of some amounts, or zero of the given unit if there are none. */
    public static Quantity total(List<Quantity> amounts, String unit) {
        return Quantity.sum(amounts, CurrentEdition.get().units().parse(unit).dimension());
    }

    /** The sum of one input over the rows that have it. */
    public static Quantity total(List<Data> rows, String key, String unit) {
        return total(
                rows.stream()
                        .filter(row -> row.has(key))
                        .map(row -> row.input(key))
                        .toList(),
                unit);
    }

    /** The same, where a row that lacks the input gives a rate and a time in its place. */
    public static Quantity total(List<Data> rows, String key, String rate, String time, String unit) {
        return total(
                rows.stream()
                        .map(row ->
                                row.has(key) ? row.input(key) : row.input(rate).times(row.input(time)))
                        .toList(),
                unit);
    }

    /** The gases that the pack reports. */
    public static List<String> gases() {
        return CurrentEdition.get().gases();
    }

    /** Zero of each of them. */
    public static Emission nothing() {
        return CurrentEdition.get().nothing();
    }

    /** The ids of the parameters behind an emission that are marked as not verified. */
    public static List<String> unverifiedIn(Emission emission) {
        return Working.unverifiedIn(emission.masses()).stream()
                .map(Origin::name)
                .toList();
    }

    /** The ± of an emission's most uncertain gas, as a share of it; zero if none is stated. */
    public static Quantity uncertaintyOf(Emission emission) {
        Double percent = Uncertainty.of(emission).percent();
        return number(percent == null ? 0 : percent / 100);
    }

    /** The ± of an amount, as a share of it; zero if none is stated. */
    public static Quantity uncertaintyIn(Quantity amount) {
        return number(amount.isZero() ? 0 : Uncertainty.spreadOf(amount) / Math.abs(amount.value()));
    }

    /** The same ± as an amount. */
    public static Quantity marginOf(Quantity amount) {
        double spread = Uncertainty.spreadOf(amount);
        String shown = Numbers.format(spread, 5) + " " + amount.dimension().baseUnit();
        return Quantity.stated(spread, amount.dimension(), Origin.constant(shown.strip()), null);
    }

    /** A count or a ratio that a rule has worked out, to be compared with a parameter. */
    public static Quantity number(double value) {
        return Quantity.stated(value, Dimension.NONE, Origin.constant(Numbers.format(value, 5)), null);
    }

    /** A finding about a row, a section, a source, a leg, a source type's question or the facility. */
    public static Finding finding(String id, Subject subject) {
        FindingType type = requireEntry(CurrentEdition.get().catalogue().findings(), "finding", id);
        return new Finding(type, subject, subject.location(), Map.of(), null);
    }

    public static Finding finding(String id, Outlet outlet) {
        return finding(id, new NamedEntry("outlets", outlet.id(), outlet.location()));
    }

    public static Finding finding(String id, DeclaredGas gas) {
        return finding(id, new NamedEntry("gases", gas.gas().name(), gas.location()));
    }

    /** Starts to fill the row of this name in one of the catalogue's tables. */
    public static TableCells cells(String table, String row) {
        return cells(table, row, Location.wholeFile(""));
    }

    /** Starts to fill a subject's own row. Such rows stand in the order of the file. */
    public static TableCells cells(String table, Subject subject) {
        Source source = subject.owner();
        String row = subject.rowKey().isEmpty()
                ? (source == null ? subject.label() : source.id())
                : String.join(" ", subject.rowKey());
        return cells(
                table, source != null && subject instanceof Row ? source.id() + " " + row : row, subject.location());
    }

    private static TableCells cells(String table, String row, Location place) {
        TableType type = requireEntry(CurrentEdition.get().catalogue().tables(), "table", table);
        return new TableCells(type, row, null, null, place);
    }

    static <T> T requireEntry(Map<String, T> entries, String kind, String id) {
        T entry = entries.get(id);
        if (entry == null) {
            throw new QuantityException("unknown " + kind + " " + Names.quote(id), Names.suggest(id, entries.keySet()));
        }
        return entry;
    }

    /** Wraps a field that may be null, so that {@code otherwise} can supply a default. */
    public static OptionalAmount ifKnown(@Nullable Quantity amount) {
        return new OptionalAmount(amount, "the amount");
    }
}
