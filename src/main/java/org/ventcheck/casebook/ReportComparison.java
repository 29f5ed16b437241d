package org.ventcheck.casebook;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;

/**
 * Compares the ids, keys, states and figures of a replayed JSON report with those of the frozen report. It ignores wording,
 * and the keys that only the replayed report has. An item that only one report has in an array is a mismatch.
 */
final class ReportComparison {
    /** A smaller relative difference comes from the order of summation. */
    private static final double TOLERANCE = 1e-9;

    /** The keys that identify an array item, in order of preference. */
    private static final List<String> IDENTITY_KEYS = List.of("key", "file", "id", "year", "type", "entry");

    /** Wording, and where in a file a message points. A later release may improve both. */
    private static final Set<String> PRESENTATION_KEYS =
            Set.of("message", "remedy", "citation", "title", "about", "note", "line", "column", "sheet");

    private final List<ReplayResult.Mismatch> mismatches = new ArrayList<>();
    private int figureCount;
    private int findingCount;

    static ReplayResult of(EventEnvelope<Event.YearClosed> closing, byte[] frozen, byte[] replayed) {
        try {
            ObjectMapper mapper = new ObjectMapper();
            ReportComparison comparison = compareReports(mapper.readTree(frozen), mapper.readTree(replayed));
            return new ReplayResult(
                    closing, comparison.figureCount, comparison.findingCount, comparison.getMismatches());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Compares two reports. It removes from {@code frozen} what describes the program and not the result. */
    static ReportComparison compareReports(JsonNode frozen, JsonNode replayed) {
        ((ObjectNode) frozen).remove(List.of("format", "register"));
        // The entries identify the packs. A report's hash of a pack may depend on the release that loads it.
        frozen.findValues("rules").stream()
                .flatMap(pack ->
                        Stream.concat(Stream.of(pack), pack.path("chain").valueStream()))
                .filter(JsonNode::isObject)
                .forEach(pack -> ((ObjectNode) pack).remove("sha256"));
        // Release 1.0 reported a synthetic revision for a replaced version. Its sha256 identifies it.
        frozen.path("replaced").forEach(version -> ((ObjectNode) version).remove("revision"));
        // Release 1.0 has no count of unreadable files, and marked no sum for a lacking submission. The marks follow
        // from
        // the files and not_filed, which are compared.
        frozen.path("years")
                .valueStream()
                .filter(year -> !year.has("unreadable"))
                .forEach(year -> {
                    ((ObjectNode) year).remove("complete");
                    year.findParents("incomplete_cells").forEach(row -> ((ObjectNode) row).remove("incomplete_cells"));
                });
        ReportComparison comparison = new ReportComparison();
        comparison.compare("", frozen, replayed, false);
        return comparison;
    }

    List<ReplayResult.Mismatch> getMismatches() {
        return List.copyOf(mismatches);
    }

    /** Under {@code tables} the keys are a pack's column ids, so every one is compared. */
    private void compare(String path, JsonNode frozen, JsonNode replayed, boolean inTable) {
        if (frozen.isObject() && replayed.isObject()) {
            findingCount += !inTable && frozen.has("severity") ? 1 : 0;
            frozen.forEachEntry((key, value) -> {
                boolean isMessageList = key.equals("errors") && value.isArray();
                if (inTable || !(PRESENTATION_KEYS.contains(key) || isMessageList)) {
                    compare(joinPath(path, key), value, replayed.path(key), inTable || key.equals("tables"));
                }
            });
        } else if (frozen.isArray() && replayed.isArray()) {
            // A key that a later release adds must not change how items are paired.
            List<String> identityKeys = IDENTITY_KEYS.stream()
                    .filter(key -> frozen.isEmpty() || frozen.valueStream().anyMatch(item -> item.has(key)))
                    .toList();
            Map<String, JsonNode> unpaired = indexItems(replayed, identityKeys);
            indexItems(frozen, identityKeys).forEach((name, item) -> {
                compare(joinPath(path, name), item, unpaired.getOrDefault(name, MissingNode.getInstance()), inTable);
                unpaired.remove(name);
            });
            unpaired.forEach((name, item) -> compare(joinPath(path, name), MissingNode.getInstance(), item, inTable));
        } else if (!isEqual(frozen, replayed)) {
            mismatches.add(new ReplayResult.Mismatch(path, describe(frozen), describe(replayed)));
        }
    }

    private boolean isEqual(JsonNode frozen, JsonNode replayed) {
        if (frozen.isNumber() && replayed.isNumber()) {
            figureCount++;
            return Math.abs(frozen.asDouble() - replayed.asDouble())
                    <= TOLERANCE * Math.max(1, Math.abs(frozen.asDouble()));
        }
        return frozen.equals(replayed);
    }

    /** Names each item by its first identity key. Items that have none, or share a name, are numbered. */
    private static Map<String, JsonNode> indexItems(JsonNode array, List<String> identityKeys) {
        Map<String, JsonNode> items = new LinkedHashMap<>();
        Map<String, Integer> occurrences = new HashMap<>();
        for (JsonNode item : array) {
            String key =
                    identityKeys.stream().filter(item::hasNonNull).findFirst().orElse("");
            String findingId = key.equals("key") && identityKeys.contains("id")
                    ? item.path("id").asText()
                    : "";
            String name = (findingId + " " + item.path(key).asText()).strip();
            int count = occurrences.merge(name, 1, Integer::sum);
            items.put(name.isEmpty() || count > 1 ? (name + " " + count).strip() : name, item);
        }
        return items;
    }

    private static String joinPath(String path, String segment) {
        return path.isEmpty() ? segment : path + " > " + segment;
    }

    private static @Nullable String describe(JsonNode node) {
        if (node.isMissingNode()) {
            return null;
        } else if (node.isContainerNode()) {
            return node.path("message").asText("present");
        }
        return node.isNull() ? "unknown" : node.asText();
    }
}
