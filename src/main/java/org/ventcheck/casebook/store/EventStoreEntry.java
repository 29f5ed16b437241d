package org.ventcheck.casebook.store;

import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.io.Sha256;

/**
 * One link of the book's chain. Its hash covers every other part, the hash of the entry before among them.
 *
 * @param number from 1, with no gaps
 * @param year the reporting year that it bears on, if it bears on one only
 * @param facility the key of the facility that it bears on, if any
 * @param dated the day that its author gave it
 * @param entered when it was written, by the computer's clock
 * @param body JSON, whose keys depend on the kind
 */
public record EventStoreEntry(
        long number,
        String kind,
        @Nullable Integer year,
        @Nullable String facility,
        String author,
        String dated,
        String entered,
        String body,
        String previous,
        String hash) {
    /** What the first entry holds as the hash of the one before, and the head of an empty book. */
    public static final String START = "0".repeat(64);

    /** Streams every column but {@code hash}, in the table's order. */
    Stream<@Nullable Object> streamHashedColumns() {
        return Stream.of(number, kind, year, facility, author, dated, entered, body, previous);
    }

    /** Each column is prefixed with its length, so that no two entries have the same encoding. */
    private String computeHash() {
        return Sha256.of(streamHashedColumns()
                .map(value ->
                        value == null ? "-" : value.toString().getBytes(StandardCharsets.UTF_8).length + ":" + value)
                .collect(Collectors.joining("\n", "", "\n")));
    }

    boolean isIntact() {
        return computeHash().equals(hash);
    }

    EventStoreEntry withComputedHash() {
        return new EventStoreEntry(number, kind, year, facility, author, dated, entered, body, previous, computeHash());
    }
}
