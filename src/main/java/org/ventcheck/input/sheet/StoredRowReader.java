package org.ventcheck.input.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Location;

/** Parses the XML of one sheet into batches of rows, as the workbook stores them. */
final class StoredRowReader {
    /** A row lower than this, in points, or a column narrower than this, in characters, shows no text. */
    private static final double MIN_HEIGHT = 3;

    private static final double MIN_WIDTH = 0.5;
    /** The number of rows and cells at which a batch is full. */
    private static final int BATCH_SIZE = 20_000;

    private final XMLStreamReader xml;
    private final Location sheet;
    private final SheetRows.WorkbookContext context;
    /** The layout is set only before the first row, so it may be read while a later batch is parsed. */
    private final BitSet hiddenColumns = new BitSet();

    private boolean showsZeros = true;
    private final BitSet columnsInRow = new BitSet();
    private int rowNumber;

    /** The cells are in ascending order of column. */
    record StoredRow(int number, boolean isHidden, List<StoredCell> cells) {}

    /** {@code failure} is what ended the parsing after the {@code rows}; null if nothing did. */
    record Batch(
            List<StoredRow> rows, boolean isLast, @Nullable RuntimeException failure) {}

    StoredRowReader(XMLStreamReader xml, Location sheet, SheetRows.WorkbookContext context) {
        this.xml = xml;
        this.sheet = sheet;
        this.context = context;
    }

    boolean isColumnHidden(int column) {
        return hiddenColumns.get(column);
    }

    boolean showsZeros() {
        return showsZeros;
    }

    Batch readBatch() {
        List<StoredRow> rows = new ArrayList<>();
        try {
            return StreamingWorkbook.reading(sheet.file(), () -> new Batch(rows, fillBatch(rows), null));
        } catch (RuntimeException e) {
            return new Batch(rows, true, e);
        }
    }

    /** Adds to {@code rows} until the batch is full, and returns whether the sheet's rows have ended. */
    private boolean fillBatch(List<StoredRow> rows) throws XMLStreamException {
        for (int size = 0; size < BATCH_SIZE; ) {
            int event = xml.hasNext() ? xml.next() : XMLStreamConstants.END_DOCUMENT;
            if (event == XMLStreamConstants.END_DOCUMENT
                    || (event == XMLStreamConstants.END_ELEMENT
                            && xml.getLocalName().equals("sheetData"))) {
                return true;
            } else if (event == XMLStreamConstants.START_ELEMENT
                    && xml.getLocalName().equals("row")) {
                StoredRow row = readRow();
                rows.add(row);
                size += 1 + row.cells().size();
            } else if (event == XMLStreamConstants.START_ELEMENT && rowNumber == 0) {
                readLayout(XmlElement.start(xml));
            }
        }
        return false;
    }

    private void readLayout(XmlElement tag) {
        switch (tag.name()) {
            case "sheetView" -> showsZeros &= tag.flag("showZeros", true);
            case "sheetFormatPr" ->
                hiddenColumns.set(1, CellRange.MOST_COLUMNS + 1, tag.number("defaultColWidth", 1) < MIN_WIDTH);
            case "col" -> {
                int last = Math.max(0, Math.min(tag.integer("max", 0), CellRange.MOST_COLUMNS));
                hiddenColumns.set(
                        Math.max(0, Math.min(tag.integer("min", 1), last)),
                        last + 1,
                        tag.flag("hidden", false) || tag.number("width", 1) < MIN_WIDTH);
            }
            default -> {}
        }
    }

    private StoredRow readRow() throws XMLStreamException {
        String number = XmlElement.getAttribute(xml, "r").strip();
        rowNumber = Math.max(1, number.isEmpty() ? rowNumber + 1 : Integer.parseInt(number));
        // A filter hides rows in this way too.
        String hiddenFlag = XmlElement.getAttribute(xml, "hidden");
        String height = XmlElement.getAttribute(xml, "ht");
        boolean isHidden = hiddenFlag.equals("1")
                || hiddenFlag.equals("true")
                || (!height.isBlank() && Double.parseDouble(height) < MIN_HEIGHT);
        List<StoredCell> cells = new ArrayList<>();
        columnsInRow.clear();
        boolean isSorted = true;
        int column = 0;
        while (moveToChild()) {
            if (!xml.getLocalName().equals("c")) {
                XmlElement.read(xml);
                continue;
            }
            String address = XmlElement.getAttribute(xml, "r");
            int previous = column;
            column = address.isEmpty() ? column + 1 : CellRange.column(address);
            if (column == 0 || columnsInRow.get(column)) {
                throw new XMLStreamException(
                        "Row " + rowNumber + " has the cell " + address + " twice, or in no column");
            }
            isSorted &= column > previous;
            columnsInRow.set(column);
            StoredCell cell = readCell(new Location(sheet.file(), sheet.sheet(), rowNumber, column));
            if (cell != null) {
                cells.add(cell);
            }
        }
        if (!isSorted) {
            cells.sort(Comparator.comparingInt(cell -> cell.at().column()));
        }
        return new StoredRow(rowNumber, isHidden, cells);
    }

    /** Reads a cell to its end; null if it holds nothing. */
    private @Nullable StoredCell readCell(Location location) throws XMLStreamException {
        String type = XmlElement.getAttribute(xml, "t");
        String style = XmlElement.getAttribute(xml, "s").strip();
        boolean hasFormula = false;
        String value = null;
        CellText text = null;
        while (moveToChild()) {
            switch (xml.getLocalName()) {
                case "v" -> value = xml.getElementText();
                case "is" -> text = CellText.of(XmlElement.read(xml));
                default -> hasFormula |= XmlElement.read(xml).name().equals("f");
            }
        }
        if (value != null && type.equals("s") && !value.isBlank()) {
            text = context.strings().get(Integer.parseInt(value.strip()));
        } else if (value != null && text == null && (type.equals("str") || type.equals("inlineStr"))) {
            text = CellText.plain(value);
        }
        return value == null && text == null && !hasFormula
                ? null
                : new StoredCell(
                        location,
                        type,
                        context.styles().style(style.isEmpty() ? 0 : Integer.parseInt(style)),
                        hasFormula,
                        value,
                        text);
    }

    /** Moves to the start of the next child of the element that the reader is in, or else to that element's end. */
    private boolean moveToChild() throws XMLStreamException {
        int event = xml.next();
        while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
            event = xml.next();
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }
}
