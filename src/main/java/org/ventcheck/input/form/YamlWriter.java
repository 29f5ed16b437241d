package org.ventcheck.input.form;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.SourceKey;
import org.ventcheck.input.form.FormField.Kind;
import org.ventcheck.pack.Field;
import org.ventcheck.pack.Method;
import org.ventcheck.pack.SourceType;
import org.ventcheck.problem.Names;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;
import org.ventcheck.tree.YamlText;

/** Writes a tree as YAML. A blank value gets a comment that says what belongs there, which no YAML library can do. */
public final class YamlWriter {
    private static final int WIDTH = 110;
    private static final int COMMENT_COLUMN = 28;

    private final FormSchema blueprint;

    private YamlWriter(FormSchema blueprint) {
        this.blueprint = blueprint;
    }

    /** Writes what the tree holds. */
    public static void write(Node tree, FormSchema blueprint, OutputStream out) throws IOException {
        new YamlWriter(blueprint).file(TreeNormalizer.of(tree, blueprint), false, new ArrayList<>(), out);
    }

    /**
     * Writes what the tree holds, and as comments all that it may still be given.
     *
     * @param schema the JSON Schema's file, for editors
     */
    public static void writeForm(Node tree, FormSchema blueprint, String schema, OutputStream out) throws IOException {
        List<String> lines = new ArrayList<>(List.of(
                "# yaml-language-server: $schema=" + schema,
                "## One facility's survey for one year. Give every amount its unit, and leave blank what you do not know.",
                "## Lines with one # are ready to use: take the # and its space away. Then run: ventcheck check FILE",
                ""));
        new YamlWriter(blueprint).file(TreeNormalizer.of(tree, blueprint), true, lines, out);
    }

    private void file(Node tree, boolean form, List<String> lines, OutputStream out) throws IOException {
        Node marked = PendingAmounts.marked(tree);
        Set<String> given = TreeOperations.valuesByKey(marked, List.of()).keySet();
        TreeOperations.valuesByKey(marked, form ? blueprint.file().parts() : List.of())
                .forEach((key, node) -> {
                    FormField field = blueprint.file().part(key);
                    if (!field.isNumeric() && !key.equals("facility") && !lines.isEmpty()) {
                        lines.add("");
                    }
                    if (form && field.kind() == Kind.SOURCES) {
                        sources(node, field, blueprint.unanswered(tree), lines);
                    } else if (form && key.equals("absent")) {
                        absent(node, field, blueprint.unanswered(tree), lines);
                    } else if (given.contains(key)) {
                        entry(key, node, field, "", lines);
                        if (form && key.equals("facility")) {
                            further(
                                    "The facility",
                                    field,
                                    part -> TreeOperations.get(node, part.key()).isBlank()
                                            && !List.of("name", "operator", "attributes")
                                                    .contains(part.key()),
                                    lines);
                        }
                    } else {
                        if (!field.isNumeric()) {
                            lines.add("## " + FieldHints.sentences(field.title(), "", field.help()));
                        }
                        List<String> unused = new ArrayList<>();
                        entry(key, skeleton(field), field, "", unused);
                        unused.forEach(line -> lines.add("# " + line));
                        if (List.of("gases", "outlets").contains(key) && field.kind() == Kind.NAMED) {
                            further("Each", field.parts().get(0), part -> !FormSchema.isAskedOfAll(part), lines);
                        }
                    }
                });
        List<Node.Entry> toFill = TreeOperations.get(PendingAmounts.listed(marked), PendingAmounts.KEY)
                .entries();
        if (!toFill.isEmpty() && !given.contains(PendingAmounts.KEY)) {
            lines.addAll(List.of("", commented(PendingAmounts.KEY + ":", PendingAmounts.HELP)));
            entries(TreeOperations.mapping(toFill), FormField.unknown(PendingAmounts.KEY), "  ", lines);
        }
        for (String line : lines) {
            out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
        }
    }

    private static void further(String who, FormField owner, Predicate<FormField> unasked, List<String> lines) {
        List<String> keys =
                owner.parts().stream().filter(unasked).map(FormField::key).toList();
        if (!keys.isEmpty()) {
            lines.add("## " + who + " may also have " + Names.list(keys, "and") + ".");
        }
    }

    private void sources(Node given, FormField field, List<SourceType> unanswered, List<String> lines) {
        lines.add("## " + field.help());
        lines.add("## Each source may also have " + Names.list(SourceKey.EXTRAS, "and") + ".");
        Map<String, Field> attributes = blueprint.catalogue().attributesOf("source");
        if (!attributes.isEmpty()) {
            lines.add("## Its attributes may be " + Names.list(List.copyOf(attributes.keySet()), "and") + ".");
        }
        lines.add("## A list of rows may be a file of its own, as in events: {file: logs/flare.csv}.");
        lines.add("## To split a route, write to: {one-place: 90 %, another: 10 %}.");
        blueprint.catalogue().methods().values().stream()
                .filter(Method::anyType)
                .forEach(method -> lines.add("## Any type may declare the method " + method.id() + ", whose data are "
                        + String.join(", ", method.inputs().keySet()) + "."));
        lines.add("sources:");
        items(MappingReader.items(given), field, "  ", lines);
        for (SourceType type : unanswered) {
            FormField source = blueprint.source(type.id(), "");
            List<Node.Entry> entries =
                    new ArrayList<>(List.of(TreeOperations.entry("type", TreeOperations.scalar(type.id()))));
            FormSchema.asked(type).forEach(key -> entries.add(TreeOperations.entry(key, skeleton(source.part(key)))));
            FormField inputs = blueprint.inputs(type.methods(), type);
            if (!inputs.parts().isEmpty()) {
                entries.add(TreeOperations.entry("data", skeleton(inputs)));
            }
            List<String> unused = new ArrayList<>();
            items(List.of(TreeOperations.mapping(entries)), field, "", unused);
            lines.add("");
            lines.add("  ## " + FieldHints.sentences(type.title(), "", type.about()));
            unused.forEach(line -> lines.add("  # " + line));
        }
    }

    private void absent(Node given, FormField field, List<SourceType> unanswered, List<String> lines) {
        lines.add("## " + field.help());
        lines.add("absent:");
        items(MappingReader.items(given), field, "  ", lines);
        unanswered.stream()
                .filter(SourceType::surveyed)
                .forEach(type -> lines.add(commented("  # - " + type.id(), type.title())));
    }

    /** A slot with every key that it can have, all blank. */
    private static Node skeleton(FormField field) {
        if (field.kind() == Kind.GROUP && !field.parts().isEmpty()) {
            return TreeOperations.mapping(field.parts().stream()
                    .filter(part -> part.kind() != Kind.GROUP || !part.parts().isEmpty())
                    .filter(part -> !List.of("gas", "outlet").contains(field.key()) || FormSchema.isAskedOfAll(part))
                    .map(part -> TreeOperations.entry(part.key(), skeleton(part)))
                    .toList());
        }
        FormField item = field.parts().isEmpty() ? field : field.parts().get(0);
        if (item.kind() != Kind.GROUP || item.parts().isEmpty()) {
            return TreeOperations.BLANK;
        }
        return field.kind() == Kind.LIST
                ? TreeOperations.sequence(List.of(skeleton(item)))
                : TreeOperations.mapping(List.of(TreeOperations.entry("my-" + item.key(), skeleton(item))));
    }

    private void entry(String key, Node node, FormField field, String indent, List<String> lines) {
        String start = indent + YamlText.scalar(key, true) + ":";
        String inline = inline(node, field, WIDTH - start.length());
        String was = PendingAmounts.earlier(node);
        if (node.isBlank() || was != null) {
            lines.add(commented(start, (was == null ? "" : "It was " + was + ". ") + hint(field)));
        } else if (inline != null) {
            lines.add(start + " " + inline);
        } else if (node instanceof Node.Sequence list) {
            boolean blank = list.items().stream().allMatch(TreeOperations::isVoid) && !indent.isEmpty();
            lines.add(commented(
                    start,
                    blank
                            ? FieldHints.sentences(
                                    field.title(),
                                    "one item each, or [] for none",
                                    FieldHints.describeUsers(field.usedBy()))
                            : ""));
            items(list.items(), field, indent + "  ", lines);
        } else {
            boolean explained = TreeOperations.isVoid(node) && !field.usedBy().isEmpty();
            lines.add(commented(start, explained ? hint(field) : ""));
            entries(node, field, indent + "  ", lines);
        }
    }

    private void entries(Node mapping, FormField field, String indent, List<String> lines) {
        mapping.entries().forEach(each -> entry(each.key(), each.value(), field.part(each.key()), indent, lines));
    }

    private void items(List<Node> items, FormField list, String indent, List<String> lines) {
        for (Node item : items) {
            FormField field = blueprint.item(list, item);
            String inline = inline(item, field, WIDTH - indent.length());
            if (inline != null) {
                lines.add((indent + "- " + inline).stripTrailing());
                continue;
            }
            int first = lines.size();
            if (item instanceof Node.Sequence inner) {
                items(inner.items(), field, indent + "  ", lines);
            } else {
                entries(item, field, indent + "  ", lines);
            }
            lines.set(first, indent + "- " + lines.get(first).substring(indent.length() + 2));
        }
    }

    /** The node on one line; null where it holds blanks or nested values, or is too wide. */
    private @Nullable String inline(Node node, FormField field, int room) {
        if (node instanceof Node.Scalar value) {
            return node.isBlank()
                    ? ""
                    : YamlText.scalar(value.text(), !field.isNumeric() && field.kind() != Kind.YES_NO);
        }
        boolean list = node instanceof Node.Sequence;
        List<Node.Entry> parts = list
                ? MappingReader.items(node).stream()
                        .map(item -> TreeOperations.entry("", item))
                        .toList()
                : node.entries();
        StringJoiner line = list ? new StringJoiner(", ", "[", "]") : new StringJoiner(", ", "{", "}");
        for (Node.Entry part : parts) {
            if (!(part.value() instanceof Node.Scalar)
                    || part.value().isBlank()
                    || PendingAmounts.earlier(part.value()) != null) {
                return null;
            }
            String value =
                    inline(part.value(), list ? blueprint.item(field, part.value()) : field.part(part.key()), room);
            if (line.add(list ? value : YamlText.scalar(part.key(), true) + ": " + value)
                            .length()
                    > room) {
                return null;
            }
        }
        return line.toString();
    }

    private static String hint(FormField field) {
        String answer = switch (field.kind()) {
            case AMOUNT -> "in " + field.unit();
            case NAMED ->
                field.choices().isEmpty() ? "" : "like {" + field.words().get(0) + ": 80, ...}";
            case LIST ->
                field.parts().get(0).parts().isEmpty()
                        ? "like [one, another]"
                        : field.parts().get(0).parts().stream()
                                .map(part -> part.key() + ": " + FieldHints.join(" ", "...", part.unit()))
                                .collect(Collectors.joining(", ", "like [{", "}], or [] for none"));
            default -> FieldHints.answer(field);
        };
        return FieldHints.sentences(
                field.title(), answer, FieldHints.join(" ", field.help(), FieldHints.describeUsers(field.usedBy())));
    }

    private static String commented(String line, String comment) {
        return comment.isEmpty()
                ? line
                : line + " ".repeat(Math.max(1, COMMENT_COLUMN - line.length())) + "# "
                        + comment.replaceAll("\\s+", " ");
    }
}
