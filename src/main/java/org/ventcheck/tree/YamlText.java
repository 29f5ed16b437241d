package org.ventcheck.tree;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes values as YAML: a text with quotes if it needs them, and a fragment on one line if it fits there. */
public final class YamlText {
    private static final int WIDTH = 110;
    private static final Pattern PLAIN =
            Pattern.compile("(?!(?i:null)$)[\\p{L}\\p{N}§][\\p{L}\\p{N} §_./()%±+*^°'’-]*(?<! )");

    /** What some YAML readers take for a number, a date, or a yes or no. */
    private static final Pattern NOT_TEXT = Pattern.compile("(?i)[\\d._e+-]+|0[xob].*|true|false|yes|no|on|off|y|n");

    /** What YAML takes as a line break, or refuses, even between quotes; and what marks a wrongly decoded file. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\u2028\\u2029\\ufeff\\ufffd-\\uffff]");

    private YamlText() {}

    /** A mapping's entries. Every line but the first starts with the indent. */
    static String entries(JsonNode mapping, String indent) {
        return mapping.isEmpty()
                ? "{}"
                : mapping.properties().stream()
                        .map(entry -> entry(entry.getKey(), entry.getValue(), indent))
                        .collect(Collectors.joining("\n" + indent));
    }

    static String entry(String key, JsonNode value, String indent) {
        String inner = indent + "  ";
        return scalar(key, false)
                + (fits(value, indent + key) ? ": " + flow(value) : ":\n" + inner + block(value, inner));
    }

    /** What follows a list's dash. */
    static String item(JsonNode value, String indent) {
        return fits(value, indent) ? flow(value) : block(value, indent);
    }

    static String flow(JsonNode value) {
        if (value.isObject()) {
            return value.properties().stream()
                    .map(entry -> scalar(entry.getKey(), false) + ": " + flow(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return value.isArray()
                ? value.valueStream().map(YamlText::flow).collect(Collectors.joining(", ", "[", "]"))
                : scalar(value.asText(), false);
    }

    private static String block(JsonNode value, String indent) {
        return value.isObject()
                ? entries(value, indent)
                : value.valueStream()
                        .map(each -> "- " + item(each, indent + "  "))
                        .collect(Collectors.joining("\n" + indent));
    }

    private static boolean fits(JsonNode value, String before) {
        return value.isEmpty()
                || (value.valueStream().allMatch(JsonNode::isValueNode)
                        && before.length() + flow(value).length() <= WIDTH);
    }

    /**
     * A single value.
     *
     * @param isText whether other programs must not take it for a number, a date, or a yes or no
     */
    public static String scalar(String text, boolean isText) {
        if (PLAIN.matcher(text).matches() && !(isText && NOT_TEXT.matcher(text).matches())) {
            return text;
        }
        String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
        return '"'
                + UNPRINTABLE
                        .matcher(escaped)
                        .replaceAll(found ->
                                String.format("\\\\u%04x", (int) found.group().charAt(0)))
                + '"';
    }
}
