package org.ventcheck.facility;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.ventcheck.problem.Names;

/**
 * The oil or gas fields that a facility or a source serves.
 *
 * @param shares from 0 to 1, by the field's name, in the order of the file; empty if none is named
 */
public record FieldShares(Map<String, Double> shares) {
    public static final FieldShares NONE = new FieldShares(Map.of());

    public boolean isEmpty() {
        return shares.isEmpty();
    }

    public List<String> names() {
        return List.copyOf(shares.keySet());
    }

    /** The names without their case and spacing, in the order of the alphabet. */
    public List<String> keys() {
        return shares.keySet().stream().map(Names::fold).sorted().toList();
    }

    public boolean has(String field) {
        return keys().contains(Names.fold(field));
    }

    /** Whether two files of a facility and year report the same thing. One that names no field is for them all. */
    public boolean meets(FieldShares other) {
        return isEmpty() || other.isEmpty() || !Collections.disjoint(keys(), other.keys());
    }
}
