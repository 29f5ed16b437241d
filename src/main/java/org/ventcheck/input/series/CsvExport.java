package org.ventcheck.input.series;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.table.CsvDialect;
import org.ventcheck.io.TextDecoder;
import org.ventcheck.io.V1TextDecoder;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.ReadingVersion;
import org.ventcheck.problem.Whitespace;

/** An export as CSV text. */
public final class CsvExport implements Export {
    private static final int HEAD_LENGTH = 1 << 16;

    private final String file;
    private final IOSupplier<InputStream> opener;
    private final ReadingVersion version;
    private @Nullable Charset charset;
    private CsvDialect dialect = new CsvDialect(',');
    private List<String> titleLines = List.of();

    public CsvExport(String file, IOSupplier<InputStream> opener) {
        this(file, opener, ReadingVersion.CURRENT);
    }

    public CsvExport(String file, IOSupplier<InputStream> opener, ReadingVersion version) {
        this.version = version;
        this.file = file;
        this.opener = opener;
    }

    @Override
    public void scan(Predicate<String> heading, Predicate<Cells> taker) {
        try (BufferedReader text = openText()) {
            text.mark(HEAD_LENGTH + 1);
            char[] head = new char[HEAD_LENGTH];
            String start = TextDecoder.requireNoNul(new String(head, 0, IOUtils.read(text, head)), file);
            text.reset();
            int markLength = (int) text.skip(start.startsWith("\ufeff") ? 1 : 0);
            List<String> lines = start.substring(markLength)
                    .lines()
                    .limit(ExportHeader.WITHIN)
                    .toList();
            titleLines = lines.subList(0, findHeader(lines, heading));
            dialect.scan(text, titleLines.size(), file, record -> taker.test(new RecordCells(record)));
        } catch (IOException | UncheckedIOException e) {
            throw Export.unreadable(file);
        }
    }

    private BufferedReader openText() throws IOException {
        if (charset == null && version == ReadingVersion.V1) {
            try (InputStream in = opener.get()) {
                charset = V1TextDecoder.detectUtf16(in.readNBytes(2)).orElse(null);
            }
        }
        if (charset == null) {
            try (InputStream in = opener.get()) {
                charset = TextDecoder.guessCharset(in);
            }
        }
        return new BufferedReader(new InputStreamReader(opener.get(), charset));
    }

    /** Sets the dialect, and returns the number of lines above the first that may be the header. */
    private int findHeader(List<String> lines, Predicate<String> heading) {
        Optional<CsvDialect.SplitLine> header = CsvDialect.splitEachWay(lines)
                .filter(line ->
                        line.fields().stream().filter(field -> !field.isBlank()).count() > 1)
                .filter(line -> line.fields().stream().map(Whitespace::strip).anyMatch(heading))
                .findFirst();
        // Without the heading, the commonest separator serves to show which headings there are.
        dialect = header.map(CsvDialect.SplitLine::dialect)
                .orElseGet(() -> new CsvDialect(Stream.of(';', '\t', ',', '|')
                        .max(Comparator.comparingLong(each -> lines.stream()
                                .filter(line -> line.indexOf(each) >= 0)
                                .count()))
                        .orElseThrow()));
        return header.map(CsvDialect.SplitLine::index).orElse(0);
    }

    @Override
    public List<List<String>> titleRows() {
        return CsvDialect.splitEachWay(titleLines)
                .filter(line -> line.dialect().equals(dialect))
                .map(line -> line.fields().stream().map(Whitespace::strip).toList())
                .toList();
    }

    @Override
    public Location place(int line, int column) {
        return Location.of(file, line, column);
    }

    @Override
    public boolean isSeparatedBy(char separator) {
        return dialect.separator() == separator;
    }

    private record RecordCells(CsvRecord record) implements Cells {
        @Override
        public int size() {
            return record.getFieldCount();
        }

        @Override
        public String text(int column) {
            return column < size() ? Whitespace.strip(record.getField(column)) : "";
        }

        @Override
        public int line() {
            return (int) record.getStartingLineNumber();
        }
    }
}
