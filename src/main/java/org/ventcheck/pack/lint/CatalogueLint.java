package org.ventcheck.pack.lint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ventcheck.pack.CatalogueEntry;
import org.ventcheck.pack.Layer;
import org.ventcheck.pack.MessageTemplate;
import org.ventcheck.pack.Pack;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.Node;

/** Checks catalogue entries against each other, before they are laid over each other. */
final class CatalogueLint {
    /** A section's name for one entry, and the key without which an entry can only be a change to another. */
    private record Section(String noun, String defining) {}

    private static final Map<String, Section> SECTIONS = Map.of(
            "findings", new Section("finding", "message"),
            "source-types", new Section("source type", "title"),
            "methods", new Section("method", "title"));

    private CatalogueLint() {}

    static void check(Pack pack, Problems problems) {
        phrases(pack, problems);
        Map<String, Set<String>> inherited = new HashMap<>();
        for (Layer layer : pack.layers()) {
            Map<String, List<CatalogueEntry>> own = new LinkedHashMap<>();
            for (CatalogueEntry entry : layer.catalogue()) {
                List<CatalogueEntry> others =
                        own.computeIfAbsent(entry.section() + " " + entry.id(), id -> new ArrayList<>(1));
                for (CatalogueEntry other : others) {
                    if (entry.content().entries().stream()
                            .anyMatch(key -> other.content().get(key.key()) != null)) {
                        Lint.years(
                                entry.id(), entry.years(), entry.location(), other.years(), other.location(), problems);
                    }
                }
                others.add(entry);
            }
            for (List<CatalogueEntry> versions : own.values()) {
                id(versions, inherited.getOrDefault(versions.get(0).section(), Set.of()), pack, problems);
            }
            for (CatalogueEntry entry : layer.catalogue()) {
                inherited
                        .computeIfAbsent(entry.section(), section -> new LinkedHashSet<>())
                        .add(entry.id());
            }
        }
    }

    /** A phrase that is reworded can use only the names that its first wording has, as no others are filled in. */
    private static void phrases(Pack pack, Problems problems) {
        Map<String, Set<String>> inherited = new HashMap<>();
        for (Layer layer : pack.layers()) {
            Map<String, Set<String>> own = new HashMap<>();
            for (CatalogueEntry entry : layer.catalogue()) {
                if (entry.section().equals("phrases") && entry.content().get("text") instanceof Node.Scalar text) {
                    Set<String> given = inherited.get(entry.id());
                    List<String> names = MessageTemplate.names(text.text());
                    own.computeIfAbsent(entry.id(), id -> new LinkedHashSet<>()).addAll(names);
                    for (String name : names) {
                        if (given != null && !given.contains(name)) {
                            problems.add(
                                    text.location(),
                                    "nothing fills in {" + name + "} in the phrase " + Names.quote(entry.id()),
                                    given.isEmpty() ? "remove it" : Names.suggest(name, given));
                        }
                    }
                }
            }
            own.forEach(inherited::putIfAbsent);
        }
    }

    private static void id(List<CatalogueEntry> versions, Set<String> inherited, Pack pack, Problems problems) {
        CatalogueEntry entry = versions.get(0);
        Section section = SECTIONS.get(entry.section());
        if (entry.section().equals("rules")) {
            List<String> names =
                    pack.rules().stream().flatMap(rule -> rule.names().stream()).toList();
            if (!names.contains(entry.id())) {
                // A title has spaces and an id has none. Together they are too many to compare.
                List<String> alike = names.stream()
                        .filter(name -> name.contains(" ") == entry.id().contains(" "))
                        .toList();
                problems.add(
                        entry.content().location(),
                        "unknown rule \"" + entry.id() + "\"",
                        Names.suggest(entry.id(), alike.isEmpty() ? names : alike));
            }
        } else if (!inherited.isEmpty() && !inherited.contains(entry.id())) {
            boolean retires = versions.stream()
                    .allMatch(each -> each.content().get("retired") != null
                            || each.content().get("off") != null);
            boolean changes = section != null
                    && versions.stream().allMatch(each -> each.content().get(section.defining()) == null)
                    && inherited.stream().anyMatch(id -> Names.isNear(entry.id(), id));
            if (retires || changes) {
                problems.unknown(
                        entry.content().location(), section == null ? "entry" : section.noun(), entry.id(), inherited);
            }
        }
    }
}
