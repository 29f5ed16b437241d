package org.ventcheck.pack;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** The catalogue entries of a chain of packs, laid over each other key by key for one year. */
public final class CatalogueOverlay {
    private static final String RETIRED = "retired";

    private final Map<String, Map<String, Node.Mapping>> merged = new LinkedHashMap<>();
    private final Map<String, String> definingPacks = new HashMap<>();

    /** Within a pack the version with the later start wins; an extending pack's versions win over its parent's. */
    public CatalogueOverlay(List<Layer> layers, int year) {
        for (Layer layer : layers) {
            Map<String, List<CatalogueEntry>> versionsByPath = new LinkedHashMap<>();
            for (CatalogueEntry entry : layer.catalogue()) {
                List<CatalogueEntry> versions = versionsByPath.computeIfAbsent(entry.path(), key -> new ArrayList<>(1));
                if (entry.years().contains(year)) {
                    versions.add(entry);
                }
            }
            // An entry that the pack redefines only in other years is inherited in this year.
            layer.manifest().omit().stream()
                    .filter(path -> !List.of().equals(versionsByPath.get(path)))
                    .forEach(this::omit);
            versionsByPath.forEach((path, versions) -> {
                versions.sort(Comparator.comparingInt(entry -> entry.years().from()));
                for (CatalogueEntry entry : versions) {
                    merged.computeIfAbsent(entry.section(), section -> new LinkedHashMap<>())
                            .merge(entry.id(), entry.content(), CatalogueOverlay::overlay);
                    definingPacks.putIfAbsent(path, layer.manifest().id());
                }
            });
        }
    }

    private void omit(String path) {
        List<String> keys = List.of(path.split("/", -1));
        Map<String, Node.Mapping> section = merged.get(keys.get(0));
        if (section != null && keys.size() == 2) {
            section.remove(keys.get(1));
            definingPacks.remove(path);
        } else if (section != null && keys.size() > 2) {
            section.computeIfPresent(keys.get(1), (id, content) -> removeKey(content, keys.subList(2, keys.size())));
        }
    }

    private static Node.Mapping removeKey(Node.Mapping mapping, List<String> keys) {
        List<Node.Entry> entries = new ArrayList<>(mapping.entries());
        entries.removeIf(entry -> keys.equals(List.of(entry.key())));
        entries.replaceAll(entry -> entry.key().equals(keys.get(0)) && entry.value() instanceof Node.Mapping nested
                ? new Node.Entry(entry.key(), entry.location(), removeKey(nested, keys.subList(1, keys.size())))
                : entry);
        return new Node.Mapping(entries, mapping.location());
    }

    /** The id of the first pack in the chain that has the entry. */
    String getDefiningPack(String section, String id) {
        return definingPacks.getOrDefault(section + "/" + id, "");
    }

    private static Node.Mapping overlay(Node.Mapping under, Node.Mapping over) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        under.entries().forEach(entry -> entries.put(entry.key(), entry));
        for (Node.Entry entry : over.entries()) {
            entries.put(
                    entry.key(),
                    under.get(entry.key()) instanceof Node.Mapping old && entry.value() instanceof Node.Mapping fresh
                            ? new Node.Entry(entry.key(), entry.location(), overlay(old, fresh))
                            : entry);
        }
        return new Node.Mapping(List.copyOf(entries.values()), over.location());
    }

    public Set<String> sections() {
        return merged.keySet();
    }

    /** The section's entries that are not retired. */
    public List<Node.Entry> entries(String section, Problems problems) {
        return entries(section, false, problems);
    }

    List<Node.Entry> retired(String section) {
        return entries(section, true, new Problems());
    }

    private List<Node.Entry> entries(String section, boolean retired, Problems problems) {
        List<Node.Entry> entries = new ArrayList<>();
        merged.getOrDefault(section, Map.of()).forEach((id, content) -> {
            Node mark = content.get(RETIRED);
            if (retired == Boolean.TRUE.equals(MappingReader.yesNo(mark, problems))) {
                List<Node.Entry> keys = mark == null
                        ? content.entries()
                        : content.entries().stream()
                                .filter(key -> !key.key().equals(RETIRED))
                                .toList();
                entries.add(new Node.Entry(id, content.location(), new Node.Mapping(keys, content.location())));
            }
        });
        return entries;
    }
}
