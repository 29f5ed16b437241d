package org.ventcheck.problem;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A user's file or argument cannot be understood. */
public final class BadInputException extends RuntimeException {
    private final transient List<Problem> problems;

    public BadInputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public BadInputException(Location where, String message, String remedy) {
        this(List.of(new Problem(where, message, remedy)));
    }

    /** A fault in the whole of a file, or in an option, by its name. */
    public BadInputException(String name, String message, String remedy) {
        this(Location.wholeFile(name), message, remedy);
    }

    public BadInputException(Path file, String message, String remedy) {
        this(Location.nameOf(file), message, remedy);
    }

    public List<Problem> problems() {
        return problems;
    }
}
