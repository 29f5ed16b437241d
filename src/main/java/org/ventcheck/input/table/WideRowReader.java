package org.ventcheck.input.table;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.SourceKey;
import org.ventcheck.input.sheet.DisplayedCell;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.Node;

/** Reads the rows that each hold a whole source, gas or outlet, with a column for each of its keys. */
record WideRowReader(AmountCellParser amounts, Problems problems) {
    private static final List<String> SURVEY_COLUMNS =
            Stream.concat(Stream.of("present"), SourceKey.COLUMNS.stream()).toList();
    private static final List<String> OF_A_GAS =
            List.of("density", "molar-mass", "sampled", "laboratory", "report", "note", "analyses");
    private static final String CLAIMED = "claimed-";

    void source(TableScanner.Row row, SourceNodeBuilder sources) {
        DisplayedCell type = row.needed("type", problems);
        if (type == null) {
            return;
        }
        NodeBuilder source = sources.list(row.location());
        row.cells().forEach((name, cell) -> {
            Location at = cell.location();
            if (name.startsWith(CLAIMED)) {
                source.part("claimed", at)
                        .part(name.substring(CLAIMED.length()), at)
                        .set(amounts.under(row.column(name), cell));
            } else if (name.equals("deduct")) {
                MultiValueCellParser.names(cell.text())
                        .forEach(id -> source.part(name, at).append(new Node.Scalar(id, at)));
            } else if (List.of("to", "fields").contains(name)
                    && !MultiValueCellParser.shares(cell.text()).isEmpty()) {
                source.part(name, at).putShares(cell);
            } else if (SURVEY_COLUMNS.contains(name)) {
                source.part(name, at).set(cell.toScalar());
            } else {
                row.stray(name, SURVEY_COLUMNS, problems);
            }
        });
    }

    void gas(TableScanner.Row row, NodeBuilder root) {
        NodeBuilder gas = named(row, root, "gases", "gas");
        if (gas == null) {
            return;
        }
        row.cells().forEach((name, cell) -> {
            ColumnHeader column = row.column(name);
            if (OF_A_GAS.contains(name) || name.matches("(?s)(attributes|analyses)[.\\[].*")) {
                put(gas, column, cell);
            } else if (!name.equals("gas") && !name.equals("basis")) {
                DisplayedCell basis = row.needed("basis", problems);
                if (basis != null) {
                    gas.part(basis.text(), basis.location())
                            .part(column.words(), cell.location())
                            .set(amounts.under(column, cell));
                }
            }
        });
    }

    void outlet(TableScanner.Row row, NodeBuilder root) {
        NodeBuilder outlet = named(row, root, "outlets", "outlet");
        row.cells().forEach((name, cell) -> {
            if (outlet != null && !name.equals("outlet")) {
                put(outlet, row.column(name), cell);
            }
        });
    }

    private @Nullable NodeBuilder named(TableScanner.Row row, NodeBuilder root, String section, String column) {
        DisplayedCell name = row.needed(column, problems);
        return name == null ? null : root.part(section, name.location()).part(name.text(), name.location());
    }

    private void put(NodeBuilder owner, ColumnHeader column, DisplayedCell cell) {
        owner.put(DisplayedCell.ofText(column.words(), column.location()), amounts.under(column, cell));
    }
}
