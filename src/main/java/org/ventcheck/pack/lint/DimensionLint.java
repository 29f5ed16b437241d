package org.ventcheck.pack.lint;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ventcheck.pack.Catalogue;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.PackKind;
import org.ventcheck.pack.Parameter;
import org.ventcheck.pack.Token;
import org.ventcheck.pack.drl.RuleTokens;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.Dimension;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.Units;

/**
 * Follows the dimensions of amounts through a rule, as far as its text tells them, and finds two that are held against
 * each other and differ. The rule would otherwise fail only on the first file that reaches it.
 */
final class DimensionLint {
    private static final Set<String> ALIKE =
            Set.of("above", "below", "plus", "minus", "atLeast", "atMost", "distanceTo");
    private static final Set<String> TAKE_A_LIMIT = Set.of("late", "pending", "due", "deadline", "earlier");

    /** The fields and functions of Ventcheck's facts whose dimension is always the same. */
    private static final Map<String, Dimension> FIXED = Map.of(
            "yearLength", Dimension.TIME,
            "operatingHours", Dimension.TIME,
            "between", Dimension.TIME,
            "until", Dimension.TIME,
            "number", Dimension.NONE,
            "uncertaintyOf", Dimension.NONE,
            "emitted", Dimension.NONE,
            "share", Dimension.NONE);

    private final Pack pack;
    private final Problems problems;
    private final Set<String> defined;
    private final Set<String> gases = new HashSet<>();
    private final Map<String, Set<Dimension>> inputs = new HashMap<>();
    private final Map<String, List<Parameter>> parameters;

    /**
     * An amount in a rule.
     *
     * @param stated the constant or the parameter's id, if it is nothing else
     */
    private record Value(
            Dimension dimension, Token stated, @Nullable Parameter parameter) {}

    DimensionLint(Pack pack, Problems problems) {
        this.pack = pack;
        this.problems = problems;
        this.defined = new HashSet<>(pack.definedNames());
        // A declared fact's field may have any dimension, whatever its name.
        pack.ruleFiles()
                .forEach(file -> file.definitions().stream()
                        .filter(each -> !each.isFunction())
                        .forEach(each ->
                                file.tokens(each.start(), each.end()).forEach(token -> defined.add(token.text()))));
        this.parameters = pack.listParameters().stream()
                .filter(Parameter::isAmount)
                .collect(Collectors.groupingBy(Parameter::id));
        for (Catalogue catalogue : pack.listVisibleCatalogues()) {
            gases.addAll(catalogue.emissions().keySet());
            catalogue
                    .listFields()
                    .forEach(field -> inputs.computeIfAbsent(field.id(), key -> new HashSet<>())
                            .add(Units.COMMON_YEAR.parse(field.unit()).dimension()));
        }
    }

    void check(RuleTokens part) {
        Map<String, @Nullable Value> variables = new HashMap<>();
        for (int i = 0; i < part.tokens().size(); i++) {
            if (part.at(i).kind() == Token.Kind.WORD && !part.at(i - 1).is(".")) {
                Value value = chain(part, i, variables, -1);
                boolean bound = (part.at(i - 1).is(":") && part.at(i - 2).text().startsWith("$"))
                        || (part.at(i - 1).is("=") && part.at(i - 3).is("Quantity"));
                if (bound) {
                    variables.put(
                            part.at(i - 2).text(), part.at(endOfChain(part, i)).is("?") ? null : value);
                }
            }
        }
    }

    private static int endOfChain(RuleTokens part, int start) {
        int next = part.at(start + 1).is("(") ? part.closing(start + 1) + 1 : start + 1;
        return part.at(next).is(".") ? endOfChain(part, next + 1) : next;
    }

    /** The amount that names and calls joined by points give; null if that is not known, or they stop short of {@code end}. */
    private @Nullable Value chain(RuleTokens part, int start, Map<String, @Nullable Value> variables, int end) {
        Value value = null;
        int i = start;
        while (true) {
            boolean call = part.at(i + 1).is("(");
            value = i == start && !call && variables.containsKey(part.at(i).text())
                    ? variables.get(part.at(i).text())
                    : step(part, i, value, variables);
            i = call ? part.closing(i + 1) + 1 : i + 1;
            if (!part.at(i).is(".")) {
                return end < 0 || i == end ? value : null;
            }
            i++;
        }
    }

    private @Nullable Value step(
            RuleTokens part, int at, @Nullable Value receiver, Map<String, @Nullable Value> variables) {
        String name = part.at(at).text();
        if (defined.contains(name)) {
            return null;
        } else if (FIXED.containsKey(name)
                && (part.at(at + 1).is("(") || name.equals("yearLength") || name.equals("operatingHours"))) {
            return derived(FIXED.get(name));
        } else if (!part.at(at + 1).is("(")) {
            return null;
        }
        List<Integer> starts = part.argumentStarts(at + 1);
        int last = starts.get(starts.size() - 2);
        Value argument = part.at(last).kind() == Token.Kind.WORD && (receiver != null || TAKE_A_LIMIT.contains(name))
                ? chain(part, last, variables, starts.get(starts.size() - 1) - 1)
                : null;
        if (TAKE_A_LIMIT.contains(name) && argument != null) {
            compare(part, part.at(at), new Value(Dimension.TIME, Token.NONE, null), argument);
        } else if (receiver != null && ALIKE.contains(name)) {
            if (argument != null) {
                compare(part, part.at(at), receiver, argument);
            }
            return name.equals("above") || name.equals("below") ? null : derived(receiver.dimension());
        } else if (receiver != null && argument != null && (name.equals("times") || name.equals("dividedBy"))) {
            return derived(
                    name.equals("times")
                            ? receiver.dimension().times(argument.dimension())
                            : receiver.dimension().dividedBy(argument.dimension()));
        }
        return name.equals("named")
                ? receiver
                : stated(name, part.quotedArguments(at + 1), !part.at(at - 1).is("."));
    }

    private @Nullable Value stated(String call, List<Token> arguments, boolean function) {
        Token first = arguments.get(0);
        if (function && call.equals("constant") && first.kind() == Token.Kind.TEXT) {
            return new Value(Quantity.of(first.text()).dimension(), first, null);
        } else if (function
                && call.equals("parameter")
                && arguments.stream().allMatch(each -> each.kind() == Token.Kind.TEXT)) {
            List<Parameter> values =
                    parameters.get(arguments.stream().map(Token::text).collect(Collectors.joining(".")));
            return values == null
                    ? null
                    : new Value(values.get(0).quantity(Units.COMMON_YEAR).dimension(), first, values.get(0));
        } else if (call.equals("input")
                && inputs.getOrDefault(first.text(), Set.of()).size() == 1
                && !pack.is(PackKind.ESTIMATE)) {
            return derived(
                    inputs.getOrDefault(first.text(), Set.of()).iterator().next());
        }
        return call.equals("of") && arguments.size() == 1 && gases.contains(first.text())
                ? derived(Dimension.MASS)
                : null;
    }

    private static @Nullable Value derived(@Nullable Dimension dimension) {
        return dimension == null ? null : new Value(dimension, Token.NONE, null);
    }

    /** The fault is told where the amount is stated, if one of the two is only that. */
    private void compare(RuleTokens part, Token call, Value left, Value right) {
        if (left.dimension().equals(right.dimension())) {
            return;
        }
        boolean leftAtFault = left.stated().kind() == Token.Kind.TEXT
                && (right.stated().kind() != Token.Kind.TEXT || left.dimension().equals(Dimension.NONE));
        Value wrong = leftAtFault ? left : right;
        Dimension due = (leftAtFault ? right : left).dimension();
        String remedy = due.equals(Dimension.NONE)
                ? "write a bare number or a percentage"
                : "give it a unit such as " + due.baseUnit();
        Parameter parameter = wrong.parameter();
        if (parameter != null && pack.top().parameters().contains(parameter)) {
            problems.add(
                    parameter.location(),
                    Names.quote(parameter.shown()) + " is " + wrong.dimension().describe() + ", but "
                            + part.locate(call) + " holds " + Names.quote(parameter.id()) + " against "
                            + due.describe(),
                    remedy);
        } else if (wrong.stated().kind() == Token.Kind.TEXT) {
            problems.add(
                    part.locate(wrong.stated()),
                    Names.quote(wrong.stated().text()) + " is "
                            + wrong.dimension().describe() + ", but is held against " + due.describe(),
                    parameter == null ? remedy : "name a parameter that is " + due.describe());
        } else {
            problems.add(
                    part.locate(call),
                    Names.quote(call.text()) + " holds " + due.describe() + " against "
                            + wrong.dimension().describe(),
                    "check the units of the two amounts");
        }
    }
}
