package org.ventcheck.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ventcheck.io.TextDecoder;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.parser.Parser;

/** Reads YAML or JSON text into a located tree. */
public final class TreeReader {
    private static final String MERGE_KEY = "<<";
    private static final Pattern STRUCTURAL_SPACES = Pattern.compile("(?m)^[- \u00a0]+|:\u00a0");
    /** A long text counts as several values, so that aliases of it cannot outgrow the limit. */
    private static final int CHARACTERS_A_VALUE = 100;

    private static final int MIN_VALUES_TO_INTERN = 10_000;

    private final Supplier<Token> tokens;
    private final boolean mergesKeys;
    private final Problems problems;
    private final Map<String, AnchoredNode> anchors = new HashMap<>();
    private long values;
    private int deepest;

    private record AnchoredNode(Node node, long values, int depth) {}

    private TreeReader(Supplier<Token> tokens, boolean mergesKeys, Problems problems) {
        this.tokens = tokens;
        this.mergesKeys = mergesKeys;
        this.problems = problems;
    }

    /**
     * Reads one YAML document. Faults that leave the rest readable go to {@code problems}.
     *
     * @throws BadInputException if there is no tree to be had
     */
    public static Node yaml(String text, String file, Problems problems) {
        TextDecoder.requireShortLines(text, file);
        String spaced = withPlainSpaces(text);
        try {
            return parseYaml(spaced, file, problems);
        } catch (BadInputException e) {
            // Tried second, so that a tab within a text stays one where it can.
            String untabbed = YamlTokens.replaceTabs(spaced);
            if (untabbed.equals(spaced)) {
                throw e;
            }
            return parseYaml(untabbed, file, problems);
        }
    }

    private static Node parseYaml(String text, String file, Problems problems) {
        Parser parser = YamlTokens.createParser(text);
        try {
            return new TreeReader(() -> YamlTokens.readNext(parser, file), true, problems).readDocument(file);
        } catch (YAMLException | NumberFormatException e) {
            throw YamlErrorTranslator.of(e, text, file);
        }
    }

    /** Text pasted from a document has spaces that do not break where YAML needs plain ones. */
    private static String withPlainSpaces(String text) {
        return text.indexOf('\u00a0') < 0
                ? text
                : STRUCTURAL_SPACES
                        .matcher(text)
                        .replaceAll(found -> found.group().replace('\u00a0', ' '));
    }

    /** Reads one JSON document, as {@link #yaml} does. */
    public static Node json(String text, String file, Problems problems) {
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            return new TreeReader(() -> readJsonToken(parser, file), false, problems).readDocument(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Token readJsonToken(JsonParser parser, String file) {
        try {
            JsonToken token = parser.nextToken();
            Location at = toLocation(parser.currentTokenLocation(), file);
            if (token == null || token.isStructEnd()) {
                return new Token(Token.Kind.END, "", false, at, null, null);
            }
            Token.Kind collection = token == JsonToken.START_OBJECT ? Token.Kind.MAPPING : Token.Kind.SEQUENCE;
            Token.Kind kind = token.isStructStart() ? collection : Token.Kind.SCALAR;
            return new Token(kind, parser.getText(), token == JsonToken.VALUE_NULL, at, null, null);
        } catch (JsonProcessingException e) {
            throw new BadInputException(
                    toLocation(e.getLocation(), file),
                    "the text cannot be parsed: "
                            + e.getOriginalMessage()
                                    .replaceAll("(?s)\\R.*", "")
                                    .replaceAll("\\s*[(\\[](start|for|Source|not recog).*|: enable .*|, from `.*", ""),
                    "check the brackets, commas and quotes, and that this is a plain text file");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Location toLocation(@Nullable JsonLocation at, String file) {
        return at == null
                ? Location.of(file, 1, 1)
                : Location.of(file, Math.max(1, at.getLineNr()), Math.max(1, at.getColumnNr()));
    }

    private Node readDocument(String file) {
        Token first = tokens.get();
        if (first.kind() == Token.Kind.END) {
            return new Node.Scalar("", Location.of(file, 1, 1));
        }
        Node root = readNode(first, 1);
        for (Token next = tokens.get(); next.kind() != Token.Kind.END; next = tokens.get()) {
            if (!readNode(next, 1).isBlank()) {
                problems.add(next.location(), "a second document starts here", "keep one document in a file");
                break;
            }
        }
        return root;
    }

    private Node readNode(Token token, int depth) {
        Location at = token.location();
        if (token.kind() == Token.Kind.ALIAS) {
            return resolveAlias(token.text(), at, depth);
        }
        if (token.tag() != null) {
            problems.add(at, "the YAML type tag " + Names.quote(token.tag()) + " is not allowed", "remove it");
        }
        long before = values;
        int deepestOutside = deepest;
        deepest = 0;
        count(1 + token.text().length() / CHARACTERS_A_VALUE, depth, at);
        Node node = switch (token.kind()) {
            case MAPPING -> readMapping(at, depth);
            case SEQUENCE -> readSequence(at, depth);
            default -> new Node.Scalar(token.isNull() ? "" : token.text(), at);
        };
        if (token.anchor() != null) {
            anchors.put(token.anchor(), new AnchoredNode(node, values - before, deepest - depth));
        }
        deepest = Math.max(deepest, deepestOutside);
        return node;
    }

    private void count(long more, int depth, Location at) {
        values += more;
        deepest = Math.max(deepest, depth);
        if (depth > Limits.NESTING) {
            throw new BadInputException(
                    at, "the nesting is deeper than the limit of " + Limits.NESTING + " levels", "flatten it");
        }
        if (values > Limits.VALUES) {
            throw new BadInputException(
                    at,
                    "the file holds more than the limit of " + Limits.VALUES + " values, with aliases written out",
                    "shorten it, or use fewer aliases");
        }
    }

    private Node resolveAlias(String name, Location at, int depth) {
        AnchoredNode anchored = anchors.get(name);
        if (anchored == null) {
            problems.unknown(at, "anchor", name, anchors.keySet());
            return new Node.Scalar("", at);
        }
        count(anchored.values(), depth + anchored.depth(), at);
        return anchored.node();
    }

    private Node readSequence(Location at, int depth) {
        List<Node> items = new ArrayList<>();
        for (Token item = tokens.get(); item.kind() != Token.Kind.END; item = tokens.get()) {
            items.add(readNode(item, depth + 1));
        }
        return new Node.Sequence(List.copyOf(items), at);
    }

    /** Between braces YAML ends a value at a comma, so 1,5 h arrives as the value 1 and a key "5 h" with no value. */
    private static Node.@Nullable Entry rejoined(Node.Entry before, Node.Entry after) {
        if (!(before.value() instanceof Node.Scalar start)
                || !after.value().isBlank()
                || start.isBlank()
                || after.key().isEmpty()
                || start.text().length() > CHARACTERS_A_VALUE) {
            return null;
        }
        String text = start.text();
        boolean adjoins = after.location().line() == start.location().line()
                && after.location().column() == start.location().column() + text.length() + 1;
        return adjoins
                        && Character.isDigit(text.charAt(text.length() - 1))
                        && Character.isDigit(after.key().charAt(0))
                ? new Node.Entry(
                        before.key(), before.location(), new Node.Scalar(text + "," + after.key(), start.location()))
                : null;
    }

    private Node readMapping(Location at, int depth) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        Node.Entry last = null;
        for (Token name = tokens.get(); name.kind() != Token.Kind.END; name = tokens.get()) {
            Location keyAt = name.location();
            if (name.kind() != Token.Kind.SCALAR) {
                throw new BadInputException(
                        keyAt, "this key is a list, a mapping or an alias", "write the key as a name");
            }
            // A large file repeats a few keys, and one copy of each keeps its tree within the heap.
            String key = values > MIN_VALUES_TO_INTERN ? name.text().intern() : name.text();
            count(key.length() / CHARACTERS_A_VALUE, depth, keyAt);
            Node.Entry entry = new Node.Entry(key, keyAt, readNode(tokens.get(), depth + 1));
            Node.Entry joined = last == null ? null : rejoined(last, entry);
            if (joined != null) {
                entries.put(joined.key(), joined);
                last = joined;
                continue;
            }
            Node.Entry first = entries.putIfAbsent(key, entry);
            last = first == null ? entry : null;
            if (first != null) {
                problems.add(
                        keyAt,
                        "the key " + Names.quote(key) + " is repeated",
                        "keep either this or the one on " + first.location().brief());
            }
        }
        Node.Entry merge = mergesKeys ? entries.remove(MERGE_KEY) : null;
        if (merge != null) {
            for (Node merged : MappingReader.items(merge.value())) {
                MappingReader.entries(merged, problems).forEach(each -> entries.putIfAbsent(each.key(), each));
            }
        }
        return new Node.Mapping(List.copyOf(entries.values()), at);
    }
}
