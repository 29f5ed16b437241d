package org.ventcheck.input.sheet;

import com.fasterxml.aalto.UncheckedStreamException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Limits;

/**
 * Refuses a workbook that would exhaust time or memory. It parses every part before any is read, except that the largest
 * part of an export is checked while it is read, which saves parsing it twice.
 */
final class ArchiveGuard {
    private static final int MOST_PARTS = 5000;
    private static final int LONGEST_PIECE = 300_000;
    private static final int LONGEST_NUMBER = 1000;
    private static final int MOST_CHARACTERS = 20_000_000;
    private static final int MOST_STRINGS = 600_000;
    private static final int MOST_DEFINITIONS = 200_000;
    private static final int MOST_CELLS = 3_000_000;
    private static final long LARGEST_AREA = 100_000_000;

    private final String file;
    private final Set<String> withRanges = new HashSet<>();
    private long unpacked;
    private long sinceLastEvent;
    private long characters;
    private int strings;
    private int definitions;
    private int fonts;
    private int rows;
    private int cells;
    private long area;
    private boolean uncalculated;
    private boolean hasFormulas;
    private @Nullable String deferredPart;

    private ArchiveGuard(String file) {
        this.file = file;
    }

    /** Copies the counts of {@code other}, so that each pass over the deferred part counts it once. */
    private ArchiveGuard(ArchiveGuard other) {
        this(other.file);
        characters = other.characters;
        strings = other.strings;
        definitions = other.definitions;
        fonts = other.fonts;
        rows = other.rows;
        cells = other.cells;
        area = other.area;
    }

    /**
     * Inspects a workbook.
     *
     * @param defersLargestPart whether the largest part may be left for {@link #open} to check
     * @throws BadInputException if it is beyond a limit
     * @throws IOException if it is damaged
     */
    static ArchiveGuard inspect(WorkbookParts parts, String file, boolean defersLargestPart) throws IOException {
        ArchiveGuard guard = new ArchiveGuard(file);
        guard.requireUnpackable((long) parts.entries().values().stream()
                .mapToDouble(ZipArchiveEntry::getSize)
                .sum());
        List<Map.Entry<String, ZipArchiveEntry>> bySize = parts.entries().entrySet().stream()
                .sorted(Comparator.comparingLong(part -> part.getValue().getSize()))
                .toList();
        for (int i = 0; i < bySize.size(); i++) {
            String name = bySize.get(i).getKey();
            guard.requireReadable(bySize.get(i).getValue());
            if (!(defersLargestPart && i == bySize.size() - 1 && guard.tryDefer(parts, name))) {
                guard.parsePart(parts, name);
            }
        }
        return guard;
    }

    /** Opens {@code part}. The reader of the deferred part enforces the limits at each event. */
    XMLStreamReader open(WorkbookParts parts, String part) throws IOException, XMLStreamException {
        InputStream in = parts.openUntilClosed(part);
        return part.equals(deferredPart) ? new ArchiveGuard(this).createReader(part, in) : WorkbookParts.xml(in);
    }

    /** Whether {@code part} may have merged cells or conditional formats. */
    boolean mayHaveRanges(String part) {
        return withRanges.contains(part);
    }

    /** Whether a program wrote the formulas and left their values empty or zero. */
    boolean isUncalculated() {
        return uncalculated;
    }

    long getUnpackedBytes() {
        return unpacked;
    }

    static BadInputException beyond(String file, String limit) {
        return new BadInputException(
                file,
                "the workbook is beyond the limit of " + limit,
                "copy the survey's sheets to a workbook of their own");
    }

    private void limit(long count, long most, String what) {
        if (count > most) {
            throw beyond(file, most + " " + what);
        }
    }

    private void requireUnpackable(long bytes) {
        if (bytes > Limits.UNPACKED_BYTES) {
            throw beyond(file, "200 MB unpacked");
        }
    }

    /** Counts the parts from their signatures, since merely listing very many parts fills the heap. */
    static void requireFewParts(byte[] bytes, String file) {
        int count = 0;
        for (int i = 3; i < bytes.length; i++) {
            if (bytes[i] == 2 && bytes[i - 1] == 1 && bytes[i - 2] == 'K' && bytes[i - 3] == 'P') {
                count++;
            }
        }
        new ArchiveGuard(file).limit(count, MOST_PARTS, "parts");
    }

    private void requireReadable(ZipArchiveEntry part) throws IOException {
        if (part.getGeneralPurposeBit().usesEncryption()) {
            throw new BadInputException(file, "the workbook is protected by a password", "save a copy without one");
        }
        if (part.getMethod() != ZipArchiveEntry.STORED && part.getMethod() != ZipArchiveEntry.DEFLATED) {
            throw new IOException("No spreadsheet packs a part by method " + part.getMethod());
        }
    }

    private void parsePart(WorkbookParts parts, String name) throws IOException {
        try (InputStream in = parts.bytes(name)) {
            sinceLastEvent = 0;
            try {
                for (XMLStreamReader xml = createReader(name, in); xml.hasNext(); ) {
                    xml.next();
                }
            } catch (XMLStreamException | UncheckedStreamException e) {
                // A picture, or a damaged part. The reader stops at the same byte if it ever reads this one.
                sinceLastEvent = Long.MIN_VALUE;
                new CountingStream(in).transferTo(OutputStream.nullOutputStream());
            }
        }
    }

    private XMLStreamReader createReader(String part, InputStream in) throws XMLStreamException {
        return new GuardedReader(part, WorkbookParts.xml(new CountingStream(in)));
    }

    /**
     * Defers {@code part} unless reading a row depends on parsing all of it, as it does in a workbook with formulas. Its
     * bytes are searched for the ends of {@code <f}, {@code :f}, {@code cf}Rule and m{@code erg}eCell. A false match
     * costs only time.
     */
    private boolean tryDefer(WorkbookParts parts, String part) throws IOException {
        if (hasFormulas || !isUtf8Xml(parts, part)) {
            return false;
        }
        long size = 0;
        boolean hasRanges = false;
        // The first two bytes repeat the last two of the previous block.
        byte[] block = new byte[1 << 16];
        try (InputStream in = parts.bytes(part)) {
            for (int count; (count = in.readNBytes(block, 2, block.length - 2)) > 0; ) {
                size += count;
                requireUnpackable(unpacked + size);
                int end = count + 2;
                for (int i = findMarker(block, 2, end); i < end; i = findMarker(block, i + 1, end)) {
                    String prefix = new String(block, i - 2, 3, StandardCharsets.ISO_8859_1);
                    if (prefix.endsWith("<f") || prefix.endsWith(":f")) {
                        return false;
                    }
                    hasRanges |= prefix.endsWith("cf") || prefix.equals("erg");
                }
                System.arraycopy(block, count, block, 0, 2);
            }
        }
        if (hasRanges) {
            withRanges.add(part);
        }
        unpacked += size;
        deferredPart = part;
        return true;
    }

    /** Returns the index of the next f or g in {@code block}, or {@code end}. Rows of numbers have neither. */
    private static int findMarker(byte[] block, int start, int end) {
        int index = start;
        while (index < end && (block[index] | 1) != 'g') {
            index++;
        }
        return index;
    }

    private boolean isUtf8Xml(WorkbookParts parts, String part) throws IOException {
        try (InputStream in = parts.bytes(part)) {
            return "UTF-8"
                    .equalsIgnoreCase(
                            new ArchiveGuard(file).createReader(part, in).getEncoding());
        } catch (XMLStreamException e) {
            return false;
        }
    }

    /** Counts the bytes that really come out, as the sizes that an archive declares may be false. */
    private final class CountingStream extends ProxyInputStream {
        CountingStream(InputStream in) {
            super(in);
        }

        @Override
        protected void afterRead(int count) {
            unpacked += Math.max(count, 0);
            sinceLastEvent += Math.max(count, 0);
            requireUnpackable(unpacked);
            limit(sinceLastEvent, LONGEST_PIECE, "bytes in one value");
        }
    }

    /** A reader of one XML part that enforces the limits at each event. */
    private final class GuardedReader extends StreamReaderDelegate {
        private final String part;
        private final XMLStreamReader xml;
        private final Set<String> names = new HashSet<>();
        /** A cache in front of {@code names}, indexed by hash code. */
        private final @Nullable String[] recentNames = new String[64];

        private String cellType = "";
        private int depth;
        private int cellDepth;
        private int valueDepth;
        private int valueLength;
        private int column;
        private int widest;

        GuardedReader(String part, XMLStreamReader xml) {
            super(xml);
            this.part = part;
            this.xml = xml;
        }

        @Override
        public int next() throws XMLStreamException {
            int event = xml.next();
            switch (event) {
                case XMLStreamConstants.DTD, XMLStreamConstants.ENTITY_REFERENCE ->
                    throw new BadInputException(
                            file,
                            "the workbook holds an XML document type or entity, which no spreadsheet writes",
                            "copy the figures into a new workbook");
                case XMLStreamConstants.START_ELEMENT -> start(xml.getLocalName());
                case XMLStreamConstants.END_ELEMENT -> end();
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE -> text();
                default -> {}
            }
            sinceLastEvent = 0;
            return event;
        }

        /** The delegate's own method would skip {@link #next}, and so the limits. */
        @Override
        public String getElementText() throws XMLStreamException {
            String text = "";
            StringBuilder rest = null;
            for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
                if (event == XMLStreamConstants.START_ELEMENT) {
                    throw new XMLStreamException("A value holds an element");
                } else if (xml.hasText() && event != XMLStreamConstants.COMMENT) {
                    if (text.isEmpty()) {
                        text = xml.getText();
                    } else {
                        rest = (rest == null ? new StringBuilder() : rest).append(xml.getText());
                    }
                }
            }
            return rest == null ? text : text + rest;
        }

        private void start(String element) {
            limit(++depth, Limits.NESTING, "levels of nesting");
            addName(element);
            for (int i = xml.getAttributeCount() - 1; i >= 0; i--) {
                addName(xml.getAttributeLocalName(i));
            }
            switch (element) {
                case "row" -> {
                    column = 0;
                    area += widest;
                    limit(area, LARGEST_AREA, "cells in the used ranges of its sheets");
                    limit(++rows, MOST_CELLS, "rows");
                }
                case "c" -> cell();
                case "v" -> valueDepth = valueDepth == 0 && cellDepth > 0 ? depth : valueDepth;
                case "f" -> hasFormulas = true;
                case "si" -> limit(++strings, MOST_STRINGS, "different texts");
                case "rPr" -> limit(++fonts, MOST_STRINGS, "pieces of text in a font of their own");
                case "xf", "numFmt", "font", "fill", "dxf", "col", "sheet", "Relationship" -> define();
                case "mergeCell", "cfRule" -> {
                    define();
                    withRanges.add(part);
                }
                default -> {}
            }
        }

        private void addName(String name) {
            int index = name.hashCode() & (recentNames.length - 1);
            if (!name.equals(recentNames[index])) {
                recentNames[index] = name;
                names.add(name);
                limit(names.size(), MOST_PARTS, "XML names");
            }
        }

        /** Counts something that is kept in memory with its attributes. */
        private void define() {
            limit(++definitions, MOST_DEFINITIONS, "styles, links and merges");
            for (int i = 0; i < xml.getAttributeCount(); i++) {
                count(xml.getAttributeValue(i).length());
            }
        }

        private void cell() {
            limit(++cells, MOST_CELLS, "cells");
            if (cellDepth > 0) {
                throw new IllegalStateException("A cell holds another");
            }
            cellDepth = depth;
            cellType = XmlElement.getAttribute(xml, "t");
            String address = XmlElement.getAttribute(xml, "r");
            column = address.isEmpty() ? column + 1 : CellRange.column(address);
            if (column > CellRange.MOST_COLUMNS) {
                throw new IllegalStateException("A row has more cells than a sheet has columns");
            }
            widest = Math.max(widest, column);
        }

        private void text() {
            if (valueDepth > 0 && !cellType.equals("str") && !cellType.equals("inlineStr")) {
                valueLength += xml.getTextLength();
                limit(valueLength, LONGEST_NUMBER, "digits in a number");
            } else {
                count(xml.getTextLength());
            }
        }

        private void count(int more) {
            characters += more;
            limit(characters, MOST_CHARACTERS, "characters of text");
        }

        private void end() {
            cellDepth = depth == cellDepth ? 0 : cellDepth;
            if (depth-- == valueDepth) {
                uncalculated |= valueLength == 0 && !cellType.matches("s|str|inlineStr");
                valueDepth = 0;
                valueLength = 0;
            }
        }
    }
}
