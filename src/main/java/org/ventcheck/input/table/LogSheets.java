package org.ventcheck.input.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.sheet.DisplayedCell;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.Node;

/**
 * The sheets of a workbook that hold a list, with one row for each item. A row of another sheet points to each: its key is
 * the list's with {@code []} after it, and its value is the sheet's name. So a log can be pasted over the whole sheet.
 */
public final class LogSheets {
    /** The end of a pointer's key. */
    public static final String POINTER = "[]";

    /** A hint that stands above the header of each such sheet that we write, and of no other. */
    public static final String OWN_COLUMN = "For your own use.";

    private final Map<String, SheetReference> pointers = new LinkedHashMap<>();
    private final Problems problems;

    /** The lists that all sources, gases or outlets have on one sheet, and the things that have a name each. */
    public enum SharedList {
        PARTS("facility.parts", "", "Part"),
        SERIES("series", "", "Series"),
        PERIODS("sources", "periods", "Source"),
        OUTAGES("outlets", "outages", "Outlet"),
        ANALYSES("gases", "analyses", "Gas");

        private final String owners;
        private final String list;
        private final String column;

        SharedList(String owners, String list, String column) {
            this.owners = owners;
            this.list = list;
            this.column = column;
        }

        /** The key of the row that points to the sheet. */
        public String key() {
            return owners + ".*" + (list.isEmpty() ? "" : "." + list) + POINTER;
        }

        /** The heading of the column that says whose a row is. */
        public String column() {
            return column;
        }
    }

    private record SheetReference(
            DisplayedCell key, @Nullable DisplayedCell source, Node.Scalar sheet, List<TableScanner.Row> rows) {}

    LogSheets(Problems problems) {
        this.problems = problems;
    }

    /** Whether a column that is headed by this key is read as that key. */
    public static boolean canHead(String key) {
        ColumnHeader column = ColumnHeader.of(DisplayedCell.ofText(key, Location.wholeFile("")));
        return !key.isEmpty()
                && column.unit().isEmpty()
                && column.name().equals(Names.fold(key))
                && isHeader(List.of(column, column));
    }

    void point(DisplayedCell key, @Nullable DisplayedCell source, Node.Scalar sheet) {
        SheetReference first = pointers.putIfAbsent(
                Names.fold(sheet.text()), new SheetReference(key, source, sheet, new ArrayList<>()));
        if (first != null) {
            problems.add(
                    sheet.location(),
                    "the sheet " + Names.quote(sheet.text()) + " is named at "
                            + first.sheet().location().brief() + " too",
                    "give each list a sheet of its own");
        }
    }

    /** A scanner for a sheet that is pointed to; null for any other. */
    @Nullable
    TableScanner table(String sheet, LogRows.ValueCounter budget) {
        SheetReference pointer = pointers.get(Names.fold(sheet));
        return pointer == null
                ? null
                : new TableScanner(
                        headings -> !isHeader(headings)
                                ? null
                                : row -> {
                                    budget.spend(row.cells().size(), row.location());
                                    pointer.rows().add(row);
                                },
                        problems);
    }

    /** A title stands alone or beside a figure, and a hint is a sentence. */
    private static boolean isHeader(List<ColumnHeader> headings) {
        return headings.size() > 1
                && headings.stream()
                        .noneMatch(column -> column.words().matches("(?s)[\\d.,:/\\h-]+|.*\\.") && !column.isProse())
                && headings.stream().anyMatch(column -> !column.isProse());
    }

    /** Reports each pointer to a sheet that the workbook lacks. */
    void require(List<String> sheets) {
        Set<String> there = sheets.stream().map(Names::fold).collect(Collectors.toSet());
        pointers.forEach((name, pointer) -> {
            if (!there.contains(name)) {
                problems.add(
                        pointer.sheet().location(),
                        "the workbook has no sheet "
                                + Names.quote(pointer.sheet().text()),
                        "write the name of the sheet that holds this list, or clear the cell");
            }
        });
    }

    /** Puts the rows into the tree. An empty sheet says nothing. */
    void finish(NodeBuilder root, SourceNodeBuilder sources, LogRows filler) {
        for (SheetReference pointer : pointers.values()) {
            String key = pointer.key().text();
            SharedList shared = Stream.of(SharedList.values())
                    .filter(each -> each.key().equals(key))
                    .findFirst()
                    .orElse(null);
            List<KeyPath.Segment> path =
                    KeyPath.parse(shared == null ? key.substring(0, key.length() - POINTER.length()) : shared.owners);
            if (path == null) {
                problems.add(
                        pointer.key().location(), Names.quote(key) + " is not a key", "write it like data.events[]");
                continue;
            }
            DisplayedCell source = pointer.source();
            filler.fill(
                    pointer.rows(),
                    shared == SharedList.ANALYSES,
                    row -> shared == null
                            ? (source == null ? root : sources.named(source))
                                    .walk(path, row.location())
                                    .item(row.location())
                            : owned(shared, path, row, root, sources));
        }
    }

    private @Nullable NodeBuilder owned(
            SharedList shared,
            List<KeyPath.Segment> path,
            TableScanner.Row row,
            NodeBuilder root,
            SourceNodeBuilder sources) {
        DisplayedCell name = row.cells().remove(Names.fold(shared.column));
        if (name == null) {
            problems.add(
                    row.location(),
                    "this row does not say whose it is",
                    "fill in its column " + Names.quote(shared.column));
            return null;
        }
        NodeBuilder owner = shared == SharedList.PERIODS
                ? sources.named(name)
                : root.walk(path, row.location()).part(name.text(), name.location());
        return shared.list.isEmpty()
                ? owner
                : owner.part(shared.list, row.location()).item(row.location());
    }
}
