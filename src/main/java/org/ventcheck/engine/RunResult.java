package org.ventcheck.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * All that one run of the rules concluded, in the order of firing.
 *
 * @param fired the names of the rules that fired
 */
public record RunResult(List<DerivedFact<Object>> all, Set<String> fired) {
    @SuppressWarnings("unchecked") // type.isInstance has checked the fact, and the record is immutable
    public <T> List<DerivedFact<T>> of(Class<T> type) {
        List<DerivedFact<T>> found = new ArrayList<>();
        for (DerivedFact<Object> each : all) {
            if (type.isInstance(each.fact())) {
                found.add((DerivedFact<T>) each);
            }
        }
        return found;
    }

    /** The same, without the rules that concluded them. */
    public <T> Stream<T> facts(Class<T> type) {
        return of(type).stream().map(DerivedFact::fact);
    }
}
