package org.ventcheck.pack.drl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ventcheck.io.Sha256;
import org.ventcheck.pack.RuleFile;
import org.ventcheck.pack.RuleText;
import org.ventcheck.pack.Token;
import org.ventcheck.pack.YearRange;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;

/**
 * Finds the rules, functions and declared facts in DRL text, and checks their outline. So a run with compiled rules
 * needs no DRL parser, and the commonest slips are told in our own words and on their own line.
 */
public final class RuleScanner {
    private static final List<String> ANNOTATIONS = List.of("id", "cite", "departure", "from", "until");
    private static final List<String> OPENERS = List.of("rule", "function", "declare", "import");
    private static final Pattern ID = Pattern.compile("[a-z0-9]+([.-][a-z0-9]+)*");
    private static final String OPENING = "([{";
    private static final String CLOSING = ")]}";

    private final String shown;
    private final String stage;
    private final String code;
    private final List<Token> tokens;
    private final Problems problems;
    private final List<RuleText> rules = new ArrayList<>();
    private final List<RuleFile.Definition> definitions = new ArrayList<>();

    private RuleScanner(String name, String shown, DrlLexer lexer, Problems problems) {
        this.shown = shown;
        this.stage = name.contains("/") ? name.substring(0, name.indexOf('/')) : "";
        this.code = lexer.code();
        this.tokens = lexer.tokens();
        this.problems = problems;
    }

    public static RuleFile scan(String name, String shown, String text, Problems problems) {
        int before = problems.count();
        RuleScanner scanner = new RuleScanner(name, shown, new DrlLexer(shown, text, problems), problems);
        // After an open quote, the outline would only show echoes of that fault.
        if (problems.count() == before) {
            scanner.parts();
        }
        return new RuleFile(
                name,
                shown,
                scanner.code,
                List.copyOf(scanner.rules),
                List.copyOf(scanner.definitions),
                scanner.tokens,
                Sha256.of(name + '\0' + scanner.code));
    }

    private void parts() {
        int start = 0;
        for (int i = 1; i <= tokens.size(); i++) {
            if (i == tokens.size() || opensPart(i)) {
                List<Token> part = tokens.subList(start, i);
                if (balanced(part)) {
                    part(part);
                }
                start = i;
            }
        }
    }

    private boolean opensPart(int i) {
        Token token = tokens.get(i);
        return (token.opensLine()
                        || tokens.get(i - 1).is("end")
                        || tokens.get(i - 1).is(";"))
                && token.kind() == Token.Kind.WORD
                && OPENERS.contains(token.text())
                && Token.at(tokens, i + 1).kind() != Token.Kind.SIGN;
    }

    private void part(List<Token> part) {
        Token first = part.get(0);
        if (first.is("rule")) {
            rule(part);
        } else if (first.is("function")) {
            int open = indexOf(part, "(", 0);
            define(part, Token.at(part, open - 1), open < 0 ? -1 : lastIndexOf(part, "}"));
        } else if (first.is("declare")) {
            define(part, Token.at(part, 1), endOf(part, 2));
        } else if (first.is("package")) {
            fault(first, "a rule file has no package line", "remove it; Ventcheck adds one, and the usual imports");
        } else if (!first.is("import")) {
            stray(first);
        }
    }

    private void stray(Token token) {
        fault(
                token,
                Names.quote(token.text()) + " is outside any rule",
                token.kind() == Token.Kind.WORD && Names.isNear(token.text(), "rule")
                        ? "did you mean 'rule'?"
                        : "start a rule with rule \"What it does\", or a comment with //");
    }

    private void define(List<Token> part, Token name, int last) {
        Token first = part.get(0);
        if (last < 0) {
            fault(
                    first,
                    "this " + (first.is("declare") ? "declaration" : "function") + " is not complete",
                    first.is("declare") ? "close it with end" : "write it as function Quantity name(...) { ... }");
            return;
        }
        definitions.add(new RuleFile.Definition(
                first.text(), name.text(), first.start(), part.get(last).end()));
        nothingAfter(part, last);
    }

    private void nothingAfter(List<Token> part, int last) {
        if (last + 1 < part.size() && !part.get(last + 1).is(";")) {
            stray(part.get(last + 1));
        }
    }

    private void rule(List<Token> part) {
        Token name = Token.at(part, 1);
        if (name.kind() != Token.Kind.TEXT) {
            fault(part.get(0), "the rule's name is not in double quotes", "write rule \"What it does\"");
            return;
        }
        int when = indexOf(part, "when", 2);
        int then = when < 0 ? -1 : indexOf(part, "then", when);
        int end = then < 0 ? -1 : endOf(part, then);
        if (end < 0) {
            String missing = when < 0 ? "when" : then < 0 ? "then" : "end";
            Optional<Token> slip = part.subList(Math.max(2, Math.max(when, then) + 1), part.size()).stream()
                    .filter(token -> token.opensLine() && token.kind() == Token.Kind.WORD)
                    .filter(token -> !token.is("then") && Names.isNear(token.text(), missing))
                    .findFirst();
            fault(
                    slip.orElse(part.get(0)),
                    "the rule \"" + name.text() + "\" has no '" + missing + "'",
                    slip.isPresent()
                            ? "did you mean '" + missing + "' here?"
                            : "write when, its conditions, then, its conclusion, and end");
            return;
        }
        Map<String, Token> notes = annotations(part.subList(2, when));
        YearRange years = new YearRange(
                year(notes.get("from"), YearRange.ALWAYS.from()), year(notes.get("until"), YearRange.ALWAYS.until()));
        if (years.from() > years.until()) {
            fault(notes.getOrDefault("until", name), "@until is before @from", "swap them or correct one");
        }
        rules.add(new RuleText(
                name.text(),
                id(notes.get("id")),
                stage,
                notes.getOrDefault("cite", Token.NONE).text().strip(),
                notes.getOrDefault("departure", Token.NONE).text(),
                years,
                locate(part.get(0)),
                part.get(0).start(),
                part.get(when).start(),
                part.get(then).start(),
                part.get(end).end()));
        nothingAfter(part, end);
    }

    /** Reads what stands between a rule's name and its {@code when}. Each annotation is five tokens. */
    private Map<String, Token> annotations(List<Token> head) {
        Map<String, Token> notes = new HashMap<>();
        for (int i = 0; i < head.size(); i += 5) {
            Token name = Token.at(head, i + 1);
            if (!head.get(i).is("@")) {
                attribute(head.get(i));
                break;
            } else if (!ANNOTATIONS.contains(name.text())) {
                problems.unknown(locate(head.get(i)), "annotation", name.text(), ANNOTATIONS);
                break;
            } else if (!Token.at(head, i + 2).is("(") || !Token.at(head, i + 4).is(")")) {
                fault(
                        head.get(i),
                        "@" + name.text() + " takes one value in brackets",
                        "write it like @cite(\"Draft circular\") or @from(2026)");
                break;
            } else if (notes.put(name.text(), head.get(i + 3)) != null) {
                fault(head.get(i), "@" + name.text() + " is repeated", "keep one of them");
            }
        }
        return notes;
    }

    private void attribute(Token token) {
        String word = code.substring(token.start()).split("[^\\w-]", 2)[0];
        String remedy = switch (word) {
            case "salience", "activation-group" ->
                "no rule goes before another, so give each rule conditions that shut out the others";
            case "agenda-group", "ruleflow-group", "auto-focus" -> "a rule's stage is the folder that its file is in";
            case "date-effective", "date-expires", "timer", "calendars" ->
                "rules hold by reporting year, so write @from(2026) or @until(2025)";
            case "enabled" -> "switch a rule off under rules: in pack.yaml";
            default -> "only @id, @cite, @from, @until and @departure may come between a rule's name and when";
        };
        fault(token, Names.quote(word.isEmpty() ? token.text() : word) + " cannot be used in a rule pack", remedy);
    }

    private String id(@Nullable Token token) {
        if (token != null && !ID.matcher(token.text()).matches()) {
            fault(
                    token,
                    Names.quote(token.text()) + " cannot be a rule's id",
                    "write small letters, digits, hyphens and points, as in @id(\"seal-gas.vented\")");
        }
        return token == null ? "" : token.text();
    }

    private int year(@Nullable Token token, int otherwise) {
        if (token != null && token.text().matches("\\d{4}")) {
            return Integer.parseInt(token.text());
        }
        if (token != null) {
            fault(token, Names.quote(token.text()) + " is not a year", "write it like @from(2026)");
        }
        return otherwise;
    }

    /** Brackets must be closed before a {@code then}, and round ones before a statement's semicolon. */
    private boolean balanced(List<Token> part) {
        Deque<Token> open = new ArrayDeque<>();
        for (Token token : part) {
            int closes = token.kind() == Token.Kind.SIGN ? CLOSING.indexOf(token.text()) : -1;
            if (token.kind() == Token.Kind.SIGN && OPENING.contains(token.text())) {
                open.push(token);
            } else if (closes >= 0 && open.isEmpty()) {
                fault(
                        token,
                        "this " + token.text() + " closes nothing",
                        "remove it, or add the " + OPENING.charAt(closes) + " that it closes");
                return false;
            } else if (closes >= 0 && OPENING.indexOf(open.getFirst().text()) == closes) {
                open.pop();
            } else if (closes >= 0 || (token.is("then") && token.opensLine() && !open.isEmpty())) {
                break;
            }
        }
        if (!open.isEmpty()) {
            Token last = open.getFirst();
            fault(
                    last,
                    "this " + last.text() + " is never closed",
                    "add the missing " + CLOSING.charAt(OPENING.indexOf(last.text())));
        }
        return open.isEmpty();
    }

    /** Where the word {@code end} stands as a keyword: at the start of a line or after a statement. */
    private static int endOf(List<Token> part, int from) {
        for (int i = indexOf(part, "end", from); i >= 0; i = indexOf(part, "end", i + 1)) {
            Token next = Token.at(part, i + 1);
            if (next.opensLine() && !next.is(".")) {
                return i;
            }
        }
        return -1;
    }

    private static int indexOf(List<Token> part, String word, int from) {
        for (int i = from; i < part.size(); i++) {
            if (part.get(i).is(word) && !Token.at(part, i - 1).is(".")) {
                return i;
            }
        }
        return -1;
    }

    private static int lastIndexOf(List<Token> part, String sign) {
        int i = part.size() - 1;
        while (i >= 0 && !part.get(i).is(sign)) {
            i--;
        }
        return i;
    }

    private Location locate(Token token) {
        return RuleFile.locate(shown, code, token.start());
    }

    private void fault(Token token, String message, String remedy) {
        problems.add(locate(token), message, remedy);
    }
}
