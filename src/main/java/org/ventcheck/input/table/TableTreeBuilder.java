package org.ventcheck.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.sheet.DisplayedCell;
import org.ventcheck.input.sheet.DisplayedCell.Caveat;
import org.ventcheck.input.sheet.HiddenCells;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.Node;

/** Builds one tree from the rows of all the tables in a file. */
final class TableTreeBuilder {
    private static final List<String> VALUE_COLUMNS = List.of("key", "value", "unit", "uncertainty");
    /** Columns that a blank form has filled in already. */
    private static final List<String> QUESTION_COLUMNS = List.of("section", "name", "source", "key", "type");

    private final Problems problems;
    private final NodeBuilder.BuildContext shared;
    private final AmountCellParser amounts;
    private final WideRowReader wide;
    private final SourceNodeBuilder sources;
    private final LogSheets logs;
    private final HiddenCells hidden = new HiddenCells();
    private @Nullable NodeBuilder root;
    private @Nullable Location survey;

    TableTreeBuilder(Problems problems) {
        this.problems = problems;
        this.shared = new NodeBuilder.BuildContext(problems);
        this.amounts = new AmountCellParser(problems);
        this.wide = new WideRowReader(amounts, problems);
        this.logs = new LogSheets(problems);
        this.sources = new SourceNodeBuilder(shared, problems);
    }

    TableScanner table() {
        return new TableScanner(this::body, problems);
    }

    LogSheets logs() {
        return logs;
    }

    private TableScanner.@Nullable RowHandler body(List<ColumnHeader> headings) {
        TableLayout layout =
                TableLayout.of(headings.stream().map(ColumnHeader::name).toList());
        if (layout == null) {
            return null;
        }
        begin(layout, headings.get(0).location());
        return new TableScanner.RowHandler() {
            @Override
            public void add(TableScanner.Row row) {
                TableTreeBuilder.this.add(layout, row);
            }

            @Override
            public boolean isData(TableScanner.Row row) {
                DisplayedCell present = row.get("present");
                return present == null
                        ? row.get("key") != null && row.cells().keySet().containsAll(layout.columns())
                        : Names.yesNo(present.text()) != null;
            }
        };
    }

    boolean isEmpty() {
        return root == null;
    }

    private void begin(TableLayout layout, Location header) {
        if (root == null) {
            root = new NodeBuilder("the file", header, shared);
        }
        if (layout == TableLayout.SURVEY && survey == null) {
            survey = header;
        }
    }

    private NodeBuilder root() {
        return Objects.requireNonNull(root);
    }

    private void add(TableLayout layout, TableScanner.Row row) {
        noteCaveats(layout, row);
        switch (layout) {
            case LONG -> longRow(row);
            case INPUTS -> input(row);
            case FACILITY -> answer(row);
            case SURVEY -> wide.source(row, sources);
            case GASES -> wide.gas(row, root());
            case OUTLETS -> wide.outlet(row, root());
        }
    }

    /** A question may be hidden while it has no answer, and so may the columns that only say what is asked. */
    private void noteCaveats(TableLayout layout, TableScanner.Row row) {
        DisplayedCell section = row.get("section");
        boolean answered = layout.columns().contains("value")
                ? row.get("value") != null
                        || (section != null && Names.fold(section.text()).equals("absent"))
                : row.cells().size() > 1;
        row.cells().forEach((name, cell) -> {
            Caveat caveat = cell.caveat();
            boolean asks = QUESTION_COLUMNS.contains(name) && !(name.equals("name") && row.get("value") == null);
            if (answered && caveat != null && (!asks || caveat == Caveat.STRUCK_OUT)) {
                hidden.add(cell.location(), caveat);
            }
        });
    }

    private void longRow(TableScanner.Row row) {
        Node.Scalar value = value(row, "section", "name");
        DisplayedCell name = row.get("name");
        DisplayedCell section = row.get("section");
        String kind = section == null ? "" : Names.fold(section.text());
        if (kind.equals("absent")) {
            Stream.of(name == null ? null : name.toScalar(), value)
                    .filter(Objects::nonNull)
                    .forEach(this::absent);
        } else if (value == null || row.needed("section", problems) == null || section == null) {
            return;
        } else if (kind.equals("sources")) {
            if (row.needed("name", problems) != null && name != null) {
                sources.named(name).put(row.get("key"), value);
            }
        } else {
            NodeBuilder owner = root().part(section.text(), section.location());
            boolean item = !List.of("gases", "outlets").contains(kind)
                    && !(kind.equals("series") && name != null && !name.text().matches("\\d+"));
            NodeBuilder builder =
                    name == null ? owner : owner.step(new KeyPath.Segment(name.text(), item), name.location());
            builder.put(row.get("key"), value);
        }
    }

    private void input(TableScanner.Row row) {
        Node.Scalar value = value(row, "source");
        DisplayedCell source = value == null ? null : row.needed("source", problems);
        if (value != null && source != null && row.needed("key", problems) != null && !points(row, source, value)) {
            sources.named(source).put(row.get("key"), value);
        }
    }

    private void answer(TableScanner.Row row) {
        Node.Scalar value = value(row);
        if (value != null && row.needed("key", problems) != null && !points(row, null, value)) {
            root().put(row.get("key"), value);
        }
    }

    /** Takes a row that names the sheet of a list, and says whether it is one. */
    private boolean points(TableScanner.Row row, @Nullable DisplayedCell source, Node.Scalar sheet) {
        DisplayedCell key = row.get("key");
        if (key == null || !key.text().endsWith(LogSheets.POINTER)) {
            return false;
        }
        logs.point(key, source, sheet);
        return true;
    }

    /** The value of a row that holds one, with its unit and uncertainty; null where it is blank. */
    private Node.@Nullable Scalar value(TableScanner.Row row, String... otherColumns) {
        List<String> known =
                Stream.concat(VALUE_COLUMNS.stream(), Stream.of(otherColumns)).toList();
        row.cells().keySet().stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> row.stray(name, known, problems));
        DisplayedCell value = row.get("value");
        DisplayedCell unit = row.get("unit");
        if (unit != null && Character.isDigit(unit.text().charAt(0))) {
            problems.add(
                    unit.location(),
                    Names.quote(unit.text()) + " is in the place for the unit",
                    "write the whole number in the value column; in CSV, put quotes around one that holds a comma");
            return null;
        }
        if (value != null && NodeBuilder.SERIES.matcher(value.text()).matches()) {
            return value.toScalar();
        }
        return value == null ? null : amounts.beside(value, unit, row.get("uncertainty"));
    }

    private void absent(Node.Scalar types) {
        NodeBuilder absent = root().part("absent", survey == null ? types.location() : survey);
        MultiValueCellParser.names(types.text())
                .forEach(type -> absent.append(new Node.Scalar(type, types.location())));
    }

    /**
     * The tree.
     *
     * @param semicolons whether semicolons separate the file's values
     */
    Node finish(boolean semicolons) {
        logs.finish(root(), sources, new LogRows(amounts, hidden, problems));
        awaitExports();
        amounts.refuseDoubtful(semicolons);
        hidden.remarkOn(problems);
        List<Node> present = sources.finish(this::absent);
        if (survey != null) {
            root().part("absent", survey); // so that an unanswered type points to the survey
        }
        List<Node.Entry> entries = new ArrayList<>();
        root().parts().forEach(part -> entries.add(part.entry()));
        if (!present.isEmpty()) {
            Location at = present.get(0).location();
            entries.add(new Node.Entry("sources", at, new Node.Sequence(present, at)));
        }
        return new Node.Mapping(List.copyOf(entries), root().location());
    }

    /** A table has no way to give a key with no value, which is how next year's series waits for its file. */
    private void awaitExports() {
        root().parts().stream()
                .filter(part -> Names.fold(part.key()).equals("series"))
                .flatMap(part -> part.parts().stream())
                .filter(series -> series.valueOf("column") != null && series.valueOf("file") == null)
                .forEach(series -> series.part("file", series.location()));
    }
}
