package org.ventcheck.input.form;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Names;
import org.ventcheck.tree.Node;

/** Writes a tree as JSON, with numbers and booleans where the slot takes one. */
public final class JsonWriter {
    private static final Pattern NUMBER = Pattern.compile("(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

    private JsonWriter() {}

    public static void write(Node tree, FormSchema schema, OutputStream out) throws IOException {
        serialise(toJson(TreeNormalizer.of(tree, schema), schema.file(), schema), out);
    }

    /** Writes maps, lists and scalars, indented. The stream is left open. */
    static void serialise(@Nullable Object value, OutputStream out) throws IOException {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        out.write(new ObjectMapper()
                .writer(new DefaultPrettyPrinter(separators)
                        .withObjectIndenter(indenter)
                        .withArrayIndenter(indenter))
                .writeValueAsBytes(value));
        out.write('\n');
        out.flush();
    }

    private static @Nullable Object toJson(Node node, FormField field, FormSchema schema) {
        String text = TreeOperations.text(node);
        if (node instanceof Node.Mapping) {
            Map<String, @Nullable Object> object = new LinkedHashMap<>();
            node.entries()
                    .forEach(entry -> object.put(entry.key(), toJson(entry.value(), field.part(entry.key()), schema)));
            return object;
        } else if (node instanceof Node.Sequence) {
            return node.items().stream()
                    .map(item -> toJson(item, schema.item(field, item), schema))
                    .toList();
        } else if (field.isNumeric() && NUMBER.matcher(text).matches()) {
            return new RawValue(text);
        } else if (field.kind() == FormField.Kind.YES_NO && Names.yesNo(text) != null) {
            return Names.yesNo(text);
        }
        return text.isEmpty() ? null : text;
    }
}
