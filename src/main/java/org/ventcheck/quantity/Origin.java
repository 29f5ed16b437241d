package org.ventcheck.quantity;

import org.ventcheck.problem.Location;

/**
 * Where a number came from.
 *
 * @param text the amount as it was written
 * @param source an input's place in its file, or a parameter's citation
 */
public record Origin(Kind kind, String name, String text, String source, boolean verified) {
    /** Who stated the number. */
    public enum Kind {
        INPUT,
        PARAMETER,
        CONSTANT
    }

    /** An input at its place in a file. One from the command line has no line. */
    public static Origin input(String name, String text, Location place) {
        return new Origin(Kind.INPUT, name, text, place.line() == 0 ? "as given" : place.brief(), true);
    }

    public static Origin parameter(String id, String text, String citation, boolean verified) {
        return new Origin(Kind.PARAMETER, id, text, citation, verified);
    }

    public static Origin constant(String text) {
        return new Origin(Kind.CONSTANT, text, text, "", true);
    }
}
