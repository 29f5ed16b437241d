package org.ventcheck.engine.compile;

import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kie.api.runtime.rule.AccumulateFunction;
import org.ventcheck.quantity.QuantityException;

/** A word that {@code accumulate} takes: it gathers one value from each fact, and makes one result of them. */
public abstract class CollectingAccumulateFunction<T>
        implements AccumulateFunction<CollectingAccumulateFunction.CollectedValues> {
    /** By the name that rules call each. */
    static final Map<String, Class<?>> WORDS = new TreeMap<>(Map.of(
            "sumOf", SumOfFunction.class,
            "sumOfGases", SumOfGasesFunction.class,
            "largestOf", LargestOfFunction.class,
            "namesOf", NamesOfFunction.class));

    /** The values so far. Drools asks that they be serializable, though no session is ever stored. */
    public static final class CollectedValues implements Serializable {
        private final transient List<Object> values = new ArrayList<>(0);
    }

    abstract T of(List<Object> values);

    /** The values as the kind that the word takes. */
    static <V> List<V> all(List<Object> values, Class<V> kind, String takes) {
        List<V> all = new ArrayList<>(values.size());
        for (Object value : values) {
            if (!kind.isInstance(value)) {
                throw new QuantityException(
                        takes + ", and was given " + (value == null ? "a value that is not there" : "something else"),
                        "see the sums and counts in docs/rule-language.md");
            }
            all.add(kind.cast(value));
        }
        return all;
    }

    @Override
    public CollectedValues createContext() {
        return new CollectedValues();
    }

    @Override
    public void init(CollectedValues parts) {
        parts.values.clear();
    }

    @Override
    public void accumulate(CollectedValues parts, Object value) {
        parts.values.add(value);
    }

    /** Equal amounts may differ in their working, so no one value is taken out: Drools gathers them all again. */
    @Override
    public boolean supportsReverse() {
        return false;
    }

    @Override
    public void reverse(CollectedValues parts, Object value) {
        throw new UnsupportedOperationException("Values are gathered again");
    }

    @Override
    public T getResult(CollectedValues parts) {
        return of(parts.values);
    }

    @Override
    public void writeExternal(ObjectOutput out) {
        // It holds nothing.
    }

    @Override
    public void readExternal(ObjectInput in) {
        // It holds nothing.
    }
}
