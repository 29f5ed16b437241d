package org.ventcheck.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opens and closes JSON generators, whose layout, digits and escapes are the same on every machine. */
public final class Json {
    // Jackson's own double writer gives the same digits on every Java version; the JDK's does not.
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private Json() {}

    public static JsonGenerator open(OutputStream out) throws IOException {
        EncodedIndenter indenter = new EncodedIndenter();
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("")
                .withObjectEmptySeparator("");
        return FACTORY.createGenerator(out)
                .setCharacterEscapes(new Escapes())
                .setPrettyPrinter(new DefaultPrettyPrinter(separators)
                        .withObjectIndenter(indenter)
                        .withArrayIndenter(indenter));
    }

    /** Opens a report, with the number of its format. */
    public static JsonGenerator report(OutputStream out) throws IOException {
        JsonGenerator json = open(out);
        json.writeStartObject();
        json.writeNumberField("format", 1);
        return json;
    }

    /** Ends whatever is open, then the document with a newline, and flushes it. */
    public static void close(JsonGenerator json) throws IOException {
        while (!json.getOutputContext().inRoot()) {
            if (json.getOutputContext().inArray()) {
                json.writeEndArray();
            } else {
                json.writeEndObject();
            }
        }
        json.writeRaw('\n');
        json.close();
    }

    /** Indents by two spaces. It encodes each level once, where Jackson's indenter encodes every line's. */
    private static final class EncodedIndenter implements DefaultPrettyPrinter.Indenter {

        private final List<SerializedString> indents = new ArrayList<>();

        @Override
        public void writeIndentation(JsonGenerator json, int level) throws IOException {
            while (indents.size() <= level) {
                indents.add(new SerializedString("\n" + "  ".repeat(indents.size())));
            }
            json.writeRaw(indents.get(level));
        }

        @Override
        public boolean isInline() {
            return false;
        }
    }

    /** JSON lets some control characters stand as they are, and a terminal would act on them. */
    private static final class Escapes extends CharacterEscapes {
        private static final int DELETE = 0x7f;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            codes[DELETE] = ESCAPE_STANDARD;
            return codes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int c) {
            return Terminal.isHarmful((char) c)
                    ? new SerializedString(
                            "\\u" + HexFormat.of().withUpperCase().toHexDigits((char) c))
                    : null;
        }
    }
}
