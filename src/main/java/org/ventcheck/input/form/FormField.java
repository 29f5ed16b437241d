package org.ventcheck.input.form;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ventcheck.input.table.LogRows;
import org.ventcheck.pack.Field;
import org.ventcheck.pack.Term;
import org.ventcheck.problem.Names;
import org.ventcheck.tree.Node;

/**
 * A place in a facility file, and what belongs there.
 *
 * @param title empty for a group whose parts speak for themselves
 * @param choices the words of a choice, or the keys that a {@code NAMED} slot may have
 * @param parts a group's keys; for a list or a {@code NAMED} slot, the one slot that every item fills
 * @param yearly whether the value belongs to one year alone
 * @param usedBy for an input, the source's methods that take it
 */
record FormField(
        String key,
        Kind kind,
        String title,
        String unit,
        List<Term> choices,
        List<FormField> parts,
        boolean yearly,
        String help,
        List<String> usedBy) {

    enum Kind {
        AMOUNT,
        COUNT,
        NUMBER,
        YES_NO,
        TEXT,
        CHOICE,
        DATE,
        MOMENT,
        GAS,
        SOURCE,
        OUTLET,
        /** One destination, or several with their shares. */
        ROUTE,
        /** One name, or several with their shares. */
        SHARES,
        GROUP,
        LIST,
        /** Items under names that the writer chooses. */
        NAMED,
        /** A list whose items' slots depend on their type and method. */
        SOURCES
    }

    static FormField of(String key, Kind kind, String title, String help) {
        return new FormField(key, kind, title, "", List.of(), List.of(), false, help, List.of());
    }

    static FormField group(String key, String title, List<FormField> parts) {
        return of(key, Kind.GROUP, title, "").holding(parts);
    }

    static FormField list(String key, String title, String help, FormField item) {
        return of(key, Kind.LIST, title, help).holding(List.of(item));
    }

    /** A slot for whatever a faulty file has under a key that is not known. */
    static FormField unknown(String key) {
        return of(key, Kind.TEXT, key, "");
    }

    /** The slots of the fields that the catalogue defines side by side. */
    static List<FormField> of(Collection<Field> fields) {
        return fields.stream().map(field -> of(field, fields)).toList();
    }

    private static FormField of(Field field, Collection<Field> siblings) {
        List<FormField> fields = of(field.fields().values());
        Kind kind = switch (field.kind()) {
            case QUANTITY -> Kind.AMOUNT;
            case TABLE -> Kind.GROUP;
            default -> Kind.valueOf(field.kind().name());
        };
        List<FormField> parts = switch (field.kind()) {
            case LIST -> List.of(group("", "", fields));
            case TABLE ->
                field.choices().stream().map(row -> group(row, row, fields)).toList();
            default -> fields;
        };
        return new FormField(
                        field.id(),
                        kind,
                        field.title(),
                        field.unit(),
                        List.of(),
                        parts,
                        field.yearly(),
                        help(field, siblings),
                        List.of())
                .offeringWords(kind == Kind.CHOICE ? field.choices() : List.of());
    }

    private static String help(Field field, Collection<Field> siblings) {
        String optional = siblings.stream()
                .filter(other -> other.or().contains(field.id()))
                .map(other -> "Not needed if " + other.id() + " is given.")
                .findFirst()
                .orElse("Optional.");
        String required = field.kind() == Field.Kind.LIST ? "Required. Write none if there was nothing." : "Required.";
        return Stream.of(
                        field.optional() ? optional : "",
                        field.logging().required() ? required : "",
                        field.or().isEmpty() ? "" : "Or give " + String.join(" and ", field.or()) + ".",
                        field.when() == null ? "" : "Only if " + field.when() + " is yes.",
                        field.unless() == null ? "" : "Not if " + field.unless() + " is yes.",
                        field.kind() == Field.Kind.TABLE ? "Leave out those that do not apply." : "")
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    FormField holding(List<FormField> slots) {
        return new FormField(key, kind, title, unit, choices, slots, yearly, help, usedBy);
    }

    FormField offering(Collection<Term> terms) {
        return new FormField(key, kind, title, unit, List.copyOf(terms), parts, yearly, help, usedBy);
    }

    FormField offeringWords(List<String> words) {
        return offering(words.stream().map(word -> new Term(word, word)).toList());
    }

    FormField in(String newUnit) {
        return new FormField(key, kind, title, newUnit, choices, parts, yearly, help, usedBy);
    }

    FormField eachYear() {
        return new FormField(key, kind, title, unit, choices, parts, true, help, usedBy);
    }

    FormField takenBy(List<String> methods, String moreHelp) {
        return new FormField(
                key, kind, title, unit, choices, parts, yearly, FieldHints.join(" ", help, moreHelp), methods);
    }

    List<String> words() {
        return choices.stream().map(Term::id).toList();
    }

    /** The slot under a key of this one's mapping, in any spelling. */
    FormField part(String typed) {
        if (kind == Kind.NAMED || kind == Kind.ROUTE || kind == Kind.SHARES) {
            return parts.get(0);
        }
        String known = kind == Kind.GROUP
                ? Names.match(typed, parts.stream().map(FormField::key).toList())
                : null;
        return parts.stream().filter(part -> part.key.equals(known)).findFirst().orElseGet(() -> unknown(typed));
    }

    /** Whether this is a list of rows, which a file of its own may hold. */
    boolean isLog() {
        return kind == Kind.SOURCES
                || (kind == Kind.LIST
                        && parts.get(0).kind == Kind.GROUP
                        && parts.get(0).parts.stream().noneMatch(part -> part.key.equals("file")));
    }

    boolean isLinkedBy(Node node) {
        return LogRows.isLink(node) && isLog();
    }

    boolean isNumeric() {
        return kind == Kind.AMOUNT || kind == Kind.COUNT || kind == Kind.NUMBER;
    }
}
