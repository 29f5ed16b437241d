package org.ventcheck.facts.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ventcheck.facility.Data;
import org.ventcheck.facility.Item;
import org.ventcheck.facts.Vocabulary;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Gas;
import org.ventcheck.quantity.OptionalAmount;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.QuantityException;

/** A request that may go ahead. A formula's rule matches this, and concludes its figures. */
public record Calculation(Request request, Data data) {
    private static final String COUNTED_AS = "counted-as";

    public String method() {
        return request.method();
    }

    public String label() {
        return request.label();
    }

    public String trait(String name) {
        return request.trait(name);
    }

    public boolean has(String key) {
        return data.has(key);
    }

    public Quantity input(String key) {
        return data.input(key);
    }

    public Quantity input(String key, Quantity otherwise) {
        return data.input(key, otherwise);
    }

    /** The input, for a formula that can do without it. */
    public OptionalAmount ifKnown(String key) {
        return data.ifKnown(key);
    }

    /** The value in a table of parameters, in the row that an input names. It is unknown without that input. */
    public OptionalAmount lookUp(String table, String key) {
        return new OptionalAmount(has(key) ? Vocabulary.parameter(table, word(key)) : null, key);
    }

    /** Whether the method has such an input, stated or not. */
    public boolean takes(String key) {
        return request.entry().inputs().containsKey(key);
    }

    /** The gases that a whole figure by the method has, for a condition to look at one by one. */
    public List<Item> eachGas() {
        List<Item> gases = new ArrayList<>();
        // Drools fires for the last item first, and a figure should list its gases in the method's order.
        request.gases().forEach(gas -> gases.add(0, Item.of(gas)));
        return gases;
    }

    /** Says that one gas has no whole figure for want of what the words say. The category's other gases stay whole. */
    public Gap lacks(String gas, String what) {
        return lacks(List.of(gas), what);
    }

    public Gap lacks(List<String> gases, String what) {
        return new Gap(request.categories().get(0), gases, Gap.Kind.LACKS, what);
    }

    public String word(String key) {
        return data.text(key);
    }

    public Gas gas(String key) {
        return data.gas(key);
    }

    /** The same calculation, with each cell of a table's row as the input of its name where none is stated. */
    public Calculation filledFrom(String row) {
        Data filled = data;
        for (String key : Vocabulary.rows(row)) {
            filled = filled.has(key) ? filled : filled.with(key, Vocabulary.parameter(row, key));
        }
        return new Calculation(request, filled);
    }

    /** The sum of those of some inputs that are there. */
    public Quantity sumOf(String unit, String... keys) {
        return Vocabulary.total(
                Stream.of(keys).filter(this::has).map(this::input).toList(), unit);
    }

    /**
     * The sum of the counts among the method's {@code any-of}, each times its cell in a row. A count with no cell of
     * its name takes the one that the table {@code counted-as} gives, or else the one that is named here.
     */
    public Quantity countsTimes(String row, String otherwise) {
        List<Quantity> terms = new ArrayList<>();
        for (String key : request.words("any-of")) {
            Data.Value count = data.values().get(key);
            if (count != null && count.content() instanceof Quantity number) {
                List<String> others =
                        Vocabulary.rows(COUNTED_AS).contains(key) ? Vocabulary.words(COUNTED_AS, key) : List.of();
                String cell = Stream.concat(Stream.of(key), others.stream())
                        .filter(Vocabulary.rows(row)::contains)
                        .findFirst()
                        .orElse(otherwise);
                terms.add(number.times(Vocabulary.parameter(row, cell)));
            }
        }
        return Quantity.sum(terms, Vocabulary.parameter(row, otherwise).dimension());
    }

    /** The table of factors that the method's trait {@code table} names. */
    public FactorTable table() {
        return new FactorTable(request);
    }

    public Figure yields(String gas, Quantity mass) {
        return yields(Emission.EMPTY, "").and(gas, mass);
    }

    /** An amount times the factor for each gas that a table's row has. */
    public Figure yieldsByRow(String row, Quantity amount) {
        return yields(FactorTable.times(row, amount), row);
    }

    Figure yields(Emission emission, String row) {
        if (request.categories().isEmpty()) {
            throw new QuantityException(
                    "the method " + Names.quote(method()) + " has no category", "give it the trait category");
        }
        return new Figure(this, request.categories().get(0), emission, row);
    }
}
