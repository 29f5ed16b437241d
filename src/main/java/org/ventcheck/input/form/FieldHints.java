package org.ventcheck.input.form;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ventcheck.problem.Names;

/** Says in words what a slot takes. */
final class FieldHints {
    private static final int MOST_CHOICES = 12;

    private FieldHints() {}

    /** What to write, for a format with no drop-down lists; empty where the title says it all. */
    static String answer(FormField field) {
        return switch (field.kind()) {
            case YES_NO -> "yes or no";
            case DATE -> "as 2024-03-15";
            case MOMENT -> "as 2025-03-02 14:30, or the date alone";
            case GAS -> "by its name under gases";
            case OUTLET -> "by its name under outlets";
            case ROUTE -> String.join(", ", field.words()) + " or an outlet";
            case SHARES -> "one name, or shares like alpha: 70 %; beta: 30 %";
            case CHOICE -> field.choices().size() > MOST_CHOICES ? "" : Names.list(field.words(), "or");
            default -> "";
        };
    }

    /** The texts that are not empty, with a separator between them. */
    static String join(String separator, String... texts) {
        return Stream.of(texts).filter(text -> !text.isEmpty()).collect(Collectors.joining(separator));
    }

    /** A title, what to write and any help, as sentences on one line. */
    static String sentences(String title, String answer, String help) {
        String first = join(": ", title, answer);
        return join(" ", first.isEmpty() ? "" : first + ".", help).replaceAll("\\s+", " ");
    }

    /** Names the methods that take an input. */
    static String describeUsers(List<String> methods) {
        return methods.isEmpty() ? "" : "For " + Names.list(methods, "or") + ".";
    }

    static String capitalise(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }
}
