package org.ventcheck.tree;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class YamlPatchTest {
    private static final String TEXT = """
            # Top
            year: 2024   # the year
            gases:
              fuel: {methane: 82,   # measured in May
                     ethane: 18}
            sources:
              # The first
              - type: a   # one
                to: vent
              - {type: b, to: &place flare}  # two
              - type: c   # three
                to: *place
                note: |
                  Two # lines
                  of text
            # End
            """;
    private static final List<String> WORDS = List.of(
            "",
            "a",
            "1,5 h",
            "x: y",
            "# z",
            "null",
            "~",
            " padded ",
            "two\nlines",
            "Å 😀",
            "*a",
            "\"",
            "a\u2028\u0085b",
            "[");

    private static String patch(String text, Consumer<ObjectNode> change) {
        ObjectNode wanted = (ObjectNode) YamlPatch.read(text, "a.yaml");
        change.accept(wanted);
        String patched = YamlPatch.apply(text, "a.yaml", wanted);
        assertThat(YamlPatch.read(patched, "a.yaml")).isEqualTo(wanted);
        return patched;
    }

    @Test
    void aValueChangesInItsPlace() {
        assertThat(patch(TEXT, tree -> {
                    tree.put("year", "2025");
                    tree.withObject("/gases/fuel").put("ethane", "17,5");
                }))
                .isEqualTo(TEXT.replace("2024", "2025").replace("18}", "\"17,5\"}"));
    }

    @Test
    void placesHoldAfterCharactersOutsideTheBasicPlane() {
        assertThat(patch("a: 😀😀 # 😀\r\nb: 1 # kept\r\n", tree -> tree.put("b", "2")))
                .isEqualTo("a: 😀😀 # 😀\r\nb: 2 # kept\r\n");
    }

    @Test
    void anItemGoesWithItsOwnCommentAlone() {
        assertThat(patch(TEXT, tree -> tree.withArray("/sources").remove(0)))
                .isEqualTo(TEXT.replace("  - type: a   # one\n    to: vent\n", ""));
    }

    @Test
    void keysAndItemsAreAddedAfterTheirLike() {
        assertThat(patch(TEXT, tree -> {
                    tree.withObject("/sources/2").put("method", "m");
                    tree.withArray("/sources").addObject().put("type", "d");
                    tree.putArray("absent").add("e");
                }))
                .isEqualTo(TEXT.replace("# End", "    method: m\n  - {type: d}\nabsent: [e]\n# End"));
    }

    @Test
    void anAliasKeepsItsValueWhenItsAnchorChanges() {
        assertThat(patch(TEXT, tree -> tree.withObject("/sources/1").put("to", "vent")))
                .isEqualTo(TEXT.replace("&place flare", "&place vent").replace("*place", "flare"));
    }

    @Test
    void aCommentWithinBracesMovesAboveThemWhenTheyAreWrittenAnew() {
        assertThat(patch(TEXT, tree -> tree.withObject("/gases/fuel").put("propane", "1")))
                .contains("  # measured in May\n  fuel: {methane: 82, ethane: 18, propane: 1}\n");
    }

    @Test
    void commentsOutliveATextThatCannotBePatched() {
        assertThat(patch(TEXT, tree -> tree.withArray("/sources").remove(1)))
                .contains("# Top", "# the year", "# measured in May", "# The first", "# one", "# three", "# End")
                .doesNotContain("\n# lines");
    }

    @Test
    void aRenamedKeyKeepsItsPlaceAndItsComments() {
        String text = """
                gases:
                  fuel:   # from the laboratory
                    methane: 82   # measured in May
                    ethane: 18
                  spare: {methane: 100}   # assumed
                to: {fuel: 90 %, vent: 10 %}   # by the log
                """;
        String renamed = text.replace("fuel", "export").replace("18", "17");

        assertThat(YamlPatch.apply(text, "a.yaml", (ObjectNode) YamlPatch.read(renamed, "a.yaml")))
                .isEqualTo(renamed);
    }

    @Test
    void aNewKeyDoesNotInheritTheCommentsOfOneThatIsGone() {
        assertThat(patch(
                        "gases:\n  a: {x: 1}\n  b: {x: 2} # of b\n",
                        tree -> tree.withObject("/gases")
                                .<ObjectNode>without("b")
                                .putObject("c")
                                .put("x", "3")))
                .isEqualTo("gases:\n  a: {x: 1}\n  c: {x: 3}\n");
    }

    @Test
    void anItemIsPutInWhereItStandsAndMovesNoComment() {
        assertThat(patch(
                        TEXT, tree -> tree.withArray("/sources").insertObject(1).put("type", "d")))
                .isEqualTo(TEXT.replace("  - {type: b", "  - {type: d}\n  - {type: b"));
    }

    @Test
    void amongThousandsOfChangedItemsEachKeepsItsOwnComment() {
        IntFunction<String> item = i -> "  - {id: s" + i + ", to: vent}  # number " + i + "\n";
        String text = IntStream.range(0, 4000).mapToObj(item).collect(Collectors.joining("", "sources:\n", ""));
        String wanted = IntStream.range(0, 4000)
                .filter(i -> i % 1000 >= 100)
                .mapToObj(item)
                .collect(Collectors.joining("", "sources:\n", ""))
                .replace("vent", "flare");

        assertThat(YamlPatch.apply(text, "a.yaml", (ObjectNode) YamlPatch.read(wanted, "a.yaml")))
                .isEqualTo(wanted);
    }

    @Property(tries = 300, seed = "8")
    void anyChangesReadBackAsTheyWereMade(@ForAll long seed, @ForAll boolean example) throws IOException {
        Random random = new Random(seed);
        String text = example ? Files.readString(Path.of("facilities/fpso.yaml")) : TEXT;

        String patched = patch(text, tree -> IntStream.range(0, 4).forEach(i -> change(tree, random)));

        assertThat(patched).startsWith(text.substring(0, text.indexOf('\n')));
    }

    private static void change(JsonNode node, Random random) {
        List<JsonNode> inner =
                node.valueStream().filter(JsonNode::isContainerNode).toList();
        if (!inner.isEmpty() && random.nextInt(4) > 0) {
            change(inner.get(random.nextInt(inner.size())), random);
        } else if (node instanceof ArrayNode list) {
            list.remove(random.nextInt(list.size() + 1));
            list.insert(random.nextInt(list.size() + 1), value(random));
        } else if (node instanceof ObjectNode mapping) {
            List<String> keys = new ArrayList<>(List.of(WORDS.get(random.nextInt(WORDS.size()))));
            mapping.fieldNames().forEachRemaining(keys::add);
            String key = keys.get(random.nextInt(keys.size()));
            if (random.nextInt(3) == 0) {
                mapping.remove(key);
            } else {
                mapping.set(key, value(random));
            }
        }
    }

    private static JsonNode value(Random random) {
        return switch (random.nextInt(5)) {
            case 0 -> JsonNodeFactory.instance.objectNode().set("k", value(random));
            case 1 -> JsonNodeFactory.instance.objectNode().putArray("list").add(value(random));
            default -> TextNode.valueOf(WORDS.get(random.nextInt(WORDS.size())));
        };
    }
}
