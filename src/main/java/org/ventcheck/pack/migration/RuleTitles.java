package org.ventcheck.pack.migration;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ventcheck.io.TextDecoder;
import org.ventcheck.pack.CatalogueEntry;
import org.ventcheck.pack.RuleFile;
import org.ventcheck.pack.RuleText;
import org.ventcheck.tree.YamlPatch;

/** Turns each {@code @formerly} annotation into a comment, and each former title under {@code rules:} into present names. */
final class RuleTitles {
    private static final Pattern COMMENT = Pattern.compile("/\\* formerly \"((?:\\\\.|[^\"\\\\])*+)\" \\*/");
    private static final Pattern ANNOTATION =
            Pattern.compile("@\\s*formerly\\s*\\(\\s*\"((?:\\\\.|[^\"\\\\])*+)\"\\s*\\)");

    private final PackEditor editor;

    /** The ids of built-in rules by former title. They are parsed only when a title is looked up. */
    private static final class BuiltInTitles {
        private static final JsonNode IDS =
                YamlPatch.read(TextDecoder.resource(RuleTitles.class, "former-titles.yaml"), "former-titles.yaml");
    }

    RuleTitles(PackEditor editor) {
        this.editor = editor;
    }

    static boolean hadOtherTitle(RuleText builtInRule) {
        return BuiltInTitles.IDS.valueStream().anyMatch(ids -> containsId(ids, builtInRule));
    }

    void migrate() {
        for (RuleFile file : editor.layer().ruleFiles()) {
            ANNOTATION.matcher(file.code()).results().forEach(annotation -> {
                String lineBreaks = annotation.group().replaceAll("[^\\n]", "");
                editor.replace(
                        file.name(),
                        annotation.start(),
                        annotation.end(),
                        "/* formerly \"" + annotation.group(1).replace("*/", "*\\/") + "\" */" + lineBreaks);
                editor.logChange(file.name(), "turned @formerly into a comment");
            });
        }
        Set<String> keys =
                editor.layer().findEntries("rules").map(CatalogueEntry::id).collect(Collectors.toSet());
        editor.layer().findEntries("rules").forEach(entry -> {
            List<String> names = findPresentNames(entry.id(), keys);
            if (!names.isEmpty() && !names.get(0).equals(entry.id())) {
                editor.renameScalar(entry.content().location(), entry.id(), names.get(0));
            }
            names.stream()
                    .skip(1)
                    .forEach(name -> editor.addEntry(
                            "rules", name, entry.years(), entry.content().entries()));
        });
    }

    /** The names for all rules that {@code key} switched off in format 1. None is another of {@code usedKeys}. */
    private List<String> findPresentNames(String key, Set<String> usedKeys) {
        List<String> names = new ArrayList<>();
        for (PackMigration.Input pack : editor.chain()) {
            for (RuleFile file : pack.layer().ruleFiles()) {
                for (RuleText rule : file.rules()) {
                    String head = pack.texts().getOrDefault(file.name(), "").substring(rule.start(), rule.when());
                    String id =
                            editor.copiedRuleIds().contains(rule.id()) ? NameCollisions.PREFIX + rule.id() : rule.id();
                    if (rule.names().contains(key)) {
                        names.add(0, key.equals(rule.id()) ? id : key);
                    } else if (hasFormerTitle(head, key)
                            || (key.contains(" ") && containsId(BuiltInTitles.IDS.path(key), rule))) {
                        names.add(id.isEmpty() || usedKeys.contains(rule.id()) ? rule.name() : id);
                    }
                }
            }
        }
        return names.stream().distinct().toList();
    }

    private static boolean hasFormerTitle(String ruleHead, String title) {
        return ruleHead.contains("formerly")
                && Stream.of(ANNOTATION, COMMENT)
                        .flatMap(pattern -> pattern.matcher(ruleHead).results())
                        .anyMatch(match ->
                                match.group(1).replaceAll("\\\\(.)", "$1").equals(title));
    }

    private static boolean containsId(JsonNode ids, RuleText rule) {
        return ids.valueStream().anyMatch(id -> id.asText().equals(rule.id()));
    }
}
