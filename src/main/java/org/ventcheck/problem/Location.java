package org.ventcheck.problem;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A place in a file. Lines and columns count from 1; 0 stands for the file as a whole.
 *
 * @param sheet the workbook's sheet, or null in a text file
 */
public record Location(String file, @Nullable String sheet, int line, int column) implements Comparable<Location> {
    public static Location of(String file, int line, int column) {
        return new Location(file, null, line, column);
    }

    public static Location wholeFile(String file) {
        return of(file, 0, 0);
    }

    /** The place without the file's name: {@code line 28} or {@code Sources!C5}. */
    public String brief() {
        return sheet == null ? "line " + line : sheet + "!" + cell();
    }

    /** The place as a cell of a sheet: {@code C5}. */
    public String cell() {
        return columnLetters(column) + line;
    }

    private static String columnLetters(int column) {
        return column <= 0 ? "" : columnLetters((column - 1) / 26) + (char) ('A' + (column - 1) % 26);
    }

    /** By file, sheet, line and column. It is written out, as a chain of comparators slows every start. */
    @Override
    public int compareTo(Location other) {
        int order = file.compareTo(other.file);
        if (order == 0 && !Objects.equals(sheet, other.sheet)) {
            order = sheet == null ? -1 : other.sheet == null ? 1 : sheet.compareTo(other.sheet);
        }
        if (order == 0) {
            order = Integer.compare(line, other.line);
        }
        return order != 0 ? order : Integer.compare(column, other.column);
    }

    @Override
    public String toString() {
        if (line == 0) {
            return file;
        }
        return sheet == null ? file + ":" + line + ":" + column : file + ":" + brief();
    }

    /** A path as messages and reports name it: with forward slashes on every system. */
    public static String nameOf(Path path) {
        return path.toString().replace(path.getFileSystem().getSeparator(), "/");
    }
}
