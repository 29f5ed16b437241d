package org.ventcheck.engine.diagnose;

import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ventcheck.facts.RuleApi;
import org.ventcheck.pack.Layer;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.RuleFile;
import org.ventcheck.pack.Token;
import org.ventcheck.pack.Topic;
import org.ventcheck.problem.Names;

/** The types, fields, functions and variables that a pack's rules can name, for offering the nearest to a misspelt one. */
public final class DrlSymbolTable {
    private static final List<String> GIVEN = List.of(
            "Facility",
            "Source",
            "Leg",
            "Question",
            "Outlet",
            "DeclaredGas",
            "InputRemark",
            "Finding",
            "Quantity",
            "Emission",
            "List");

    private final Map<String, Set<String>> declared = new HashMap<>();
    private final Map<String, Set<String>> entries = new HashMap<>();
    private final Set<String> functions = new TreeSet<>(List.of("insert"));
    private final Set<String> types = new TreeSet<>(GIVEN);

    public DrlSymbolTable(List<Layer> chain) {
        functions.addAll(membersOf("Vocabulary"));
        chain.stream()
                .flatMap(layer -> layer.catalogue().stream())
                .forEach(entry -> entries.computeIfAbsent(entry.section(), section -> new TreeSet<>())
                        .add(entry.id()));
        Stream.of(Topic.values()).forEach(topic -> types.addAll(topic.facts()));
        for (RuleFile file : new Pack(chain).ruleFiles()) {
            file.definitions().forEach(definition -> define(file, definition));
            file.capitalised()
                    .distinct()
                    .filter(name -> classOf(name).isPresent())
                    .forEach(types::add);
        }
    }

    private void define(RuleFile file, RuleFile.Definition definition) {
        if (definition.isFunction()) {
            functions.add(definition.name());
            return;
        }
        types.add(definition.name());
        declared.put(definition.name(), file.getFields(definition).keySet());
    }

    Set<String> types() {
        return types;
    }

    Set<String> functions() {
        return functions;
    }

    /** Whether the type is one that a pack declares. */
    boolean isDeclared(String type) {
        return declared.containsKey(type);
    }

    /** The fields and functions of a type, which is given by its simple or its full name. */
    Set<String> membersOf(String type) {
        Set<String> members = new TreeSet<>(declared.getOrDefault(JavaErrorMessages.withoutPackages(type), Set.of()));
        methodsOf(type).forEach(method -> members.add(method.getName()));
        return members;
    }

    /** What to write for a name that is no field of the type. Most such names are right, but lie a step away. */
    String insteadOf(String type, String name) {
        String simple = JavaErrorMessages.withoutPackages(type);
        Set<String> members = membersOf(type);
        String quoted = "(\"" + name + "\")";
        if (members.stream().anyMatch(each -> Names.isNear(name, each))) {
            return Names.suggest(name, members);
        } else if (simple.equals("Data")) {
            return "read a key as input" + quoted + ", text" + quoted + " or is" + quoted;
        } else if (simple.equals("Emission") && isEntry("emissions", name)) {
            return "write of" + quoted;
        } else if (members.contains("attributes") && isEntry("attributes.", name)) {
            return "write attributes.input" + quoted;
        } else if (members.contains("source") && membersOf("Source").contains(name)) {
            return "write source." + name;
        } else if (simple.equals("Quantity")) {
            return "amounts have plus, minus, times, dividedBy, above, below and more; see docs/rule-facts.md";
        } else if (membersOf("Facility").contains(name)) {
            return "it is the facility's, so add the condition Facility(" + name + " ...)";
        }
        members.removeAll(membersOf("Decision"));
        members.removeAll(membersOf("Subject"));
        return members.isEmpty() ? "see docs/rule-facts.md" : "write one of: " + String.join(", ", members);
    }

    private boolean isEntry(String section, String id) {
        return entries.entrySet().stream()
                .anyMatch(each ->
                        each.getKey().startsWith(section) && each.getValue().contains(id));
    }

    /** Whether a file can name the type with no further import. */
    boolean sees(RuleFile file, String type) {
        return isDeclared(type)
                || RuleApi.hasType(type)
                || type.endsWith("List")
                || classOf("java.lang." + type).isPresent()
                || Pattern.compile("import [\\w.]+\\.(\\*|" + Pattern.quote(type) + "\\b)")
                        .matcher(file.code())
                        .find();
    }

    /** What to do about a type that a file cannot see. */
    String insteadOfType(String type) {
        return classOf(type)
                .map(found -> "add import " + found.getName() + "; at the top of the file")
                .orElseGet(() -> Names.suggest(type, types));
    }

    /** What a type's function, or with its own name its constructor, takes: {@code (Source, String)}. */
    String signatures(String type, String name) {
        Stream<? extends Executable> ways = type.equals(name)
                ? classOf(type).stream().flatMap(found -> Stream.of(found.getConstructors()))
                : methodsOf(type).filter(method -> method.getName().equals(name));
        return ways.map(RuleApi::formatParameters).sorted().collect(Collectors.joining(" or "));
    }

    /** The names that some tokens bind or assign. */
    static Set<String> variables(List<Token> tokens) {
        Set<String> variables = before(":", tokens);
        variables.addAll(before("=", tokens));
        variables.addAll(declared(tokens));
        return variables;
    }

    /** The names that stand after a type, as {@code q} does in {@code Quantity q}. */
    static Set<String> declared(List<Token> tokens) {
        Set<String> names = new TreeSet<>();
        for (int i = 1; i < tokens.size(); i++) {
            if (tokens.get(i).kind() == Token.Kind.WORD
                    && tokens.get(i - 1).text().matches("[A-Z]\\w*|int|long|double|boolean|var|>")
                    && !Token.at(tokens, i + 1).is("(")) {
                names.add(tokens.get(i).text());
            }
        }
        return names;
    }

    private static Set<String> before(String sign, List<Token> tokens) {
        Set<String> names = new TreeSet<>();
        for (int i = 1; i < tokens.size(); i++) {
            if (tokens.get(i).is(sign) && tokens.get(i - 1).kind() == Token.Kind.WORD) {
                names.add(tokens.get(i - 1).text());
            }
        }
        return names;
    }

    private static Stream<java.lang.reflect.Method> methodsOf(String type) {
        return classOf(type).stream().flatMap(found -> RuleApi.listMethods(found).stream());
    }

    private static Optional<Class<?>> classOf(String type) {
        List<String> names = new ArrayList<>(List.of(type));
        RuleApi.PACKAGES.forEach(name -> names.add(name + "." + type));
        List.of("org.ventcheck.pack.", "org.ventcheck.problem.", "java.lang.", "java.util.")
                .forEach(prefix -> names.add(prefix + type));
        ClassLoader loader = DrlSymbolTable.class.getClassLoader();
        for (String name : names) {
            if (loader.getResource(name.replace('.', '/') + ".class") != null) {
                try {
                    return Optional.of(Class.forName(name, false, loader));
                } catch (ClassNotFoundException | LinkageError e) {
                    return Optional.empty();
                }
            }
        }
        return Optional.empty();
    }
}
