package org.ventcheck.pack.drl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import org.ventcheck.pack.Token;

/**
 * A quoted text in a rule file, with what the tokens around it say of its role.
 *
 * @param call the name before the innermost open bracket, such as {@code parameter}; empty if none
 * @param receiver the word before that name and its dot, such as {@code $use}; empty if there is no dot
 * @param argument its place among the call's arguments, from 0
 * @param whole whether it is a whole argument, not part of an expression
 * @param last whether the call closes right after it
 * @param field what it is compared with, after the pattern's type: {@code Leg.source.type}; empty if nothing
 */
public record StringLiteral(
        Token token, String call, String receiver, int argument, boolean whole, boolean last, String field) {

    /** An open bracket. */
    private static final class Call {
        private final int open;
        private int argument;

        private Call(int open) {
            this.open = open;
        }
    }

    public String text() {
        return token.text();
    }

    /** The last two segments of {@link #field}, such as {@code source.type}. */
    public String getFieldSuffix() {
        return field.substring(field.lastIndexOf('.', field.lastIndexOf('.') - 1) + 1);
    }

    /** Whether it is the whole first argument of a call of one of these names. */
    public boolean opens(Collection<String> calls) {
        return whole && argument == 0 && calls.contains(call);
    }

    public static List<StringLiteral> in(List<Token> tokens) {
        List<StringLiteral> mentions = new ArrayList<>();
        Deque<Call> calls = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.kind() == Token.Kind.TEXT) {
                mentions.add(at(tokens, i, calls));
            } else if (token.is("(")) {
                calls.push(new Call(i));
            } else if (token.is(")")) {
                calls.poll();
            } else if (token.is(",") && !calls.isEmpty()) {
                calls.getFirst().argument++;
            }
        }
        return mentions;
    }

    private static StringLiteral at(List<Token> tokens, int i, Deque<Call> calls) {
        Token before = Token.at(tokens, i - 1);
        Token after = Token.at(tokens, i + 1);
        Call call = calls.isEmpty() ? new Call(-1) : calls.getFirst();
        String name = Token.at(tokens, call.open - 1).text();
        boolean member = Token.at(tokens, call.open - 2).is(".");
        String field = "";
        if ((before.is("==") || before.is("!=")) && !after.is("+")) {
            field = field(tokens, i - 2, calls);
        } else if (name.equals("in") && !member) {
            field = field(tokens, call.open - (Token.at(tokens, call.open - 2).is("not") ? 3 : 2), calls);
        }
        return new StringLiteral(
                tokens.get(i),
                name,
                member ? Token.at(tokens, call.open - 3).text() : "",
                call.argument,
                (before.is("(") || before.is(",")) && (after.is(")") || after.is(",")),
                after.is(")"),
                field);
    }

    /** The dotted path that ends at a token, after the type of the nearest pattern around it. */
    private static String field(List<Token> tokens, int last, Deque<Call> calls) {
        StringBuilder path = new StringBuilder();
        int i = last;
        do {
            i -= Token.at(tokens, i).is(")") && Token.at(tokens, i - 1).is("(") ? 2 : 0;
            if (Token.at(tokens, i).kind() != Token.Kind.WORD) {
                return "";
            }
            path.insert(0, "." + tokens.get(i).text());
            i -= 2;
        } while (Token.at(tokens, i + 1).is("."));
        for (Call call : calls) {
            Token name = Token.at(tokens, call.open - 1);
            if (name.kind() == Token.Kind.WORD
                    && Character.isUpperCase(name.text().charAt(0))) {
                return name.text() + path;
            }
        }
        return path.toString();
    }
}
