package org.ventcheck.engine.compile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ventcheck.facts.RuleApi;
import org.ventcheck.facts.Vocabulary;
import org.ventcheck.pack.Layer;
import org.ventcheck.pack.RuleFile;
import org.ventcheck.pack.RuleText;

/**
 * Completes a pack's DRL for the compiler: a package, the imports, and each rule's stage. Pack authors write none of
 * these. All is added within existing lines, so that the compiler's line numbers are the file's own.
 */
final class DrlSource {
    private static final Pattern IMPORT = Pattern.compile("(?m)^ *import [\\w .*]+;?");

    /** A string literal, which is matched only to be skipped, or the name in a call that has no receiver. */
    private static final Pattern STRING_OR_CALL = Pattern.compile(
            "\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)*+'|(?<![\\w.$@])\\w+(?=\\s*\\()",
            Pattern.UNICODE_CHARACTER_CLASS);

    private DrlSource() {}

    /** The package and the imports of every file, on one line. */
    static String createHeader(String packageName, List<String> parentPackages) {
        List<String> imports = new ArrayList<>(List.of("java.util.List", "java.util.ArrayList"));
        Stream.concat(parentPackages.stream(), RuleApi.PACKAGES.stream()).forEach(name -> imports.add(name + ".*"));
        imports.add("static " + Vocabulary.class.getName() + ".*");
        CollectingAccumulateFunction.WORDS.forEach(
                (word, type) -> imports.add("accumulate " + type.getName() + " " + word));
        return "package " + packageName + "; "
                + imports.stream().map(name -> "import " + name + "; ").collect(Collectors.joining());
    }

    /** The code of {@code file}, with only those of its rules that are in {@code includedRules}. */
    static String addStages(RuleFile file, List<RuleText> includedRules) {
        StringBuilder drl = new StringBuilder(file.code());
        for (int i = file.rules().size() - 1; i >= 0; i--) {
            RuleText rule = file.rules().get(i);
            if (includedRules.contains(rule)) {
                drl.insert(rule.when(), "ruleflow-group \"" + rule.stage() + "\" ");
            } else {
                drl.delete(rule.start(), rule.end());
            }
        }
        return drl.toString();
    }

    /**
     * Returns an edit that appends the layer's depth to each function's name, if a layer of {@code chain} overrides one.
     * Drools evaluates conditions with equal text once, whatever their package, so a child would get its parent's result.
     * Every function is renamed, since an inherited one may call the overriding one.
     */
    static UnaryOperator<String> createFunctionRenamer(List<Layer> chain) {
        List<String> names = chain.stream()
                .flatMap(layer -> layer.ruleFiles().stream()
                        .flatMap(file -> file.definitions().stream())
                        .filter(RuleFile.Definition::isFunction)
                        .map(RuleFile.Definition::name)
                        .distinct())
                .toList();
        Set<String> distinctNames = Set.copyOf(names);
        if (distinctNames.size() == names.size()) {
            return UnaryOperator.identity();
        }
        return drl -> STRING_OR_CALL
                .matcher(drl)
                .replaceAll(match -> distinctNames.contains(match.group()) ? "$0_layer" + chain.size() : "$0");
    }

    /**
     * The imports and functions of the parent packs, which the compiler cannot import. A pack's own function overrides an
     * inherited one of its name, in that pack's rules only.
     */
    static String collectInheritedFunctions(List<Layer> chain) {
        StringBuilder imports = new StringBuilder();
        StringBuilder functions = new StringBuilder();
        Set<String> overridden = new HashSet<>();
        for (int i = chain.size() - 2; i >= 0; i--) {
            chain.get(i + 1).definedNames().forEach(overridden::add);
            for (RuleFile file : chain.get(i).ruleFiles()) {
                file.definitions().stream()
                        .filter(each -> each.isFunction() && !overridden.contains(each.name()))
                        .forEach(each -> functions.append('\n').append(file.code(), each.start(), each.end()));
                IMPORT.matcher(file.code())
                        .results()
                        .forEach(line -> imports.append('\n').append(line.group()));
            }
        }
        return imports.append(functions).append('\n').toString();
    }
}
