package org.ventcheck.casebook;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.io.Sha256;
import org.ventcheck.io.UserCache;
import org.ventcheck.pack.load.BuiltInPacks;

/**
 * Decides whether a stored pack may run. Its rule files are code, and a casebook may come from anywhere. Its YAML files
 * are data, so they may differ from the built-in pack's.
 */
public enum RuleTrust {
    /** Only the rule files of the built-in pack with the same id, as installed or as any release shipped them. */
    INSTALLED,

    /** Also the packs that this user has stored in a casebook, or trusted, on this computer. */
    REMEMBERED,

    /** Every pack, as {@code --trust-rules} asks. */
    ALL;

    boolean allows(Event.StoredLayer layer) {
        if (this == ALL) {
            remember(layer);
            return true;
        }
        Path marker = findMarkerFile(layer);
        return (this == REMEMBERED && marker != null && Files.exists(marker)) || isBuiltIn(layer);
    }

    private static boolean isBuiltIn(Event.StoredLayer layer) {
        String codeHash = hashCodeFiles(layer.files());
        if (readReleasedPacks().stream()
                .map(line -> line.split(" ", -1))
                .anyMatch(columns -> columns[0].equals(layer.folder()) && columns[2].equals(codeHash))) {
            return true;
        }
        Path directory = BuiltInPacks.find(layer.folder());
        return directory != null
                && hashCodeFiles(StoredPackRepository.hashFiles(directory)).equals(codeHash);
    }

    /** Returns one line for each released pack: its id, its version and its {@link #hashCodeFiles} value. */
    static List<String> readReleasedPacks() {
        try (InputStream in = Objects.requireNonNull(RuleTrust.class.getResourceAsStream("released-packs.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Hashes the path and content hash of every file but the YAML files. */
    static String hashCodeFiles(Map<String, String> hashesByPath) {
        Map<String, String> codeFiles = new TreeMap<>(hashesByPath);
        codeFiles.keySet().removeIf(path -> path.endsWith(".yaml") || path.endsWith(".yml"));
        return hashAll(codeFiles);
    }

    private static String hashAll(Map<String, String> hashesByPath) {
        return Sha256.of(hashesByPath.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(file -> Sha256.of(file.getKey()) + file.getValue())
                .collect(Collectors.joining()));
    }

    /** The marker is in the cache of compiled rules, which the user's account already trusts. */
    private static @Nullable Path findMarkerFile(Event.StoredLayer layer) {
        Path cache = UserCache.folderOfUser();
        return cache == null ? null : cache.resolve("trusted").resolve(hashAll(layer.files()));
    }

    static void remember(Event.StoredLayer layer) {
        Path marker = findMarkerFile(layer);
        try {
            if (marker != null && !Files.exists(marker)) {
                Files.createDirectories(marker.getParent());
                Files.writeString(marker, layer.folder() + "\n");
            }
        } catch (IOException e) {
            LoggerFactory.getLogger(RuleTrust.class)
                    .debug("The user will be asked again to trust {}", layer.folder(), e);
        }
    }
}
