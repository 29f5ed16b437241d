package org.ventcheck.pack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.io.TextDecoder;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.pack.migration.PackMigration;
import org.ventcheck.testing.Fixtures;
import org.yaml.snakeyaml.Yaml;

/** Stored packs name built-in rules, functions and facts, so those names stay. */
class RuleNamesTest {
    private static final Path FROZEN = Path.of("src/test/resources/frozen/rule-names");

    @TempDir
    Path folder;

    /** Each line is a pack's id, a space and a name. */
    private static Map<String, List<String>> byPack(String file) throws IOException {
        return Files.readAllLines(FROZEN.resolve(file)).stream()
                .map(line -> line.split(" ", 2))
                .collect(Collectors.groupingBy(
                        words -> words[0], Collectors.mapping(words -> words[1], Collectors.toList())));
    }

    private static List<String> idsIn(String pack) {
        return BuiltInPacks.load(pack).rules().stream().map(RuleText::id).toList();
    }

    @Test
    void everyBuiltInRuleHasAnIdOfItsOwn() {
        for (String pack : BuiltInPacks.ids()) {
            assertThat(BuiltInPacks.load(pack).rules())
                    .filteredOn(rule -> rule.id().isEmpty())
                    .extracting(RuleText::name)
                    .as("the rules of %s with no @id", pack)
                    .isEmpty();
            assertThat(idsIn(pack)).as(pack).doesNotHaveDuplicates();
        }
    }

    @Test
    void noIdIsEverLost() throws IOException {
        assertThat(byPack("ids.txt"))
                .isNotEmpty()
                .allSatisfy((pack, ids) -> assertThat(idsIn(pack)).containsAll(ids));
    }

    /** Every part of a split rule goes with its title, and no other rule does. */
    @Test
    void eachTitleOfTheFirstReleaseStillSwitchesItsRuleOff() throws IOException {
        assertThat(byPack("titles-1.0.txt")).isNotEmpty().allSatisfy((parent, titles) -> {
            Pack whole = BuiltInPacks.load(parent);
            String off = titles.stream()
                    .map(title -> "  \"" + title + "\": {off: true}\n")
                    .collect(Collectors.joining());
            Path manifest = Fixtures.write(
                    folder,
                    "off-" + parent + "/pack.yaml",
                    "format: 1\nid: heir\nversion: \"1\"\nextends: " + parent + "\nrules:\n" + off);
            Map<String, RuleText> left =
                    PackLoader.load(manifest.getParent()).latest().rules();
            List<RuleText> gone = whole.latest().rules().values().stream()
                    .filter(rule -> !left.containsKey(rule.name()))
                    .toList();

            Map<String, List<String>> idsByFormerTitle =
                    new Yaml().load(TextDecoder.resource(PackMigration.class, "former-titles.yaml"));
            Set<String> expectedIds = new HashSet<>();
            for (String title : titles) {
                List<String> ids = new ArrayList<>(idsByFormerTitle.getOrDefault(title, List.of()));
                whole.rules().stream().filter(rule -> rule.name().equals(title)).forEach(rule -> ids.add(rule.id()));
                assertThat(ids).as(title).isNotEmpty();
                expectedIds.addAll(ids);
            }

            assertThat(gone).extracting(RuleText::id).containsExactlyInAnyOrderElementsOf(expectedIds);
        });
    }

    @Test
    void aFormat1PackStillHasEachFunctionAndFactOfTheFirstRelease() throws IOException {
        byPack("definitions-1.0.txt").forEach((parent, definitions) -> {
            List<String> names =
                    definitions.stream().map(each -> each.split(" ", 2)[1]).toList();
            String calls = names.stream().map(name -> name + "(); ").collect(Collectors.joining());
            Path directory = folder.resolve(parent);
            Fixtures.write(directory, "pack.yaml", "{format: 1, id: heir, version: '1', extends: " + parent + "}");
            Fixtures.write(directory, "calls.drl", "function void callAll() { " + calls + "}\n");

            assertThat(PackLoader.load(directory).definedNames()).containsAll(names);
        });
    }
}
