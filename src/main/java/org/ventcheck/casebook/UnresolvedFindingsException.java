package org.ventcheck.casebook;

import java.util.List;

/** A year cannot be closed. */
public final class UnresolvedFindingsException extends RuntimeException {
    private final transient List<String> obstacles;
    private final String remedy;

    UnresolvedFindingsException(int year, String cause, List<String> obstacles, String remedy) {
        super(year + " was not closed, as " + cause);
        this.obstacles = List.copyOf(obstacles);
        this.remedy = remedy;
    }

    /** One line for each undecided error or conflict. */
    public List<String> obstacles() {
        return obstacles;
    }

    public String remedy() {
        return remedy;
    }
}
