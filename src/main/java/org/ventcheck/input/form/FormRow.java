package org.ventcheck.input.form;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.form.FormField.Kind;
import org.ventcheck.input.table.KeyPath;
import org.ventcheck.input.table.LogSheets;
import org.ventcheck.problem.Names;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/**
 * One value with the path to it, as a row of a workbook or a CSV file holds it.
 *
 * @param text empty where the row is a question still to be answered
 * @param usedBy the methods that take the input that the value is part of
 */
record FormRow(String key, String title, FormField slot, String text, List<String> usedBy) {
    private static final int SPARE_ITEMS = 2;

    /**
     * The lines of a node.
     *
     * @param key the path to the node
     * @param asking whether to add a blank line for each value that the node may still be given
     */
    static List<FormRow> of(String key, Node node, FormField slot, boolean asking) {
        return of(key, node, slot, asking, (list, rows) -> null);
    }

    /** The same, where a list of rows may go to a sheet. The function takes it if it can, and gives the sheet's name. */
    static List<FormRow> of(
            String key, Node node, FormField slot, boolean asking, BiFunction<FormRow, Node, @Nullable String> sheets) {
        List<FormRow> lines = new ArrayList<>();
        new FormRow(key, slot.title(), slot, "", slot.usedBy()).unfold(node, asking, false, sheets, lines);
        return lines;
    }

    /** The value, with an amount's unit and uncertainty taken off it. */
    AmountCells split() {
        return AmountCells.of(text, slot);
    }

    /** The line with a shorter title, for where it stands under a heading that starts it. */
    FormRow under(String heading) {
        String rest =
                title.startsWith(heading) ? title.substring(heading.length()).replaceFirst("^[:,] ", "") : title;
        String words = rest.isEmpty() ? "None at all?" : FieldHints.capitalise(rest);
        return new FormRow(key, words, slot, text, usedBy);
    }

    String help() {
        return switch (slot.kind()) {
            case LIST -> slot.parts().get(0).kind() == Kind.GROUP ? "Write none if there were none." : slot.help();
            case GROUP -> "Here last year, or still unknown. Clear this if it does not apply.";
            case NUMBER -> FieldHints.join(" ", slot.help(), "0.05 alone is the same as 5 with % as its unit.");
            default -> slot.help();
        };
    }

    /** With {@code row}, the node is a row of a list or table, which means something even when it is empty. */
    private void unfold(
            Node node,
            boolean asking,
            boolean row,
            BiFunction<FormRow, Node, @Nullable String> sheets,
            List<FormRow> lines) {
        boolean open = asking && node.isBlank();
        if (slot.isNumeric()
                && !usedBy.isEmpty()
                && node.entries().size() == 1
                && !TreeOperations.text(node, "series").isEmpty()) {
            lines.add(with("series: " + TreeOperations.text(node, "series")));
        } else if (node instanceof Node.Sequence || (open && slot.kind() == Kind.LIST)) {
            items(node, asking, sheets, lines);
        } else if (node instanceof Node.Mapping || (open && slot.kind() == Kind.GROUP)) {
            if (row && !node.isBlank() && TreeOperations.isVoid(node)) {
                lines.add(with("present"));
            }
            TreeOperations.valuesByKey(node, asking && slot.kind() == Kind.GROUP ? slot.parts() : List.of())
                    .forEach((name, value) -> {
                        FormField part = slot.part(name);
                        String words = slot.kind() == Kind.GROUP ? part.title() : name;
                        boolean inInput = !usedBy.isEmpty() || !part.usedBy().isEmpty();
                        below(KeyPath.key(key, name), FieldHints.join(": ", title, words), part)
                                .unfold(value, asking, inInput, sheets, lines);
                    });
        } else if (slot.kind() == Kind.YES_NO && Names.yesNo(TreeOperations.text(node)) != null) {
            lines.add(with(Boolean.parseBoolean(TreeOperations.text(node)) ? "yes" : "no"));
        } else if (!node.isBlank() || (slot.kind() != Kind.GROUP && slot.kind() != Kind.NAMED)) {
            lines.add(with(TreeOperations.text(node)));
        }
    }

    private void items(
            Node node, boolean asking, BiFunction<FormRow, Node, @Nullable String> sheets, List<FormRow> lines) {
        FormField item = slot.kind() == Kind.LIST ? slot.parts().get(0) : FormField.unknown("");
        List<Node> items = MappingReader.items(node);
        boolean rows = item.kind() == Kind.GROUP;
        if (items.isEmpty() && rows) {
            lines.add(with(node.isBlank() ? "" : "none"));
        }
        String sheet = slot.kind() == Kind.LIST && slot.isLog() ? sheets.apply(this, node) : null;
        if (sheet != null) {
            String pointer = key + LogSheets.POINTER;
            lines.add(new FormRow(
                    pointer,
                    title + ": the sheet that lists them",
                    FormField.of(pointer, Kind.TEXT, "", "Type or paste the rows there."),
                    sheet,
                    usedBy));
            return;
        }
        int spare = asking ? Math.max(1, SPARE_ITEMS - items.size()) : 0;
        for (int i = 0; i < items.size() + spare; i++) {
            Node given = i < items.size() ? items.get(i) : TreeOperations.BLANK;
            below(KeyPath.item(key, i + 1), title + ", no. " + (i + 1), item)
                    .unfold(
                            rows && i < items.size() && given.isBlank() ? TreeOperations.mapping(List.of()) : given,
                            asking,
                            true,
                            sheets,
                            lines);
        }
    }

    private FormRow below(String path, String words, FormField part) {
        return new FormRow(path, words, part, "", usedBy.isEmpty() ? part.usedBy() : usedBy);
    }

    private FormRow with(String value) {
        return new FormRow(key, title, slot, value, usedBy);
    }
}
