package org.ventcheck.report.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Names;

/**
 * One table of a report: a sheet of a workbook, or a whole CSV file.
 *
 * @param about what a row is, for the workbook's last sheet
 * @param rows the rows that one result adds
 */
public record Sheet<T>(
        String name, String about, List<Column> columns, Function<T, Stream<List<@Nullable Object>>> rows) {
    /** The name by which {@code --table} asks for it. */
    public String id() {
        return Names.fold(name);
    }

    /** The same table, for a result that holds many of this one's. */
    public <W> Sheet<W> over(Function<W, Stream<? extends T>> parts) {
        return new Sheet<>(name, about, columns, whole -> parts.apply(whole).flatMap(rows));
    }

    /** Takes a row, and may fail in writing it. */
    interface Sink {
        void take(List<@Nullable Object> row) throws IOException;
    }

    /** Hands on one result's rows as they are made. A stream's iterator would gather a nested stream first. */
    void each(T result, Sink sink) throws IOException {
        try {
            rows.apply(result).forEachOrdered(row -> {
                try {
                    sink.take(row);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
