package org.ventcheck.engine.diagnose;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.ventcheck.pack.RuleFile;
import org.ventcheck.pack.RuleText;
import org.ventcheck.pack.Token;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;

/**
 * Finds what people write in a rule when they think in words and amounts, and which the compilers describe badly. None
 * of it compiles, so it is looked for only after a failed build.
 */
public final class DrlSyntaxHints {
    private static final Map<String, String> SIGNS = Map.of("and", "a comma", "or", "||", "not", "!", "is", "==");
    private static final Set<String> OPERATORS = Set.of("in", "not", "and", "or", "from", "instanceof");

    private final RuleFile file;
    private final DrlSymbolTable words;
    private final Problems problems;
    private final List<Token> tokens;

    private DrlSyntaxHints(RuleFile file, List<Token> tokens, DrlSymbolTable words, Problems problems) {
        this.file = file;
        this.tokens = tokens;
        this.words = words;
        this.problems = problems;
    }

    public static void find(RuleFile file, DrlSymbolTable words, Problems problems) {
        for (RuleText rule : file.rules()) {
            Set<String> hidden =
                    new DrlSyntaxHints(file, file.tokens(rule.when(), rule.then()), words, problems).conditions();
            new DrlSyntaxHints(file, file.tokens(rule.then(), rule.end()), words, problems).conclusion(hidden);
        }
    }

    /** Returns the variables that are bound only under {@code not} or {@code exists}. */
    private Set<String> conditions() {
        Deque<Integer> open = new ArrayDeque<>();
        Set<String> hidden = new HashSet<>();
        Set<String> seen = new HashSet<>();
        for (int i = 1; i < tokens.size(); i++) {
            if (at(i).is("(")) {
                open.push(i);
            } else if (at(i).is(")")) {
                open.poll();
            } else if (open.isEmpty()) {
                betweenPatterns(i);
            } else if (words.types().contains(at(open.getFirst() - 1).text())) {
                inPattern(at(open.getFirst() - 1).text(), i);
            }
            if (at(i + 1).is(":") && at(i).text().startsWith("$")) {
                boolean tested = open.stream()
                        .anyMatch(bracket ->
                                at(bracket - 2).is("not") || at(bracket - 2).is("exists"));
                (tested ? hidden : seen).add(at(i).text());
            }
            value(i);
        }
        hidden.removeAll(seen);
        return hidden;
    }

    private void betweenPatterns(int i) {
        Token token = at(i);
        if (token.is(",") || token.is("AND")) {
            fault(
                    i,
                    "nothing may be written between two conditions",
                    "remove it; all of a rule's conditions must hold");
        } else if (token.is("OR") || token.is("NOT")) {
            fault(
                    i,
                    Names.quote(token.text()) + " is written in small letters",
                    "write " + token.text().toLowerCase(Locale.ROOT));
        } else if (token.is("=")) {
            fault(
                    i,
                    "a fact is named with a colon",
                    "write " + at(i - 1).text() + " : " + at(i + 1).text() + "(...)");
        } else if (token.kind() == Token.Kind.WORD
                && words.types().contains(token.text())
                && at(i + 1).opensLine()
                && !at(i + 1).is("(")) {
            fault(i, "a fact's type needs brackets", "write " + token.text() + "()");
        }
    }

    private void inPattern(String type, int i) {
        Token token = at(i);
        Token next = at(i + 1);
        if (token.is("<") && next.is(">")) {
            fault(i, "the sign <> is not known", "write !=");
        }
        if (token.kind() != Token.Kind.WORD || at(i - 1).is(".")) {
            return;
        }
        String sign = SIGNS.get(token.text().toLowerCase(Locale.ROOT));
        boolean starts = at(i - 1).is("(") || at(i - 1).is(",") || at(i - 1).is(":");
        if (sign != null && !next.is("(") && (!token.is("not") || starts)) {
            fault(i, Names.quote(token.text()) + " cannot be used inside " + type + "(...)", "write " + sign);
        } else if (token.is("in") && next.is("[")) {
            fault(i + 1, "a list of choices needs round brackets", "write in (\"first\", \"second\")");
        } else if (starts
                && !next.is("(")
                && !next.is(":")
                && words.functions().contains(token.text())
                && !words.membersOf(type).contains(token.text())) {
            // The compilers take such a name for the function, and lose the place.
            fault(i, type + " has no field " + Names.quote(token.text()), words.insteadOf(type, token.text()));
        }
    }

    private void conclusion(Set<String> hidden) {
        Set<String> declared = DrlSymbolTable.declared(tokens);
        for (int i = 1; i < tokens.size(); i++) {
            Token token = at(i);
            boolean starts = i == 1 || at(i - 1).is(";");
            if (token.kind() == Token.Kind.WORD && hidden.contains(token.text())) {
                fault(
                        i,
                        Names.quote(token.text()) + " is named under 'not' or 'exists', which keep no fact",
                        "name it in a condition of its own");
            } else if (token.is("then")) {
                fault(i, "a rule has only one 'then'", "write if (...) { ... }, or a rule for each case");
            } else if (starts && token.is(".")) {
                fault(i - 1, "this semicolon ends the statement too early", "remove it");
            } else if (starts && at(i + 1).is("=") && !declared.contains(token.text())) {
                fault(i, "a new name needs its type", "write Quantity " + token.text() + " = ... for an amount");
            } else if (token.is("Quantity") && at(i + 2).is("-")) {
                fault(i + 2, "a variable's name cannot hold a hyphen", "join its words, as in gasHeld");
            }
            value(i);
        }
    }

    /** An amount or a name that lacks its quotes. */
    private void value(int i) {
        Token token = at(i);
        Token before = at(i - 1);
        Token next = at(i + 1);
        if (token.kind() != Token.Kind.WORD) {
            return;
        }
        String written =
                file.code().substring(token.start()).split("[,;)\\n]", 2)[0].strip();
        boolean number = Character.isDigit(token.text().charAt(0));
        int last = next.is(".") ? i + 2 : i;
        Token unit = at(last + 1);
        boolean named = before.is("(") && (at(i - 2).is("finding") || at(i - 2).is("parameter"));
        if (number && !before.is(".") && !unit.opensLine() && isUnit(unit, at(last + 2))) {
            fault(
                    i,
                    "an amount cannot be written bare in a rule",
                    "write constant(\"" + written + "\"), or make it a parameter");
        } else if (!number
                && !token.text().startsWith("$")
                && written.matches("[a-z]\\w*([.-]\\w+)+")
                && (named || ((before.is("==") || before.is("!=")) && next.is("-")))) {
            fault(i, "this name needs quotes", "write \"" + written + "\"");
        }
    }

    private static boolean isUnit(Token token, Token next) {
        return token.kind() == Token.Kind.WORD
                ? !OPERATORS.contains(token.text().toLowerCase(Locale.ROOT))
                : token.is("%") && next.kind() == Token.Kind.SIGN && !next.is("(");
    }

    private Token at(int index) {
        return Token.at(tokens, index);
    }

    private void fault(int index, String message, String remedy) {
        problems.add(file.locate(at(index)), message, remedy);
    }
}
