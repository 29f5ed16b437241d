package org.ventcheck.pack.lint;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.pack.Catalogue;
import org.ventcheck.pack.Field;
import org.ventcheck.pack.Method;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.SourceType;
import org.ventcheck.pack.Token;
import org.ventcheck.pack.drl.RuleTokens;
import org.ventcheck.pack.drl.StringLiteral;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;

/** Finds a comparison with a word that the field never has. Such a condition is always false, or always true. */
final class EnumValueLint {
    private static final List<String> READERS = List.of("word", "text");

    private final Problems problems;

    /** By the end of a field's path. A field whose words cannot all be told has no entry. */
    private final Map<String, Set<String>> fields = new HashMap<>();

    private final Map<String, Set<String>> choices = new HashMap<>();
    private final Set<String> freeTexts = new HashSet<>();

    EnumValueLint(Pack pack, List<RuleTokens> parts, Problems problems) {

        this.problems = problems;
        List<RuleTokens> concluding = Stream.concat(
                        parts.stream(), pack.used().stream().flatMap(used -> Lint.findPartsInForce(used).stream()))
                .toList();
        concluded(concluding, "endsAs", Set.of("vented", "covered"), "Route.fate", "route.fate");
        concluded(concluding, "unusable", Set.of(), "Unusable.reason");
        pack.listVisibleCatalogues().forEach(this::add);
        // A rule may put any word of its own under a key.
        parts.forEach(part -> Stream.of("with", "assuming", "taking", "orTaking")
                .flatMap(call -> part.firstArguments(call).stream())
                .filter(key -> part.calls("finding").findAny().isEmpty())
                .forEach(key -> freeTexts.add(key.text())));
    }

    private void concluded(List<RuleTokens> all, String call, Set<String> given, String... paths) {
        Set<String> words = new TreeSet<>(given);
        for (RuleTokens part : all) {
            if (part.calls(call).count() != part.firstArguments(call).size()) {
                return;
            }
            part.firstArguments(call).forEach(word -> words.add(word.text()));
        }
        Stream.of(paths).forEach(path -> fields.put(path, words));
    }

    private void add(Catalogue catalogue) {
        for (SourceType type : catalogue.sourceTypes().values()) {
            know(type.id(), "Trend.type", "Standing.type", "question.type", "Activity.type");
            know(type.methodClass(), "Source.methodClass", "source.methodClass");
        }
        for (Method method : catalogue.methods().values()) {
            know(method.id(), "declared.id", "Figure.method");
        }
        catalogue.outletKinds().keySet().forEach(kind -> know(kind, "outlet.kind", "route.kind"));
        catalogue.listFields().forEach(this::add);
    }

    private void know(String word, String... paths) {
        Stream.of(paths)
                .forEach(path ->
                        fields.computeIfAbsent(path, key -> new TreeSet<>()).add(word));
    }

    private void add(Field field) {
        if (field.kind() == Field.Kind.CHOICE) {
            choices.computeIfAbsent(field.id(), key -> new TreeSet<>()).addAll(field.choices());
        } else if (field.kind() == Field.Kind.YES_NO) {
            choices.computeIfAbsent(field.id(), key -> new TreeSet<>()).addAll(List.of("yes", "no"));
        } else if (field.fields().isEmpty()) {
            freeTexts.add(field.id());
        }
    }

    void check(RuleTokens part) {
        for (StringLiteral literal : part.mentions()) {
            String end = literal.getFieldSuffix();
            compare(part, literal.token(), end.substring(end.indexOf('.') + 1), fields.get(end));
        }
        READERS.forEach(reader -> part.calls(reader).forEach(i -> choice(part, i + 1)));
    }

    /** As in {@code word("kind") == "x"}, {@code word("kind") in ("x", "y")} and {@code word("kind").equals("x")}. */
    private void choice(RuleTokens part, int open) {
        List<Token> arguments = part.quotedArguments(open);
        String key = arguments.get(0).text();
        if (arguments.size() > 1 || freeTexts.contains(key)) {
            return;
        }
        int next = part.closing(open) + 1;
        next += part.at(next).is("not") || part.at(next).is(".") ? 1 : 0;
        if ((part.at(next).is("==") || part.at(next).is("!="))
                && !part.at(next + 2).is("+")) {
            compare(part, part.at(next + 1), key, choices.get(key));
        } else if (part.at(next).is("in") || part.at(next).is("equals")) {
            part.quotedArguments(next + 1).forEach(word -> compare(part, word, key, choices.get(key)));
        }
    }

    private void compare(RuleTokens part, Token word, String field, @Nullable Set<String> known) {
        if (known != null
                && !known.isEmpty()
                && word.kind() == Token.Kind.TEXT
                && !word.text().isEmpty()
                && !known.contains(word.text())) {
            problems.add(
                    part.locate(word),
                    Names.quote(field) + " is never " + Names.quote(word.text()),
                    Names.suggest(word.text(), known));
        }
    }
}
