package org.ventcheck.input.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;

/** An open XLSX workbook, whose sheets can be streamed as their user sees them. */
public final class StreamingWorkbook implements AutoCloseable {
    private static final int MOST_SHEETS = 200;
    /** Unpacked bytes. A small file can unpack to half the heap, so a batch cannot tell from its size. */
    private static final long LARGE = 2_000_000;

    private final String file;
    private final WorkbookParts parts;
    private final ArchiveGuard guard;
    private final List<WorkbookParts.Link> links;
    private final Map<String, SheetReference> tabs = new LinkedHashMap<>();
    private boolean from1904;
    private XmlElement calculation = XmlElement.NONE;
    private SheetRows.@Nullable WorkbookContext shared;

    private record SheetReference(String part, boolean hidden) {}

    /** A step that reads the archive. */
    interface ArchiveOperation<T> {
        T get() throws IOException, XMLStreamException;
    }

    private StreamingWorkbook(byte[] bytes, String file, boolean isExport) throws IOException, XMLStreamException {
        this.file = file;
        ArchiveGuard.requireFewParts(bytes, file);
        parts = new WorkbookParts(bytes);
        guard = ArchiveGuard.inspect(parts, file, isExport);
        String main = WorkbookParts.target(parts.links("", guard), "officeDocument", "xl/workbook.xml");
        links = parts.links(main, guard);
        Map<String, String> targets = new HashMap<>();
        links.forEach(link -> targets.put(link.id(), link.target()));
        for (XMLStreamReader xml = guard.open(parts, main); XmlElement.advance(xml); ) {
            XmlElement tag = XmlElement.start(xml);
            switch (tag.name()) {
                case "workbookPr" -> from1904 |= tag.flag("date1904", false);
                case "calcPr" -> calculation = tag;
                case "sheet" -> add(tag, targets.getOrDefault(tag.get("id"), ""));
                default -> {}
            }
        }
        if (tabs.isEmpty()) {
            throw new IOException("There is no sheet");
        }
    }

    /**
     * Opens a workbook.
     *
     * @param file its name, for places and faults
     * @throws BadInputException if it is damaged or beyond a limit
     */
    public static StreamingWorkbook open(byte[] bytes, String file) {
        return reading(file, () -> new StreamingWorkbook(bytes, file, false));
    }

    /** The same for an export of readings, whose largest sheet may be checked against the limits only as it is read. */
    public static StreamingWorkbook openExport(byte[] bytes, String file) {
        return reading(file, () -> new StreamingWorkbook(bytes, file, true));
    }

    /** Takes a step, and answers whatever a damaged part makes it run into with a fault of the file. */
    static <T> T reading(String file, ArchiveOperation<T> step) {
        try {
            return step.get();
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            LoggerFactory.getLogger(StreamingWorkbook.class).debug("Cannot read {}", file, e);
            throw new BadInputException(
                    file,
                    "the workbook is damaged, or this is another kind of zip archive",
                    "open it in Excel and save it as an Excel Workbook (.xlsx)");
        }
    }

    private void add(XmlElement sheet, String part) throws IOException {
        SheetReference tab = new SheetReference(part, sheet.get("state").matches("hidden|veryHidden"));
        if (tabs.values().stream().anyMatch(other -> other.part().equals(part))
                || tabs.put(sheet.get("name"), tab) != null) {
            throw new IOException("The sheet " + sheet.get("name") + " is listed twice");
        }
        if (tabs.size() > MOST_SHEETS) {
            throw ArchiveGuard.beyond(file, MOST_SHEETS + " sheets");
        }
    }

    /** The names of the sheets, hidden ones included, in the order of their tabs. */
    public List<String> sheets() {
        return List.copyOf(tabs.keySet());
    }

    /** Whether it takes so much memory to read that a batch should read only one such at a time. */
    public boolean isLarge() {
        return guard.getUnpackedBytes() >= LARGE;
    }

    /**
     * The rows of a sheet, which can be read until the workbook is closed.
     *
     * @throws BadInputException if there is no such sheet, or the workbook is damaged
     */
    public SheetRows rows(String sheet) {
        String name = Names.match(sheet, tabs.keySet());
        SheetReference tab = name == null ? null : tabs.get(name);
        if (tab == null) {
            throw new BadInputException(
                    file, "the workbook has no sheet " + Names.quote(sheet), Names.suggest(sheet, tabs.keySet()));
        }
        return reading(file, () -> {
            SheetRows.WorkbookContext common = shared();
            SheetRanges ranges = new SheetRanges(file);
            if (guard.mayHaveRanges(tab.part())) {
                ranges.read(guard.open(parts, tab.part()), common.styles());
            }
            return new SheetRows(
                    guard.open(parts, tab.part()), new Location(file, name, 0, 0), tab.hidden(), common, ranges);
        });
    }

    private SheetRows.WorkbookContext shared() throws IOException, XMLStreamException {
        if (shared == null) {
            CellStyles styles = new CellStyles();
            String part = WorkbookParts.target(links, "styles", "xl/styles.xml");
            if (parts.has(part)) {
                styles.read(guard.open(parts, part));
            }
            boolean onLoad = calculation.flag("fullCalcOnLoad", false);
            boolean stale = onLoad
                    || !calculation.flag("calcCompleted", true)
                    || (calculation.get("calcMode").equals("manual") && !calculation.flag("calcOnSave", true));
            shared = new SheetRows.WorkbookContext(
                    styles, strings(), new StoredCell.Settings(from1904, onLoad || guard.isUncalculated(), stale));
        }
        return shared;
    }

    private List<CellText> strings() throws IOException, XMLStreamException {
        List<CellText> strings = new ArrayList<>();
        String part = WorkbookParts.target(links, "sharedStrings", "xl/sharedStrings.xml");
        if (parts.has(part)) {
            for (XMLStreamReader xml = guard.open(parts, part); XmlElement.advance(xml); ) {
                if (xml.getLocalName().equals("si")) {
                    strings.add(CellText.of(XmlElement.read(xml)));
                }
            }
        }
        return strings;
    }

    @Override
    public void close() {
        reading(file, () -> {
            parts.close();
            return this;
        });
    }
}
