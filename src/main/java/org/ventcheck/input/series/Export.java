package org.ventcheck.input.series;

import java.util.List;
import java.util.function.Predicate;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;

/** A table of readings that can be read from its start as often as is needed. */
public interface Export extends AutoCloseable {

    /** One row. It is valid only until the next is given. */
    interface Cells {
        int size();

        /** The text of a cell, counted from 0; empty beyond the row's end. */
        String text(int column);

        /** Whether the cell is a number that a spreadsheet stored, as against a spelling. */
        default boolean isStored(int column) {
            return false;
        }

        /** The unit that a stored number's format shows after it, or an empty string. */
        default String formatUnit(int column) {
            return "";
        }

        /** The row's number, from 1. */
        int line();
    }

    /**
     * Gives each row in turn, until the taker says no.
     *
     * @param heading one that the header holds, by which a text's separator is told
     * @throws BadInputException if the file cannot be read
     */
    void scan(Predicate<String> heading, Predicate<Cells> taker);

    /** The rows above the header that the last scan did not give. */
    default List<List<String>> titleRows() {
        return List.of();
    }

    /** The names of a workbook's sheets, once it has been scanned. */
    default List<String> sheets() {
        return List.of();
    }

    /** The place of a cell, with lines and columns counted from 1. */
    Location place(int line, int column);

    /** Whether this is CSV with that separator. Semicolons go with decimal commas, and commas with decimal points. */
    default boolean isSeparatedBy(char separator) {
        return false;
    }

    @Override
    default void close() {}

    static BadInputException unreadable(String file) {
        return new BadInputException(
                file, "the file cannot be read", "check that it is a file and that you may read it");
    }
}
