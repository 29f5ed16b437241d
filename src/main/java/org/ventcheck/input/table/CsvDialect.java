package org.ventcheck.input.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.Reader;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Location;

/** CSV with one separator, as FastCSV reads it. Every reader of CSV goes through this class. */
public record CsvDialect(char separator) {
    private static final List<CsvDialect> ALL =
            Stream.of(',', ';', '\t', '|').map(CsvDialect::new).toList();

    /** One line as a dialect splits it. The index is the line's, from 0. */
    public record SplitLine(CsvDialect dialect, int index, List<String> fields) {}

    /** Each line in each dialect, so that the caller can pick the dialect that makes a header of some line. */
    public static Stream<SplitLine> splitEachWay(List<String> lines) {
        return IntStream.range(0, lines.size())
                .boxed()
                .flatMap(i -> ALL.stream().map(each -> new SplitLine(each, i, each.splitLine(lines.get(i)))));
    }

    /** No fields if the line is not well-formed, as a title need not be. A quoted heading may go on in the next line. */
    private List<String> splitLine(String line) {
        try {
            return configure().allowUnclosedQuote(true).ofSingleCsvRecord(line).getFields();
        } catch (CsvParseException e) {
            return List.of();
        }
    }

    private CsvReader.CsvReaderBuilder configure() {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .maxBufferSize(Limits.LINE);
    }

    /**
     * Passes each record after {@code skippedLines} to {@code consumer}, until that returns false.
     *
     * @throws BadInputException at a record that is malformed or too long
     * @throws UncheckedIOException if {@code text} cannot be read
     */
    public void scan(Reader text, int skippedLines, String file, Predicate<CsvRecord> consumer) {
        CsvReader<CsvRecord> records = configure()
                .build(
                        CsvRecordHandler.of(limits -> limits.maxFields(Limits.LINE)
                                .maxFieldSize(Limits.LINE)
                                .maxRecordSize(Limits.LINE)),
                        text);
        CsvRecord previous = null;
        try {
            records.skipLines(skippedLines);
            for (CsvRecord record : records) {
                if (!consumer.test(record)) {
                    return;
                }
                previous = record;
            }
        } catch (CsvParseException e) {
            if (e.getCause() instanceof BadInputException ofStream) {
                throw ofStream;
            }
            Location row = Location.of(file, previous == null ? skippedLines + 1 : findLineAfter(previous), 1);
            // The library has one exception type, and each message about a limit has this word.
            throw String.valueOf(e.getMessage()).contains(" max")
                    ? new BadInputException(
                            row,
                            "this row is longer than the limit of " + Limits.LINE + " characters",
                            "see that each quote in it is closed, and that the file is text")
                    : new BadInputException(
                            row,
                            "a quote in this row is not closed, or has text after it",
                            "put quotes around the whole value, and double any quote within it");
        }
    }

    private static int findLineAfter(CsvRecord record) {
        return (int) (record.getStartingLineNumber()
                + (String.join(",", record.getFields()) + ",").lines().count());
    }
}
