package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.ventcheck.facts.RuleApi;
import org.ventcheck.facts.Vocabulary;
import org.ventcheck.pack.Token;
import org.ventcheck.testing.BuiltInRules;
import org.ventcheck.testing.BuiltInRules.Piece;

/** The manual has every fact, field and function that the built-in rules use, and none that is not there. */
class RuleManualTest {
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `([A-Z]\\w+)` \\|.*\\|(.*)\\|$");

    /** The manual says once that most facts have these. */
    private static final Set<String> COMMON = Set.of("location", "label", "owner", "spec");

    private static final Map<String, Set<String>> TABLES = new HashMap<>();
    private static String manual;
    private static List<Piece> pieces;

    @BeforeAll
    static void read() throws IOException {
        manual = Files.readString(Path.of("docs/rule-language.md")) + Files.readString(Path.of("docs/rule-facts.md"));
        pieces = BuiltInRules.pieces();
        ROW.matcher(manual)
                .results()
                .forEach(row -> TABLES.computeIfAbsent(row.group(1), type -> new HashSet<>())
                        .addAll(found("`(\\w+)", row.group(2))));
    }

    private static Set<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
    }

    /** The fields and functions of a fact that a built-in pack declares, or of one of Ventcheck's types. */
    private static Set<String> membersOf(String type) {
        return pieces.stream()
                .filter(piece ->
                        piece.keyword().equals("declare") && piece.name().equals(type))
                .findFirst()
                .map(RuleManualTest::fieldsOf)
                .or(() -> classCalled(type)
                        .map(found -> Stream.of(found.getMethods())
                                .map(Method::getName)
                                .collect(Collectors.toSet())))
                .orElse(Set.of());
    }

    private static Set<String> fieldsOf(Piece declared) {
        List<Token> tokens = declared.tokens();
        return IntStream.range(0, tokens.size())
                .filter(i -> Token.at(tokens, i + 1).is(":"))
                .mapToObj(i -> tokens.get(i).text())
                .collect(Collectors.toSet());
    }

    private static Optional<Class<?>> classCalled(String name) {
        for (String in : Stream.concat(
                        RuleApi.PACKAGES.stream(), Stream.of("org.ventcheck.pack", "org.ventcheck.problem"))
                .toList()) {
            try {
                return Optional.of(Class.forName(in + "." + name));
            } catch (ClassNotFoundException e) {
                continue;
            }
        }
        return Optional.empty();
    }

    @Test
    void everyFieldInTheTablesExists() {
        assertThat(TABLES)
                .hasSizeGreaterThan(20)
                .allSatisfy(
                        (type, fields) -> assertThat(membersOf(type)).as(type).containsAll(fields));
    }

    @Test
    void everyFunctionIsInTheManual() {
        assertThat(Stream.of(Vocabulary.class.getDeclaredMethods())
                        .filter(method -> Modifier.isPublic(method.getModifiers()))
                        .map(Method::getName)
                        .filter(name -> !manual.contains("`" + name + "(")))
                .isEmpty();
    }

    /** Each type, each call and each name after a point. A getter counts as its field. */
    @Test
    void everyWordThatOurRulesUseIsInTheManual() {
        Set<String> shown = found("(\\w+)", String.join(" ", found("`([^`\\n]+)`", manual)));
        Set<String> lacking = new TreeSet<>();
        for (Piece piece : pieces) {
            List<Token> tokens = piece.tokens();
            for (int i = 0; i < tokens.size(); i++) {
                String word = tokens.get(i).text();
                String field =
                        word.matches("get[A-Z].*") ? Character.toLowerCase(word.charAt(3)) + word.substring(4) : word;
                if (tokens.get(i).kind() == Token.Kind.WORD
                        && (Character.isUpperCase(word.charAt(0))
                                || Token.at(tokens, i - 1).is(".")
                                || Token.at(tokens, i + 1).is("("))
                        && !word.equals("return")
                        && !shown.contains(field)) {
                    lacking.add(word);
                }
            }
        }
        assertThat(lacking).isEmpty();
    }

    @Test
    void everyFieldThatAConditionReadsIsInItsFactsRow() {
        Set<String> lacking = new TreeSet<>();
        Map<String, Set<String>> members = new HashMap<>();
        for (Piece piece :
                pieces.stream().filter(each -> each.keyword().equals("rule")).toList()) {
            List<Token> tokens = piece.tokens();
            // For each open bracket, the fact whose condition it lies in.
            List<String> open = new ArrayList<>(List.of(""));
            for (int i = 1; !tokens.get(i).is("then"); i++) {
                Token token = tokens.get(i);
                String before = tokens.get(i - 1).text();
                String fact = open.get(open.size() - 1);
                if (token.is("(")) {
                    open.add(before.matches("[A-Z]\\w+") ? before : fact);
                } else if (token.is(")")) {
                    open.remove(open.size() - 1);
                } else if (token.kind() == Token.Kind.WORD
                        && !before.equals(".")
                        && !COMMON.contains(token.text())
                        && members.computeIfAbsent(fact, RuleManualTest::membersOf)
                                .contains(token.text())
                        && !TABLES.getOrDefault(fact, Set.of()).contains(token.text())) {
                    lacking.add(fact + "." + token.text());
                }
            }
        }
        assertThat(lacking).isEmpty();
    }
}
