package org.ventcheck.casebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.io.Sha256;
import org.ventcheck.pack.load.BuiltInPacks;

/** The list of released packs, and what is trusted without {@code --trust-rules}. */
class RuleTrustTest {
    private static final String LIST = "src/main/resources/org/ventcheck/casebook/released-packs.txt";

    private static List<String> readFrozenLines() throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> releases = Files.list(Path.of("src/test/resources/frozen/released-packs"))) {
            for (Path release : releases.toList()) {
                lines.addAll(Files.readAllLines(release));
            }
        }
        return lines;
    }

    private static String formatLine(String id) {
        return id + " " + BuiltInPacks.load(id).version() + " "
                + RuleTrust.hashCodeFiles(StoredPackRepository.hashFiles(BuiltInPacks.find(id)));
    }

    private static boolean isTrusted(String id, Map<String, String> files) {
        return RuleTrust.INSTALLED.allows(new Event.StoredLayer(id, null, files));
    }

    @Test
    void theListHasEveryBuiltInPack() {
        List<String> missingLines = new ArrayList<>(
                BuiltInPacks.ids().stream().map(RuleTrustTest::formatLine).toList());
        missingLines.removeAll(RuleTrust.readReleasedPacks());

        assertThat(missingLines)
                .withFailMessage(
                        "Raise the version of each changed pack, and add its line to %s:%n%s",
                        LIST, String.join("\n", missingLines))
                .isEmpty();
    }

    @Test
    void theListKeepsEveryReleasedPack() throws IOException {
        assertThat(RuleTrust.readReleasedPacks())
                .containsAll(readFrozenLines())
                .allMatch(line -> line.matches("\\S+ \\S+ \\p{XDigit}{64}"));
    }

    @Test
    void changedRulesHaveANewVersion() throws IOException {
        List<String> lines = RuleTrust.readReleasedPacks();
        List<String> newLines = new ArrayList<>(lines);
        newLines.removeAll(readFrozenLines());

        for (String newLine : newLines) {
            String idAndVersion = newLine.substring(0, newLine.lastIndexOf(' ') + 1);
            assertThat(lines)
                    .as("the lines of %sin %s", idAndVersion, LIST)
                    .filteredOn(line -> line.startsWith(idAndVersion))
                    .hasSize(1);
        }
    }

    @Test
    void onlyTheYamlFilesOfABuiltInPackMayDiffer() {
        Map<String, String> builtIn = StoredPackRepository.hashFiles(BuiltInPacks.find("no-m1771"));
        Map<String, String> edited = new TreeMap<>(builtIn);

        edited.put("parameters/factors.yaml", Sha256.of("other parameters"));
        assertThat(isTrusted("no-m1771", edited)).isTrue();
        assertThat(isTrusted("uk-eems", builtIn)).isFalse();
        assertThat(isTrusted("users-copy", builtIn)).isFalse();

        edited.put("totals/totals.drl", Sha256.of("other rules"));
        assertThat(isTrusted("no-m1771", edited)).isFalse();
        edited.putAll(builtIn);
        edited.put("totals/extra.DRL.txt", Sha256.of("further rules"));
        assertThat(isTrusted("no-m1771", edited)).isFalse();
    }
}
