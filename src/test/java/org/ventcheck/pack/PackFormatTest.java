package org.ventcheck.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.cli.Cli;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.problem.Problem;
import org.ventcheck.testing.ExtendingPackFixture;
import org.ventcheck.testing.Fixtures;

/** The keys of format 2, and the versions of packs. */
class PackFormatTest {
    private static final Path VERSIONS = Path.of("src/test/resources/built-in-pack-versions.txt");

    @TempDir
    Path directory;

    private ExtendingPackFixture writePack(String keys) {
        String version = BuiltInPacks.load("no-m1771").version();
        return ExtendingPackFixture.in(directory)
                .with(
                        "pack.yaml",
                        "format: 2\nid: a\nversion: '1'\nextends: no-m1771\nparent-version: '" + version + "'\n"
                                + keys);
    }

    @Test
    void aBuiltInPacksVersionRisesWheneverItChanges() throws IOException {
        List<String> lines = Files.readAllLines(VERSIONS).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
        List<String> missingLines = new ArrayList<>();
        for (String id : BuiltInPacks.ids()) {
            Pack pack = BuiltInPacks.load(id);
            String line = pack.label() + " " + pack.top().sha256();
            List<String> history =
                    lines.stream().filter(each -> each.startsWith(id + " ")).toList();
            if (history.isEmpty() || !history.get(history.size() - 1).equals(line)) {
                missingLines.add(line);
            }
            assertThat(history.stream().map(each -> Runtime.Version.parse(each.split(" ", -1)[1] + ".1")))
                    .doesNotHaveDuplicates()
                    .isSorted();
            assertThat(pack.top().manifest().format()).isEqualTo(Manifest.FORMAT);
            assertThat(pack.warnings()).isEmpty();
        }

        assertThat(missingLines)
                .withFailMessage(
                        "Raise the version of each changed pack, and add its line to %s:%n%s",
                        VERSIONS, String.join("\n", missingLines))
                .isEmpty();
    }

    @Test
    void aLaterFormatIsRefusedWhateverItsKeys() {
        ExtendingPackFixture pack = ExtendingPackFixture.in(directory).with("pack.yaml", "format: 3\nname: a\n");

        assertThat(pack.faults(pack.run("rules", "lint")))
                .containsExactly("pack.yaml:1:1: the pack has format 3, but this release reads formats up to 2;"
                        + " upgrade Ventcheck, or correct the number");
    }

    @Test
    void aMissingParentVersionIsNamed() {
        Fixtures.write(directory, "base/pack.yaml", "{format: 2, id: base, version: '7'}");
        Path child = Fixtures.write(directory, "child/pack.yaml", "{format: 2, id: a, version: '1', extends: ../base}");

        assertThatThrownBy(() -> PackLoader.load(child.getParent())).hasMessageEndingWith("add parent-version: \"7\"");
    }

    @Test
    void anotherParentVersionIsAWarningAndFailsNothing() {
        ExtendingPackFixture pack = ExtendingPackFixture.in(directory)
                .with("pack.yaml", "format: 2\nid: a\nversion: '1'\nextends: no-m1771\nparent-version: '0.9'\n");

        Cli check = pack.run("check", "facilities/fpso.yaml");

        assertThat(pack.faults(check))
                .singleElement()
                .asString()
                .startsWith("warning: pack.yaml:5:1: this pack was written against no-m1771 0.9, but runs on ");
        assertThat(check.out()).contains("conforms to a 1");
        assertThat(pack.run("rules", "lint").out()).contains("no faults", "advice: ", "no-m1771 0.9");
    }

    @Test
    void anOmittedKeyIsNotInheritedAndAMisspeltPathIsAWarning() {
        Pack pack = PackLoader.load(writePack("omit: [sections/leaks, over-time/inert/rate, sections/leeks]\n")
                .folder());

        assertThat(pack.latest().catalogue().sections()).doesNotContainKey("leaks");
        assertThat(pack.latest().catalogue().overTime().givenByRate("inert-rate"))
                .isNull();
        assertThat(pack.latest().catalogue().overTime().addsUp("inert")).isTrue();
        assertThat(pack.warnings())
                .extracting(Problem::message)
                .containsExactly("the pack inherits no 'sections/leeks'");
    }

    @Test
    void aTypeCannotHideABuiltInOrAnInheritedOne() {
        ExtendingPackFixture pack = writePack("")
                .with("compliance/a.drl", "declare Row\n a : String\nend\ndeclare DrawsOn\n a : String\nend\n");

        assertThat(pack.faults(pack.run("rules", "lint")))
                .containsExactly(
                        "compliance/a.drl:1:1: the type 'Row' is Ventcheck's own; choose another name",
                        "compliance/a.drl:4:1: the type 'DrawsOn' is declared by a parent pack; choose another name");
    }

    @Test
    void theFrozenPackOfFormat2PassesItsCases() {
        assertThat(Cli.run("rules", "test", "--rules", "src/test/resources/frozen/pack-format-2")
                        .out())
                .contains("2 cases, 2 passed, 0 failed");
    }

    @Test
    void aNewPackInALinkedDirectoryHasFormat2AndFindsItsParent() throws IOException {
        Path real = Files.createDirectories(directory.resolve("deep/real"));
        Path link = Files.createSymbolicLink(directory.resolve("link"), real);
        Cli.run("rules", "new", directory.resolve("base"));

        Cli.run("rules", "new", link.resolve("child"), "--extends", directory.resolve("base"));

        assertThat(real.resolve("child/pack.yaml")).content().contains("format: 2", "parent-version: \"0.1\"");
        assertThat(PackLoader.load(link.resolve("child")).warnings()).isEmpty();
    }

    @Test
    void aLinkedPackFindsItsParentBesideItsRealDirectory() throws IOException {
        Fixtures.write(directory, "real/base/pack.yaml", "{format: 1, id: real-base, version: '1', extends: no-m1771}");
        Fixtures.write(directory, "real/child/pack.yaml", "{format: 1, id: child, version: '1', extends: ../base}");
        Fixtures.write(directory, "base/pack.yaml", "{format: 1, id: decoy, version: '1', extends: no-m1771}");
        Path link = Files.createSymbolicLink(directory.resolve("link"), directory.resolve("real/child"));
        Path book = directory.resolve("book.sqlite");

        assertThat(PackLoader.load(link).parent().orElseThrow().id()).isEqualTo("real-base");
        assertThat(Cli.run("casebook", "receive", "--book", book, "--rules", link, "facilities/fpso.yaml")
                        .err())
                .isEmpty();
        assertThat(Cli.run("casebook", "status", "--book", book, "--format", "json")
                        .out())
                .contains("child");
    }
}
