package org.ventcheck.engine.diagnose;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ventcheck.facts.RuleApi;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.Layer;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.RuleFile;
import org.ventcheck.pack.Token;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;

/** After a failed build, finds the faults in the heads of functions and declarations, for which no compiler gives a line. */
public final class DeclarationValidator {
    private static final String FORM =
            "write it as function Quantity name(Quantity first, String second) { return ...; }";

    private final DrlSymbolTable words;
    private final Problems problems;
    private final Map<String, Location> defined = new HashMap<>();

    public DeclarationValidator(DrlSymbolTable words, Problems problems) {
        this.words = words;
        this.problems = problems;
    }

    /**
     * Refuses a type in the last layer of {@code chain} that has the name of an imported one, which Drools would use instead.
     *
     * @throws FaultyPackException if there is one
     */
    public static void requireUnusedTypeNames(List<Layer> chain) {
        Set<String> inherited = new Pack(chain.subList(0, chain.size() - 1)).definedNames();
        Problems problems = new Problems();
        for (RuleFile file : chain.get(chain.size() - 1).ruleFiles()) {
            for (RuleFile.Definition type : file.definitions()) {
                boolean builtIn = RuleApi.hasType(type.name());
                if (!type.isFunction() && (builtIn || inherited.contains(type.name()))) {
                    problems.add(
                            file.locate(type.start()),
                            "the type " + Names.quote(type.name())
                                    + (builtIn ? " is Ventcheck's own" : " is declared by a parent pack"),
                            "choose another name");
                }
            }
        }
        FaultyPackException.throwIfAny(problems);
    }

    public void find(RuleFile file) {
        for (RuleFile.Definition definition : file.definitions()) {
            Location where = file.locate(definition.start());
            String name = definition.name();
            List<Token> tokens = file.tokens(definition.start(), definition.end());
            Location first = defined.putIfAbsent(name + takes(tokens), where);
            if (first != null) {
                problems.add(where, "the name " + Names.quote(name) + " is taken at " + first, "choose another");
            } else if (definition.isFunction()) {
                function(file, name, tokens);
            }
        }
    }

    /** The types in a function's brackets, as two functions may share a name if they take different ones. */
    private static List<String> takes(List<Token> tokens) {
        return tokens.stream()
                .dropWhile(token -> !token.is("("))
                .takeWhile(token -> !token.is(")"))
                .map(Token::text)
                .filter(text -> text.matches("[A-Z].*|int|double|boolean"))
                .toList();
    }

    private void function(RuleFile file, String name, List<Token> tokens) {
        Location where = file.locate(tokens.get(0));
        if (Token.at(tokens, 2).is("(")) {
            problems.add(where, "the function " + Names.quote(name) + " does not say what type it gives", FORM);
        } else if (!tokens.get(1).is("void") && tokens.stream().noneMatch(token -> token.is("return"))) {
            problems.add(where, "the function " + Names.quote(name) + " gives nothing back", "end it with return ...;");
        }
        for (int i = 1; i < tokens.size() && !tokens.get(i).is("{"); i++) {
            Token token = tokens.get(i);
            Token before = tokens.get(i - 1);
            Token next = Token.at(tokens, i + 1);
            if (token.kind() != Token.Kind.WORD) {
                continue;
            }
            if (Character.isUpperCase(token.text().charAt(0))) {
                if (!before.is(".")
                        && !next.is("(")
                        && !next.is(")")
                        && !next.is(",")
                        && !words.sees(file, token.text())) {
                    problems.add(
                            file.locate(token),
                            "unknown type " + Names.quote(token.text()),
                            words.insteadOfType(token.text()));
                }
            } else if ((before.is("(") || before.is(",")) && (next.is(")") || next.is(","))) {
                problems.add(file.locate(token), Names.quote(token.text()) + " has no type", FORM);
            }
        }
    }
}
