package org.ventcheck.input.sheet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.ventcheck.input.sheet.CellStyles.Overlay;
import org.ventcheck.input.sheet.DisplayedCell.Caveat;
import org.ventcheck.problem.Location;

/** A sheet's merged cells and conditional formats. They are stored after its rows, so they are read ahead. */
final class SheetRanges {
    private static final int MOST_RULES = 100_000;
    /** Cells and ranges that are compared. A few ranges over a whole sheet could otherwise take hours. */
    private static final int MOST_STEPS = 30_000_000;

    private final String file;
    private final Deque<CellRange> mergesBelow = new ArrayDeque<>();
    private final List<CellRange> merges = new ArrayList<>();
    private final Map<CellRange, DisplayedCell> firstCells = new HashMap<>();
    private final Deque<ConditionalFormat> rulesBelow = new ArrayDeque<>();
    private final List<ConditionalFormat> rules = new ArrayList<>();
    private long steps;

    SheetRanges(String file) {
        this.file = file;
    }

    /** Reads the ranges from a sheet's part. */
    void read(XMLStreamReader xml, CellStyles styles) throws XMLStreamException {
        while (XmlElement.advance(xml)) {
            if (xml.getLocalName().equals("mergeCell")) {
                merges.add(CellRange.of(XmlElement.start(xml).get("ref")));
            } else if (xml.getLocalName().equals("conditionalFormatting")) {
                rules(XmlElement.read(xml), styles);
            }
        }
        merges.stream().sorted(Comparator.comparingInt(CellRange::top)).forEach(mergesBelow::add);
        rules.stream()
                .sorted(Comparator.comparingInt(rule -> rule.range().top()))
                .forEach(rulesBelow::add);
        merges.clear();
        rules.clear();
    }

    /** The newer kind of rule, in a sheet's extensions, holds its own style and has its ranges as an element. */
    private void rules(XmlElement group, CellStyles styles) throws XMLStreamException {
        String ranges = (group.get("sqref") + group.child("sqref").text()).strip();
        for (XmlElement rule : group.all("cfRule").toList()) {
            Overlay overlay = rule.child("dxf").exists()
                    ? styles.overlay(rule.child("dxf"))
                    : styles.overlay(rule.integer("dxfId", -1));
            for (String range : overlay.matters() && !ranges.isEmpty() ? ranges.split("\\s+", -1) : new String[0]) {
                rules.add(ConditionalFormat.of(CellRange.of(range), rule, overlay));
                if (rules.size() > MOST_RULES) {
                    throw ArchiveGuard.beyond(file, MOST_RULES + " conditional formats on a sheet");
                }
            }
        }
    }

    /** Goes down to a row. */
    void enter(int row) {
        while (!mergesBelow.isEmpty() && mergesBelow.getFirst().top() <= row) {
            merges.add(mergesBelow.removeFirst());
        }
        while (!rulesBelow.isEmpty() && rulesBelow.getFirst().range().top() <= row) {
            rules.add(rulesBelow.removeFirst());
        }
        step(merges.size() + rules.size());
        merges.removeIf(merge -> merge.bottom() < row);
        rules.removeIf(rule -> rule.range().bottom() < row);
    }

    /** The conditional formats of a cell in this row. */
    List<ConditionalFormat> rulesAt(int column) {
        step(rules.size());
        return rules.isEmpty()
                ? List.of()
                : rules.stream().filter(rule -> rule.range().hasColumn(column)).toList();
    }

    /** The row with each merged cell repeating the first one; empty if it would hold nothing but repeats. */
    List<DisplayedCell> merged(List<DisplayedCell> cells) {
        if (merges.isEmpty() || cells.isEmpty()) {
            return cells;
        }
        Location row = cells.get(0).location();
        NavigableMap<Integer, DisplayedCell> byColumn = new TreeMap<>();
        cells.forEach(cell -> byColumn.put(cell.location().column(), cell));
        for (CellRange merge : merges) {
            boolean top = merge.top() == row.line();
            DisplayedCell first = top ? byColumn.get(merge.left()) : firstCells.get(merge);
            step(Math.max(0, merge.right() - merge.left()));
            for (int column = merge.left() + (top ? 1 : 0); column <= merge.right(); column++) {
                if (first == null) {
                    byColumn.computeIfPresent(column, (key, covered) -> covered.with(Caveat.INVISIBLE));
                } else {
                    Location at = new Location(row.file(), row.sheet(), row.line(), column);
                    byColumn.put(column, first.repeatedAt(at, merge.name()));
                }
            }
            if (top && first != null && merge.bottom() > merge.top()) {
                firstCells.put(merge, first);
            }
        }
        return byColumn.values().stream().allMatch(cell -> cell.merge() != null)
                ? List.of()
                : List.copyOf(byColumn.values());
    }

    private void step(int count) {
        steps += count;
        if (steps > MOST_STEPS) {
            throw ArchiveGuard.beyond(file, MOST_STEPS + " cells under merges and conditional formats");
        }
    }
}
