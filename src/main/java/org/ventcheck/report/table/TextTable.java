package org.ventcheck.report.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ventcheck.report.TerminalWriter;

/** A table for a terminal. Where it is too wide, its text columns wrap. */
public final class TextTable {

    private static final int GAP = 2;

    private final List<Column> columns;
    private final List<List<String>> rows = new ArrayList<>();
    private int longestKey = Integer.MAX_VALUE;
    private int shortCell;
    private final int indent;

    /** Text is set to the left, and figures to the right. */
    public TextTable(MaterializedTable cells, int indent) {
        this.indent = indent;
        columns = cells.columns();
        rows.add(columns.stream()
                .map(column -> (column.title() + " " + column.unit()).strip())
                .toList());
        cells.rows()
                .forEach(row -> rows.add(IntStream.range(0, row.size())
                        .mapToObj(c -> columns.get(c).shown(row.get(c)))
                        .toList()));
    }

    /**
     * Suits the table to a long list, where one long key would squeeze every row.
     *
     * @param key a first cell that is one word, and longer than this, gets a line to itself
     * @param cell a cell no longer than this is never wrapped
     */
    public TextTable listing(int key, int cell) {
        longestKey = key;
        shortCell = cell;
        return this;
    }

    private boolean hangs(int row, int column) {
        String key = rows.get(row).get(0);
        return column == 0 && key.length() > longestKey && !key.contains(" ");
    }

    private String cell(int row, int column) {
        return hangs(row, column) ? "" : rows.get(row).get(column);
    }

    private boolean isText(int column) {
        return columns.get(column).kind() == Column.Kind.TEXT;
    }

    public void write(TerminalWriter out) throws IOException {
        int[] widths = widths(out.width());
        StringBuilder line = new StringBuilder();
        for (int r = 0; r < rows.size(); r++) {
            if (hangs(r, 0)) {
                out.line(" ".repeat(indent) + rows.get(r).get(0), TerminalWriter.Style.PLAIN);
            }
            List<List<String>> cells = new ArrayList<>(widths.length);
            int height = 0;
            for (int c = 0; c < widths.length; c++) {
                cells.add(TerminalWriter.wrap(cell(r, c), widths[c]));
                height = Math.max(height, cells.get(c).size());
            }
            for (int l = 0; l < height; l++) {
                line.setLength(0);
                int pendingSpaces = indent;
                for (int c = 0; c < widths.length; c++) {
                    String text = l < cells.get(c).size() ? cells.get(c).get(l) : "";
                    int padding = Math.max(0, widths[c] - text.length());
                    line.append(" ".repeat(pendingSpaces + (isText(c) ? 0 : padding)))
                            .append(text);
                    pendingSpaces = GAP + (isText(c) ? padding : 0);
                }
                out.line(line.toString(), r == 0 ? TerminalWriter.Style.DIM : TerminalWriter.Style.PLAIN);
            }
        }
    }

    private int[] widths(int room) {
        int[] widths = new int[rows.get(0).size()];
        int[] least = new int[widths.length];
        for (int r = 0; r < rows.size(); r++) {
            for (int c = 0; c < widths.length; c++) {
                String cell = cell(r, c);
                widths[c] = Math.max(widths[c], cell.length());
                if (cell.length() <= least[c]) {
                    continue;
                }
                boolean wraps = (isText(c) || r == 0) && cell.length() > shortCell;
                for (String word : wraps ? cell.split(" ", -1) : new String[] {cell}) {
                    least[c] = Math.max(least[c], word.length());
                }
            }
        }
        for (int over = IntStream.of(widths).sum() + indent + GAP * (widths.length - 1) - room; over > 0; over--) {
            int loosest = 0;
            for (int c = 1; c < widths.length; c++) {
                loosest = widths[c] - least[c] > widths[loosest] - least[loosest] ? c : loosest;
            }
            widths[loosest] = Math.max(least[loosest], widths[loosest] - 1);
        }
        return widths;
    }
}
