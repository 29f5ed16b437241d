package org.ventcheck.input.table;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ventcheck.input.sheet.DisplayedCell;
import org.ventcheck.io.TextDecoder;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.problem.Whitespace;
import org.ventcheck.tree.Node;

/** Reads CSV into a located tree. A place's column is the number of its field. */
public final class CsvReader {
    /** An apostrophe that keeps a spreadsheet from running a text as a formula. */
    private static final Pattern DEFUSED = Pattern.compile("'+[-=+@].*", Pattern.DOTALL);

    private static final int MOST_FIELDS = 5_000_000;

    private CsvReader() {}

    /**
     * Reads the text. Faults that leave the rest readable go to {@code problems}.
     *
     * @throws BadInputException if there is no tree to be had
     */
    public static Node read(String text, String file, Problems problems) {
        if (text.isBlank()) {
            return new Node.Scalar("", Location.of(file, 1, 1));
        }
        TextDecoder.requireShortLines(text, file);
        CsvDialect dialect = findDialect(text).orElseThrow(() -> noHeader(file));
        TableTreeBuilder tables = new TableTreeBuilder(problems);
        scan(text, dialect, file, tables.table()::accept);
        if (tables.isEmpty()) {
            throw noHeader(file);
        }
        tables.logs().require(List.of());
        return tables.finish(dialect.separator() == ';');
    }

    /** Whether a text starts as a facility file does. */
    public static boolean hasHeader(String text) {
        return findDialect(text).isPresent();
    }

    static void scan(String text, CsvDialect dialect, String file, Predicate<List<DisplayedCell>> rowConsumer) {
        if (text.chars()
                        .filter(c -> c == dialect.separator() || c == '\n' || c == '\r')
                        .count()
                > MOST_FIELDS) {
            throw new BadInputException(
                    file,
                    "the file has more than the limit of " + MOST_FIELDS + " fields",
                    "remove the columns and rows that hold no facility data");
        }

        dialect.scan(new StringReader(text), 0, file, record -> rowConsumer.test(toCells(record, file)));
    }

    /** The dialect that makes a header of some line, so that no title or value can mislead. */
    private static Optional<CsvDialect> findDialect(String text) {
        return splitTopLines(text)
                .filter(line ->
                        line.fields().stream().map(Names::fold).toList().containsAll(TableLayout.LONG.columns()))
                .map(CsvDialect.SplitLine::dialect)
                .findFirst();
    }

    /** The lines that may be the header, in each dialect. */
    static Stream<CsvDialect.SplitLine> splitTopLines(String text) {
        return CsvDialect.splitEachWay(text.lines()
                .filter(line -> line.chars().anyMatch(Character::isLetter))
                .limit(TableScanner.HEADER_WITHIN)
                .toList());
    }

    private static BadInputException noHeader(String file) {
        return new BadInputException(
                Location.of(file, 1, 1),
                "no header row was found, so this is not a facility file",
                "start it with section,name,key,value,unit; 'ventcheck new --out blank.csv' writes one");
    }

    private static List<DisplayedCell> toCells(CsvRecord record, String file) {
        int line = (int) record.getStartingLineNumber();
        List<DisplayedCell> cells = new ArrayList<>();
        for (int i = 0; i < record.getFieldCount() && cells.size() < Limits.PROBLEMS; i++) {
            String text = Whitespace.strip(record.getField(i));
            if (!text.isEmpty()) {
                String plain = DEFUSED.matcher(text).matches() ? text.substring(1) : text;
                cells.add(DisplayedCell.ofText(plain.replace("\r\n", "\n"), Location.of(file, line, i + 1)));
            }
        }
        return cells;
    }
}
