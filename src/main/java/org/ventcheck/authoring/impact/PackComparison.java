package org.ventcheck.authoring.impact;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ventcheck.pack.CatalogueOverlay;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.Parameter;
import org.ventcheck.pack.RuleFile;
import org.ventcheck.pack.RuleText;
import org.ventcheck.pack.Stage;
import org.ventcheck.pack.Timeline;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.Node;

/** Finds what differs between two packs, year by year. It compares what holds, not how the files are laid out. */
public final class PackComparison {
    private static final String IN_FORCE = "in force";

    private record ElementKey(String kind, String id) {}

    private record AttributeKey(ElementKey thing, String key) {}

    private record Change(@Nullable String before, @Nullable String after) {}

    /** A thing in a word or two, and all that is said of it, by key. */
    private record ElementDescription(String brief, Map<String, String> parts) {}

    private PackComparison() {}

    /** The differences in every year that both packs cover, or in the one year given. */
    public static List<PackDifference> between(Pack before, Pack after, @Nullable Integer only) {
        SortedSet<Integer> years = new TreeSet<>(before.turningYears());
        years.addAll(after.turningYears());
        int last = Math.min(before.years().until(), after.years().until());
        if (only != null) {
            years = new TreeSet<>(Set.of(only));
            last = only;
        }
        years.removeIf(year -> !before.years().contains(year) || !after.years().contains(year));
        return Timeline.of(years, last, year -> changes(said(before, year), said(after, year))).stream()
                .map(span -> new PackDifference(
                        span.key().thing().kind(),
                        span.key().thing().id(),
                        span.key().key(),
                        span.years(),
                        span.value().before(),
                        span.value().after()))
                .toList();
    }

    private static Map<AttributeKey, Change> changes(
            Map<ElementKey, ElementDescription> before, Map<ElementKey, ElementDescription> after) {
        Map<AttributeKey, Change> changes = new LinkedHashMap<>();
        for (ElementKey thing : union(before.keySet(), after.keySet())) {
            ElementDescription was = before.get(thing);
            ElementDescription is = after.get(thing);
            if (was == null || is == null) {
                changes.put(
                        new AttributeKey(thing, ""),
                        new Change(was == null ? null : was.brief(), is == null ? null : is.brief()));
                continue;
            }
            for (String key : union(was.parts().keySet(), is.parts().keySet())) {
                Change change = new Change(was.parts().get(key), is.parts().get(key));
                if (!Objects.equals(change.before(), change.after())) {
                    changes.put(new AttributeKey(thing, key), change);
                }
            }
        }
        return changes;
    }

    private static <T> Set<T> union(Set<T> first, Set<T> second) {
        Set<T> both = new LinkedHashSet<>(first);
        both.addAll(second);
        return both;
    }

    private static Map<ElementKey, ElementDescription> said(Pack pack, int year) {
        Map<ElementKey, ElementDescription> said = new LinkedHashMap<>();
        BiConsumer<ElementKey, String> whole =
                (thing, text) -> said.put(thing, new ElementDescription(text, Map.of("", text)));
        Edition edition = pack.edition(year);
        whole.accept(new ElementKey("setting", "years covered"), pack.years().toString());
        whole.accept(new ElementKey("setting", "gwp"), pack.defaultGwp());
        whole.accept(
                new ElementKey("setting", "stages"),
                pack.stages().stream().map(Stage::id).collect(Collectors.joining(", ")));
        for (Parameter each : edition.parameters().all()) {
            whole.accept(
                    new ElementKey("parameter", each.id()), each.shown() + (each.verified() ? "" : " (not verified)"));
        }
        CatalogueOverlay overlay = new CatalogueOverlay(pack.layers(), year);
        for (String section : overlay.sections()) {
            // Rules that are switched off show below, as no longer in force.
            for (Node.Entry entry :
                    section.equals("rules") ? List.<Node.Entry>of() : overlay.entries(section, new Problems())) {
                Map<String, String> parts = new LinkedHashMap<>();
                flatten("", entry.value(), parts);
                said.put(
                        new ElementKey(kindOf(section), entry.key()),
                        new ElementDescription(
                                parts.getOrDefault("severity", parts.getOrDefault("title", "defined")), parts));
            }
        }
        for (RuleFile file : pack.ruleFiles()) {
            for (RuleFile.Definition each : file.definitions()) {
                whole.accept(
                        new ElementKey(each.keyword().equals("declare") ? "fact" : "function", each.name()),
                        oneLine(file.code().substring(each.start(), each.end())));
            }
            for (RuleText rule : file.rules()) {
                if (edition.rules().containsKey(rule.name())) {
                    String text = oneLine(file.code().substring(rule.when(), rule.end()));
                    said.put(
                            new ElementKey("rule", rule.name()),
                            new ElementDescription(IN_FORCE, Map.of("text", text, "stage", rule.stage())));
                }
            }
        }
        return said;
    }

    /** One entry of a section: {@code source-type}, {@code gas}, {@code outlet-attribute}. */
    private static String kindOf(String section) {
        return section.equals("gases")
                ? "gas"
                : section.replaceFirst("^attributes\\.(.*)", "$1-attribute").replaceFirst("s$", "");
    }

    private static void flatten(String path, Node node, Map<String, String> parts) {
        if (node instanceof Node.Mapping mapping) {
            mapping.entries()
                    .forEach(entry ->
                            flatten(path.isEmpty() ? entry.key() : path + "." + entry.key(), entry.value(), parts));
        } else if (node instanceof Node.Sequence list) {
            list.items().forEach(item -> flatten(path, item, parts));
        } else if (node instanceof Node.Scalar scalar) {
            parts.merge(path, oneLine(scalar.text()), (first, next) -> first + ", " + next);
        }
    }

    private static String oneLine(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }
}
