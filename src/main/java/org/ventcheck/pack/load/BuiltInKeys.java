package org.ventcheck.pack.load;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.Layer;
import org.ventcheck.pack.SectionMerger;
import org.ventcheck.problem.Problems;

/** The sections and attributes of every built-in pack, so that a file that is written for one can be read without it. */
public final class BuiltInKeys {
    private static final Map<Integer, UnaryOperator<Edition>> BY_YEAR = new ConcurrentHashMap<>();

    private static @Nullable List<Layer> layers;

    private BuiltInKeys() {}

    /** The edition, knowing those keys too. No rule is read. */
    public static Edition addTo(Edition edition) {
        return BY_YEAR.computeIfAbsent(edition.year(), year -> SectionMerger.ofIdlePacks(year, layers()))
                .apply(edition);
    }

    private static synchronized List<Layer> layers() {
        if (layers == null) {
            // What the others lay their keys over extends nothing, and must come first.
            layers = BuiltInPacks.ids().stream()
                    .map(BuiltInKeys::layer)
                    .flatMap(Optional::stream)
                    .sorted(Comparator.comparing(layer -> layer.manifest().parent() != null
                            || layer.manifest().kind() != null))
                    .toList();
        }
        return layers;
    }

    private static Optional<Layer> layer(String id) {
        PackFiles files = PackFiles.catalogueOf(BuiltInPacks.root().resolve(id));
        SortedMap<String, String> texts = new TreeMap<>(files.texts());
        if (texts.values().stream().noneMatch(BuiltInKeys::definesKeys)) {
            return Optional.empty();
        }
        texts.entrySet().removeIf(file -> !file.getKey().equals(PackFiles.MANIFEST) && !definesKeys(file.getValue()));
        Problems problems = new Problems();
        Layer layer = LayerReader.read(new PackFiles(files.folder(), texts), problems);
        FaultyPackException.throwIfAny(problems);
        return Optional.of(layer);
    }

    private static boolean definesKeys(String yaml) {
        String lines = "\n" + yaml;
        return lines.contains("\nsections:") || lines.contains("\nattributes:");
    }
}
