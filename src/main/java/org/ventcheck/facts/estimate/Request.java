package org.ventcheck.facts.estimate;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ventcheck.facility.Data;
import org.ventcheck.facts.MissingInputFinder;
import org.ventcheck.facts.Phrases;
import org.ventcheck.facts.Subject;
import org.ventcheck.pack.Bounds;
import org.ventcheck.pack.Field;
import org.ventcheck.pack.Method;
import org.ventcheck.problem.Location;
import org.ventcheck.quantity.Gas;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.Units;

/**
 * A method that is to be run on an activity. The method's traits say what it covers: {@code category} and
 * {@code yields}, each a list of words. Its trait {@code any-of} names optional inputs of which it needs one at least.
 */
public final class Request implements Subject {
    private final Method spec;
    private final Activity activity;
    private final Data data;
    private final List<String> missing;

    Request(Method spec, Activity activity) {
        this.spec = spec;
        this.activity = activity;
        Set<String> lacking = new LinkedHashSet<>(activity.lacking());
        Map<String, Data.Value> taken = new LinkedHashMap<>();
        for (Field field : spec.inputs().values()) {
            Data.Value value = activity.data().values().get(field.id());
            if (value != null && fits(field, value.content())) {
                taken.put(field.id(), value);
                if (value.content() instanceof Quantity amount
                        && !field.bounds().admit(amount)) {
                    lacking.add(activity.place(field.id()) + " " + inWords(field.bounds()));
                }
            }
        }
        this.data = new Data(taken, activity.location());
        for (MissingInputFinder.Need need : MissingInputFinder.of(spec.inputs(), data)) {
            lacking.add(anyOf(Stream.of(List.of(need.key()), need.standIns())));
        }
        List<String> oneOf = trait("table").isEmpty() ? words("any-of") : new FactorTable(this).bases();
        if (activity.lacking().isEmpty() && !oneOf.isEmpty() && oneOf.stream().noneMatch(data::has)) {
            lacking.add(anyOf(oneOf.stream().map(List::of)));
        }
        this.missing = List.copyOf(lacking);
    }

    /** Whether a value is of the field's kind. One that only shares the field's key is not meant for it. */
    private static boolean fits(Field field, Object value) {
        return switch (field.kind()) {
            case QUANTITY, COUNT, NUMBER ->
                value instanceof Quantity amount
                        && amount.dimension()
                                .equals(Units.COMMON_YEAR.parse(field.unit()).dimension());
            case GAS -> value instanceof Gas;
            case CHOICE -> value instanceof String word && field.choices().contains(word);
            default -> true;
        };
    }

    private static String inWords(Bounds bounds) {
        return Phrases.joined(
                "list.and",
                Stream.concat(
                        Stream.ofNullable(bounds.above()).map(amount -> Phrases.say("bound.above", "amount", amount)),
                        Stream.ofNullable(bounds.atMost())
                                .map(amount -> Phrases.say("bound.at-most", "amount", amount))));
    }

    private String anyOf(Stream<List<String>> choices) {
        return Phrases.joined(
                "list.or",
                choices.filter(keys -> !keys.isEmpty()).map(this::together).distinct());
    }

    /** Keys that stand in for another only together, each by its place. A list with no rows is named alone. */
    private String together(List<String> keys) {
        List<String> places = keys.stream().map(activity::place).toList();
        return places.contains(activity.label()) ? activity.label() : Phrases.joined("list.with", places.stream());
    }

    public String method() {
        return spec.id();
    }

    /** What the method is to be run on. */
    public Activity activity() {
        return activity;
    }

    /** What the catalogue says of the method. */
    public Method entry() {
        return spec;
    }

    /** The values that the method takes. */
    public Data data() {
        return data;
    }

    public boolean has(String key) {
        return data.has(key);
    }

    public Gas gas(String key) {
        return data.gas(key);
    }

    /** Whether every input is there. */
    public boolean ready() {
        return missing.isEmpty();
    }

    /** What is not there, by its place in a facility file. */
    public List<String> missing() {
        return missing;
    }

    /** The catalogue's further fact about the method; empty if it has none. */
    public String trait(String name) {
        return spec.traits().getOrDefault(name, "");
    }

    List<String> words(String trait) {
        return trait(trait).isBlank() ? List.of() : List.of(trait(trait).strip().split("[,\\s]+", -1));
    }

    /** The categories that the method gives figures for. A figure belongs to the first, unless its rule says. */
    public List<String> categories() {
        return words("category");
    }

    /** The gases that a whole figure by this method has. */
    public List<String> gases() {
        return words("yields");
    }

    public Calculation calculation() {
        return new Calculation(this, data);
    }

    /** The formula must not be applied, as it needs what the words say. */
    public Refusal refuse(String needs) {
        return new Refusal(this, needs);
    }

    @Override
    public String label() {
        return activity.label();
    }

    @Override
    public Location location() {
        return activity.location();
    }
}
