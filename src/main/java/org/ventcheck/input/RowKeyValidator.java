package org.ventcheck.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ventcheck.facility.Data;
import org.ventcheck.pack.Field;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;

/** Holds the rows of a list that has a key to that key, so that a finding or a waiver can name each one. */
final class RowKeyValidator {
    private final Field list;
    private final Problems problems;
    private final Map<List<String>, Location> seen = new HashMap<>();

    RowKeyValidator(Field list, Problems problems) {
        this.list = list;
        this.problems = problems;
    }

    void add(Data row) {
        List<String> key = list.logging().key();
        if (key.isEmpty()) {
            return;
        }
        List<String> missing = key.stream().filter(name -> !row.has(name)).toList();
        if (!missing.isEmpty()) {
            problems.add(
                    row.location(),
                    "this row of " + Names.quote(list.id()) + " has no " + Names.list(missing, "or"),
                    "fill it in, as a row is known by its " + Names.list(key, "and"));
            return;
        }
        List<String> values = key.stream().map(row::shown).toList();
        Location first = seen.putIfAbsent(values.stream().map(Names::fold).toList(), row.location());
        if (first != null) {
            problems.add(
                    row.location(),
                    "the row " + Names.quote(String.join(", ", values)) + " is repeated from " + first.brief(),
                    "remove one, or give each its own " + Names.list(key, "or"));
        }
    }
}
