package org.ventcheck.tree;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells which part of a changed document goes on from which part of the old one, in time that grows with their size. */
final class NodeMatcher {
    /** No partner. */
    static final int NONE = -1;

    /** How far an item with nothing unique about it is looked for. */
    private static final int REACH = 8;

    private NodeMatcher() {}

    /** For each wanted item of a list, the index of the old one that it goes on from. The indexes rise. */
    static int[] ofItems(JsonNode old, JsonNode wanted) {
        int[] partners = rising(byUniqueTraits(old, wanted));
        int from = 0;
        int next = 0;
        for (int end = 0; end <= partners.length; end++) {
            if (end == partners.length || partners[end] != NONE) {
                int until = end == partners.length ? old.size() : partners[end];
                for (; next < end && from < until; next++) {
                    int spare = Math.min(REACH, (until - from) - (end - next));
                    int best = from;
                    for (int other = from + 1; other <= from + spare; other++) {
                        if (likeness(old.get(other), wanted.get(next)) > likeness(old.get(best), wanted.get(next))) {
                            best = other;
                        }
                    }
                    partners[next] = best;
                    from = best + 1;
                }
                from = until + 1;
                next = end + 1;
            }
        }
        return partners;
    }

    /** Pairs items by what only one old item has, such as its id or its whole content. */
    private static int[] byUniqueTraits(JsonNode old, JsonNode wanted) {
        Map<Object, Integer> owners = new HashMap<>();
        for (int i = 0; i < old.size(); i++) {
            for (Object trait : traits(old.get(i))) {
                owners.merge(trait, i, (one, other) -> NONE);
            }
        }
        int[] partners = new int[wanted.size()];
        for (int i = 0; i < partners.length; i++) {
            partners[i] = NONE;
            long best = 0;
            for (Object trait : traits(wanted.get(i))) {
                int owner = owners.getOrDefault(trait, NONE);
                long likeness = owner == NONE ? 0 : likeness(old.get(owner), wanted.get(i));
                if (likeness > best) {
                    best = likeness;
                    partners[i] = owner;
                }
            }
        }
        return partners;
    }

    /** As texts, whose hashes differ where those of similar mappings often do not. */
    private static List<Object> traits(JsonNode item) {
        List<Object> traits = new ArrayList<>(List.of(item.toString()));
        item.properties().forEach(entry -> traits.add(entry.getKey() + "\n" + entry.getValue()));
        return traits;
    }

    /** Keeps the longest run of partners that rise, since items keep their order. */
    private static int[] rising(int[] partners) {
        int[] lowestEnds = new int[partners.length];
        int[] endsAt = new int[partners.length];
        int[] before = new int[partners.length];
        int longest = 0;
        for (int i = 0; i < partners.length; i++) {
            int length = partners[i] == NONE ? NONE : -Arrays.binarySearch(lowestEnds, 0, longest, partners[i]) - 1;
            if (length >= 0) {
                lowestEnds[length] = partners[i];
                endsAt[length] = i;
                before[i] = length == 0 ? NONE : endsAt[length - 1];
                longest = Math.max(longest, length + 1);
            }
        }
        int[] kept = new int[partners.length];
        Arrays.fill(kept, NONE);
        for (int i = longest == 0 ? NONE : endsAt[longest - 1]; i != NONE; i = before[i]) {
            kept[i] = partners[i];
        }
        return kept;
    }

    private static long likeness(JsonNode one, JsonNode other) {
        return one.equals(other)
                ? Long.MAX_VALUE
                : one.properties().stream()
                        .filter(entry -> entry.getValue().equals(other.get(entry.getKey())))
                        .count();
    }

    /** The new name of each key of a mapping that has got one: a new key that holds the same, or the like in its place. */
    static Map<String, String> ofKeys(JsonNode old, JsonNode wanted) {
        Map<String, String> byContent = new HashMap<>();
        Map<String, List<String>> byPlace = new HashMap<>();
        String place = "";
        for (Map.Entry<String, JsonNode> entry : wanted.properties()) {
            if (old.has(entry.getKey())) {
                place = ":" + entry.getKey();
            } else {
                byContent.putIfAbsent(entry.getValue().toString(), entry.getKey());
                byPlace.computeIfAbsent(place, key -> new ArrayList<>()).add(entry.getKey());
            }
        }
        Map<String, String> oldNames = new HashMap<>();
        place = "";
        int gone = 0;
        for (Map.Entry<String, JsonNode> entry : old.properties()) {
            if (wanted.has(entry.getKey())) {
                place = ":" + entry.getKey();
                gone = 0;
                continue;
            }
            List<String> there = byPlace.getOrDefault(place, List.of());
            String same = byContent.get(entry.getValue().toString());
            if (gone < there.size() && shareAValue(entry.getValue(), wanted.get(there.get(gone)))) {
                oldNames.putIfAbsent(there.get(gone), entry.getKey());
            } else if (same != null && entry.getValue().isContainerNode()) {
                oldNames.putIfAbsent(same, entry.getKey());
            }
            gone++;
        }
        Map<String, String> newNames = new HashMap<>();
        oldNames.forEach((name, was) -> newNames.put(was, name));
        return newNames;
    }

    private static boolean shareAValue(JsonNode one, JsonNode other) {
        return one.equals(other)
                || one.properties().stream()
                        .anyMatch(entry -> shareAValue(entry.getValue(), other.path(entry.getKey())));
    }
}
