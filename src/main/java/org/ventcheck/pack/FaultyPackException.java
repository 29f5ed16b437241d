package org.ventcheck.pack;

import java.util.List;
import java.util.stream.Collectors;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problem;
import org.ventcheck.problem.Problems;

/** A rule pack cannot be loaded, or its rules went wrong as they ran. */
public final class FaultyPackException extends RuntimeException {
    private final transient List<Problem> problems;

    public FaultyPackException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public FaultyPackException(Location where, String message, String remedy) {
        this(List.of(new Problem(where, message, remedy)));
    }

    /** Throws if any fault was found. */
    public static void throwIfAny(Problems problems) {
        if (!problems.isEmpty()) {
            throw new FaultyPackException(problems.list());
        }
    }

    public List<Problem> problems() {
        return problems;
    }
}
