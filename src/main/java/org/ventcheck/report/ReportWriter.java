package org.ventcheck.report;

import java.io.IOException;
import java.util.function.Function;

/** Writes one format. Results come one at a time and in order, so that a writer need not hold them. */
public interface ReportWriter<T> {
    void write(T result) throws IOException;

    /** Ends the report and flushes it. The stream stays open. */
    default void finish() throws IOException {}

    /** Writes a report that has one result. */
    default void writeOnly(T result) throws IOException {
        write(result);
        finish();
    }

    /** The same writer, for results that must first be turned into its own kind. */
    default <S> ReportWriter<S> from(Function<S, T> turn) {
        return new ReportWriter<>() {
            @Override
            public void write(S result) throws IOException {
                ReportWriter.this.write(turn.apply(result));
            }

            @Override
            public void finish() throws IOException {
                ReportWriter.this.finish();
            }
        };
    }
}
