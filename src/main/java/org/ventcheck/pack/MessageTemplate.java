package org.ventcheck.pack;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the catalogue's wording, in which {@code {names}} stand for values. */
public final class MessageTemplate {
    private static final Pattern NAME = Pattern.compile("\\{([a-z-]+)}");
    private static final Map<String, List<String>> PARTS = new ConcurrentHashMap<>();

    private MessageTemplate() {}

    public static String fill(String wording, UnaryOperator<String> valueOf) {
        List<String> parts = PARTS.computeIfAbsent(wording, MessageTemplate::parts);
        if (parts.size() == 1) {
            return wording;
        }
        StringBuilder filled = new StringBuilder(2 * wording.length());
        for (int i = 0; i < parts.size(); i++) {
            filled.append(i % 2 == 0 ? parts.get(i) : valueOf.apply(parts.get(i)));
        }
        return filled.toString();
    }

    public static List<String> names(String wording) {
        return NAME.matcher(wording).results().map(name -> name.group(1)).toList();
    }

    /** A wording's plain text and names by turns, text first and last. */
    private static List<String> parts(String wording) {
        List<String> parts = new ArrayList<>();
        Matcher name = NAME.matcher(wording);
        int from = 0;
        while (name.find()) {
            parts.add(wording.substring(from, name.start()));
            parts.add(name.group(1));
            from = name.end();
        }
        parts.add(wording.substring(from));
        return parts;
    }
}
