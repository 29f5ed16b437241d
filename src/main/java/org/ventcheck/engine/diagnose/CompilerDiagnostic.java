package org.ventcheck.engine.diagnose;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ventcheck.pack.Token;
import org.ventcheck.problem.Names;

/**
 * One of the compilers' messages, put into the words of a rule's author.
 *
 * @param word the token that it is about, to find its line by; empty if there is none
 */
record CompilerDiagnostic(String word, String message, String remedy) {
    /** The classic compiler cannot find a name that is sound: a function that failed, or a list of a given type. */
    static final CompilerDiagnostic ECHO = new CompilerDiagnostic("", "", "");

    static final String SIMPLIFY = "compare it with one that works, or split it into simpler steps";
    static final String SEMICOLON = ";";
    static final String CONDITION =
            "see what is missing before it; a condition is written as $name : Type(field == \"value\", other)";
    static final String STATEMENT =
            "see what is missing before it; a statement is written as Quantity name = ...; or as insert(...);";

    private static final Pattern TYPE = Pattern.compile(
            "(?:Unable to resolve ObjectType|Cannot resolve type|Unable to find class) '([\\w.]+)|(\\w+) cannot be resolved to a type");
    private static final Pattern FIELD = Pattern.compile("using strict-mode: ([\\w.$]*?\\w)\\.([\\w$]+)\\((.*?)\\)]");
    private static final Pattern BINDING = Pattern.compile("Field Reader does not exist .* in '[\\w$]+ *: *(\\w+)");
    private static final Pattern METHOD = Pattern.compile("The method (\\w+)\\(.*\\) is undefined for the type (\\w+)");
    private static final Pattern NO_BRACKETS =
            Pattern.compile("(\\w+) cannot be resolved or is not a field|The field [\\w.]*\\.(\\w+) is not visible");
    private static final Pattern CONSTRUCTOR = Pattern.compile("The constructor (\\w+)(\\(.*\\)) is undefined");
    private static final Pattern VARIABLE = Pattern.compile("([\\w$]+) cannot be resolved");

    /**
     * Reads a message of one line.
     *
     * @param tokens those of the rule or function that it is about
     */
    static CompilerDiagnostic of(String text, List<Token> tokens, DrlSymbolTable words) {
        return misspelt(text, tokens, words).orElseGet(() -> TypeErrorTranslator.of(text, tokens));
    }

    private static Optional<CompilerDiagnostic> misspelt(String text, List<Token> tokens, DrlSymbolTable words) {
        return match(TYPE, text, m -> unknown("type", either(m), words.types()))
                .or(() -> match(FIELD, text, m -> member(m.group(1), m.group(2), tokens, words)))
                .or(() ->
                        match(BINDING, text, m -> member(patternAround(m.group(1), tokens), m.group(1), tokens, words)))
                .or(() -> match(METHOD, text, m -> unknownMethod(m.group(2), m.group(1), tokens, words)))
                .or(() -> match(NO_BRACKETS, text, m -> missingBrackets(either(m))))
                .or(() -> match(VARIABLE, text, m -> unknownName(m.group(1), tokens, words)))
                .or(() -> match(CONSTRUCTOR, text, m -> unknownConstructor(m.group(1), m.group(2), words)));
    }

    private static CompilerDiagnostic unknownMethod(
            String type, String name, List<Token> tokens, DrlSymbolTable words) {
        return words.types().contains(type) || !words.membersOf(type).isEmpty()
                ? member(type, name, tokens, words)
                : unknown("function", name, words.functions());
    }

    private static CompilerDiagnostic missingBrackets(String name) {
        return new CompilerDiagnostic(
                name, "after 'then', " + Names.quote(name) + " needs brackets", "write " + name + "()");
    }

    private static CompilerDiagnostic unknownName(String name, List<Token> tokens, DrlSymbolTable words) {
        return Character.isUpperCase(name.charAt(0))
                ? unknown("type", name, words.types())
                : unknown("variable", name, DrlSymbolTable.variables(tokens));
    }

    private static CompilerDiagnostic unknownConstructor(String type, String arguments, DrlSymbolTable words) {
        String expected = words.isDeclared(type) ? "each of its fields, in their order" : words.signatures(type, type);
        return new CompilerDiagnostic(type, "a " + type + " cannot be made from " + arguments, "give it " + expected);
    }

    private static CompilerDiagnostic member(String type, String name, List<Token> tokens, DrlSymbolTable words) {
        String simple = JavaErrorMessages.withoutPackages(type);
        Set<String> members = words.membersOf(type);
        Token before = neighbour(name, -1, tokens);
        if (name.startsWith("$")) {
            return unknown("variable", name, DrlSymbolTable.variables(tokens));
        } else if (members.contains(name) && words.isDeclared(simple)) {
            return new CompilerDiagnostic(
                    name,
                    Names.quote(name) + " is a field of the declared " + simple,
                    "bind it in the conditions, as in " + simple + "($" + name + " : " + name + ")");
        } else if (members.contains(name)) {
            return new CompilerDiagnostic(
                    name,
                    Names.quote(name) + " is given the wrong kind of value",
                    words.signatures(type, name).equals("(Quantity)")
                            ? TypeErrorTranslator.AMOUNT
                            : "give it " + words.signatures(type, name));
        } else if (before.is("(") && neighbour(name, -2, tokens).text().matches("has|is|input|text|of|trait")) {
            return new CompilerDiagnostic(name, "this name needs quotes", "write \"" + name + "\"");
        } else if ((before.is("==") || before.is("!="))
                && members.stream().noneMatch(each -> Names.isNear(name, each))) {
            return new CompilerDiagnostic(
                    name, simple + " has no field " + Names.quote(name), "if it is a text, write \"" + name + "\"");
        }
        if (!before.is(".") && neighbour(name, 1, tokens).is("(")) {
            members.addAll(words.functions());
            return unknown("function", name, members);
        }
        return new CompilerDiagnostic(name, simple + " has no field " + Names.quote(name), words.insteadOf(type, name));
    }

    private static CompilerDiagnostic unknown(String what, String name, Set<String> known) {
        return known.contains(name)
                ? ECHO
                : new CompilerDiagnostic(name, "unknown " + what + " " + Names.quote(name), Names.suggest(name, known));
    }

    private static Token neighbour(String word, int step, List<Token> tokens) {
        for (int i = 1; i + 1 < tokens.size(); i++) {
            if (tokens.get(i).is(word)) {
                return Token.at(tokens, i + step);
            }
        }
        return Token.NONE;
    }

    /** The last type that opens a bracket before the word. */
    private static String patternAround(String word, List<Token> tokens) {
        String type = "";
        for (int i = 0; i + 1 < tokens.size() && !tokens.get(i).is(word); i++) {
            Token token = tokens.get(i);
            if (token.kind() == Token.Kind.WORD
                    && Character.isUpperCase(token.text().charAt(0))
                    && tokens.get(i + 1).is("(")) {
                type = token.text();
            }
        }
        return type;
    }

    static Optional<CompilerDiagnostic> match(
            Pattern pattern, String text, Function<Matcher, CompilerDiagnostic> reader) {
        return Optional.of(pattern.matcher(text)).filter(Matcher::find).map(reader);
    }

    static String either(Matcher matcher) {
        return Objects.requireNonNullElseGet(matcher.group(1), () -> matcher.group(2));
    }
}
