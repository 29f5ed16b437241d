package org.ventcheck.pack.migration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ventcheck.facts.RuleApi;
import org.ventcheck.io.TextDecoder;
import org.ventcheck.pack.Layer;
import org.ventcheck.pack.RuleFile;
import org.ventcheck.pack.Token;
import org.ventcheck.pack.YearRange;
import org.ventcheck.pack.drl.RuleScanner;
import org.ventcheck.pack.drl.RuleTokens;
import org.ventcheck.problem.Problems;

/** Rewrites the types, functions and accessors in a pack's rule files that format 2 does not resolve. */
final class RuleSyntax {
    private static final String SUFFIX = "Own";

    /** No format 1 pack could hide these: it could overload the functions, and not declare the types. */
    private static final Set<String> NEVER_HIDDEN =
            Set.of(("parameter citationOf words rows rowReaching isAmong inWords constant year total gases nothing"
                            + " unverifiedIn uncertaintyOf number finding Facility Source Leg Question Outlet DeclaredGas InputRemark"
                            + " Finding Quantity Emission Presence Route Fate MethodInUse NoMethod Generated NoFigure"
                            + " CountedElsewhere Outcome Totals")
                    .split(" "));

    private static final List<String> PACKS_WITH_REMOVED_FUNCTIONS =
            List.of("activity", "emep-1999", "no-m1771", "uk-eems");
    /** The phrases that only the format 1 releases of a built-in pack defined, by id. */
    private static final Map<String, String> REMOVED_PHRASES =
            Map.of("mend.unlogged", "List each of its events under releases, with this source's id under source.");

    private static final Pattern MOVED_CLASS =
            Pattern.compile("\\borg\\.ventcheck\\.(facts|tree)(?=\\.([A-Z]\\w*|\\*))");

    /** The first release joined waivers to findings by id alone, which tries every waiver on every finding of that id. */
    private static final Pattern UNINDEXED_JOIN = Pattern.compile("\\$waiver : Waiver\\([^\\n|]*\\$id : findingId()"
            + "\\)\\s+(?:not |\\$finding : )Finding\\(()"
            + "id == \\$id, (?:!id\\.startsWith\\(\"register\\.\"\\), )?isNamedBy\\(\\$waiver\\)\\)");

    private final PackEditor editor;
    private final Set<String> ownNames;
    private final Set<String> inheritedNames;
    private final Set<String> calledFunctions = new HashSet<>();

    RuleSyntax(PackEditor editor) {
        this.editor = editor;
        this.ownNames = editor.layer().definedNames().collect(Collectors.toSet());
        this.inheritedNames =
                editor.ancestorLayers().flatMap(Layer::definedNames).collect(Collectors.toSet());
    }

    void migrate() {
        Map<String, String> newNames = findHidingNames();
        for (RuleFile file : editor.layer().ruleFiles()) {
            relocateClasses(file);
            indexWaiverJoins(file);
            replaceAccessor(file, "Waiver", "subject", "describeWaiverSubject");
            replaceAccessor(file, "Approval", "scope", "describeApprovalScope");
            List<Token> tokens = file.tokens();
            for (int i = 0; i < tokens.size(); i++) {
                Token token = tokens.get(i);
                if (token.kind() != Token.Kind.WORD || Token.at(tokens, i - 1).is(".")) {
                    continue;
                }
                boolean isCall = Token.at(tokens, i + 1).is("(");
                String newName = newNames.get(token.text());
                if (newName != null && (isCall || Character.isUpperCase(newName.charAt(0)))) {
                    editor.replace(file.name(), token.start(), token.end(), newName);
                    editor.logChange(file.name(), "renamed " + token.text() + " to " + newName);
                } else if (isCall) {
                    calledFunctions.add(token.text());
                }
            }
        }
        copyRemovedFunctions();
        REMOVED_PHRASES.forEach(this::copyRemovedPhrase);
    }

    /** New names for the types and functions with which the pack, or an ancestor, hid one of Ventcheck's or an inherited type. */
    private Map<String, String> findHidingNames() {
        Set<String> candidates = new HashSet<>(ownNames);
        inheritedNames.stream()
                .filter(name -> name.endsWith(SUFFIX))
                .forEach(name -> candidates.add(name.replaceFirst("(?<=.)(" + SUFFIX + ")+$", "")));
        candidates.removeAll(NEVER_HIDDEN);
        Map<String, String> newNames = new HashMap<>();
        for (String name : candidates) {
            boolean isType = name.matches("[A-Z].*");
            if (isType ? inheritedNames.contains(name) || RuleApi.hasType(name) : RuleApi.hasFunction(name)) {
                String newName = name;
                while (inheritedNames.contains(newName + SUFFIX)) {
                    newName += SUFFIX;
                }
                boolean hidesNewName = ownNames.contains(name) && (isType || newName.equals(name));
                newNames.put(name, hidesNewName ? newName + SUFFIX : newName);
            }
        }
        return newNames;
    }

    private void relocateClasses(RuleFile file) {
        List<String> packages = new ArrayList<>(RuleApi.PACKAGES);
        packages.addAll(List.of("org.ventcheck.problem", "org.ventcheck.io"));
        MOVED_CLASS.matcher(file.code()).results().forEach(match -> {
            String target = match.group(1).equals("tree") && match.group(2).equals("*")
                    ? "org.ventcheck.problem"
                    : RuleApi.findPackage(packages, match.group(2)).orElse(match.group());
            if (!target.equals(match.group())) {
                editor.replace(file.name(), match.start(), match.end(), target);
                editor.logChange(file.name(), "moved " + match.group(2) + " to the package " + target);
            }
        });
    }

    /** A waiver names only findings that have its target, so the added constraint changes no match. */
    private void indexWaiverJoins(RuleFile file) {
        UNINDEXED_JOIN.matcher(file.code()).results().forEach(match -> {
            editor.replace(file.name(), match.start(1), match.start(1), ", $waivedTarget : target");
            editor.replace(file.name(), match.start(2), match.start(2), "target == $waivedTarget, ");
            editor.logChange(file.name(), "joined waivers to findings by their target");
        });
    }

    /** Replaces {@code type}'s {@code accessor} with a call of {@code function}, as a member and inside a pattern. */
    private void replaceAccessor(RuleFile file, String type, String accessor, String function) {
        if (!file.code().contains(accessor) || ownNames.contains(type)) {
            return;
        }
        for (RuleTokens part : RuleTokens.of(file)) {
            Set<String> receivers = findReceivers(part, type);
            for (int i = 0; i < part.tokens().size(); i++) {
                if (!part.at(i).is(accessor) || part.at(i + 1).is(":")) {
                    continue;
                }
                int end = part.at(part.at(i + 1).is("(") ? i + 2 : i).end();
                int pattern = findAccumulatedPattern(part, i, type);
                if (pattern >= 0) {
                    // An accumulate function takes no function call, so the pattern binds the value.
                    String variable = part.at(i - 2).text() + "_" + i;
                    int close = part.at(part.closing(pattern + 1)).start();
                    String separator = part.at(pattern + 2).is(")") ? "" : ", ";
                    editor.replace(file.name(), close, close, separator + variable + " : " + function + "(this)");
                    editor.replace(
                            file.name(), part.at(i - 2).start(), part.at(i - 2).end(), variable);
                    editor.replace(file.name(), part.at(i - 1).start(), end, "");
                } else if (part.at(i - 1).is(".")
                        && receivers.contains(part.at(findCallee(part, i - 2)).text())) {
                    int start = findCallee(part, i - 2);
                    while (part.at(start - 1).is(".")) {
                        start = findCallee(part, start - 2);
                    }
                    editor.replace(
                            file.name(), part.at(start).start(), part.at(start).start(), function + "(");
                    editor.replace(
                            file.name(), part.at(i - 1).start(), part.at(i - 1).end(), "");
                    editor.replace(file.name(), part.at(i).start(), end, ")");
                } else if (!part.at(i - 1).is(".") && isInPattern(part, i, type)) {
                    editor.replace(file.name(), part.at(i).start(), end, function + "(this)");
                } else {
                    continue;
                }
                calledFunctions.add(function);
                editor.logChange(file.name(), "replaced " + type + "." + accessor + " with " + function);
            }
        }
    }

    /** The variables, fields and functions whose value has {@code type}. */
    private Set<String> findReceivers(RuleTokens part, String type) {
        String field = type.toLowerCase(Locale.ROOT);
        Set<String> receivers = new HashSet<>(Set.of(field));
        for (PackMigration.Input pack : editor.chain()) {
            for (RuleFile file : pack.layer().ruleFiles()) {
                Pattern.compile("(\\w+) *: *" + type + "\\s*\\n|function " + type + " (\\w+)")
                        .matcher(file.code())
                        .results()
                        .forEach(match -> receivers.add(Objects.requireNonNullElse(match.group(1), match.group(2))));
            }
        }
        for (int i = 0; i < part.tokens().size(); i++) {
            if (part.at(i).is(type) && part.at(i + 1).kind() == Token.Kind.WORD) {
                receivers.add(part.at(i + 1).text());
            } else if (part.at(i - 1).is(":")
                    && (part.at(i).is(type) || receivers.contains(part.at(i).text()))) {
                receivers.add(part.at(i - 2).text());
            }
        }
        return receivers;
    }

    /** The index of the name that {@code index} holds, or whose argument list ends there. */
    private static int findCallee(RuleTokens part, int index) {
        for (int open = 0; open < index && part.at(index).is(")"); open++) {
            if (part.at(open).is("(") && part.closing(open) == index) {
                return part.at(open - 1).kind() == Token.Kind.WORD ? open - 1 : open;
            }
        }
        return index;
    }

    /** The index of the pattern of {@code type} whose variable an accumulate function reads at {@code index}; else -1. */
    private static int findAccumulatedPattern(RuleTokens part, int index, String type) {
        return part.calls(type)
                .filter(name -> part.at(index - 1).is(".")
                        && part.at(name - 2).is(part.at(index - 2).text()))
                .filter(name ->
                        part.calls("accumulate").anyMatch(start -> start < name && index < part.closing(start + 1)))
                .filter(name -> part.closing(name + 1) < index)
                .findFirst()
                .orElse(-1);
    }

    private static boolean isInPattern(RuleTokens part, int index, String type) {
        return part.calls(type).anyMatch(name -> name < index && index < part.closing(name + 1));
    }

    /** The built-in packs of format 1 defined functions that none of their rules called. */
    private void copyRemovedFunctions() {
        Stream<String> packIds =
                editor.ancestorLayers().map(ancestor -> ancestor.manifest().id());
        List<String> resources = Stream.concat(
                        packIds.filter(PACKS_WITH_REMOVED_FUNCTIONS::contains), Stream.of("accessors"))
                .toList();
        for (String resource : calledFunctions.isEmpty() ? List.<String>of() : resources) {
            String text = TextDecoder.resource(RuleSyntax.class, "removed/" + resource + ".drl");
            List<RuleTokens> functions =
                    RuleTokens.of(RuleScanner.scan(resource, resource, text, new Problems())).stream()
                            .filter(part ->
                                    !ownNames.contains(part.function()) && !inheritedNames.contains(part.function()))
                            .toList();
            List<RuleTokens> called = functions.stream()
                    .filter(part -> calledFunctions.contains(part.function()))
                    .toList();
            RuleTokens.withCallees(called, functions)
                    .forEach(part -> editor.appendRuleText(
                            PackEditor.NEW_RULE_FILE,
                            part.getText(Map.of(resource, text)),
                            "the function " + part.function()));
        }
    }

    private void copyRemovedPhrase(String id, String text) {
        boolean isUsed = editor.layer().ruleFiles().stream().anyMatch(file -> Token.quotes(file.tokens(), id));
        if (isUsed
                && editor.chain().stream()
                        .flatMap(pack -> pack.layer().findEntries("phrases"))
                        .noneMatch(entry -> entry.id().equals(id))) {
            editor.addEntry("phrases", id, YearRange.ALWAYS, List.of(editor.createKey("text", text)));
        }
    }
}
