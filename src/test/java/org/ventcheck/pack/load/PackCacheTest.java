package org.ventcheck.pack.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.lint.Lint;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problem;
import org.ventcheck.problem.Problems;
import org.ventcheck.testing.ExtendingPackFixture;
import org.ventcheck.testing.Fixtures;

/** What is kept from one load to the next must never hide an edit. */
class PackCacheTest {
    private static final String MANIFEST = "{format: 1, id: m, version: '1', extends: no-m1771}";
    private static final String RATE = "mark-up.rate: {values: [{from: 2014, value: %s, cite: Test}]}";

    @TempDir
    Path folder;

    private Pack load() {
        return PackLoader.load(folder);
    }

    @BeforeEach
    void writeAPack() {
        Fixtures.write(folder, "pack.yaml", MANIFEST);
        Fixtures.write(folder, "parameters/a.yaml", RATE.formatted("3 %"));
        Fixtures.write(
                folder, "compliance/a.drl", ExtendingPackFixture.rule("Own", "Facility()", "insert(new Object());"));
    }

    @Test
    void aSecondLoadIsNotLintedAndGivesTheSamePack() {
        Pack drafted = PackLoader.load(PackFiles.read(folder));
        assertThat(PackCache.of(folder).passedLint(drafted))
                .as("a draft is not kept")
                .isFalse();

        load();

        assertThat(PackCache.of(folder).passedLint(drafted)).isTrue();
        assertThat(load().top()).isEqualTo(drafted.top());
    }

    @ParameterizedTest
    @CsvSource({"later-names/pack", "duties/own-names", "pack-format-2"})
    void aCachedLoadGivesTheLayersAndWarningsOfAnUncachedOne(String name, @TempDir Path copy) {
        PackFiles.read(Path.of("src/test/resources/frozen", name))
                .texts()
                .forEach((file, text) -> Fixtures.write(copy, file, text));
        Pack uncached = PackLoader.load(copy);

        Pack cached = PackLoader.load(copy);

        assertThat(PackCache.of(copy).passedLint(cached)).isTrue();
        assertThat(cached.layers()).isEqualTo(uncached.layers());
        assertThat(cached.warnings()).isEqualTo(uncached.warnings());
        assertThat(Lint.check(cached, false)).isEqualTo(new Lint.Result(List.of(), List.of()));
    }

    @Test
    void eachBuiltInPackComesFromTheJarAsItsTextsWouldGiveIt() {
        for (String id : BuiltInPacks.ids()) {
            PackFiles files = PackFiles.read(BuiltInPacks.root().resolve(id));
            PackCache nothing = PackCache.of(folder);

            assertThat(LayerReader.read(files, new Problems()))
                    .isEqualTo(LayerReader.read(files, nothing, new Problems()));
            assertThat(PackCache.of(files.folder()).passedLint(BuiltInPacks.load(id)))
                    .as(id)
                    .isTrue();
        }
    }

    @Test
    void anEditThatKeepsTheFilesSizeAndTimeIsSeen() throws IOException {
        String before = load().sha256();
        Path file = folder.resolve("parameters/a.yaml");
        FileTime time = Files.getLastModifiedTime(file);
        Fixtures.write(folder, "parameters/a.yaml", RATE.formatted("4 %"));
        Files.setLastModifiedTime(file, time);

        assertThat(load().latest().parameters().quantity("mark-up.rate").value())
                .isEqualTo(0.04);
        assertThat(load().sha256()).isNotEqualTo(before);
    }

    @Test
    void aFileThatIsAddedRemovedOrRenamedChangesTheFingerprint() throws IOException {
        String first = load().sha256();
        Fixtures.write(folder, "parameters/b.yaml", "");
        String added = load().sha256();
        Files.move(folder.resolve("parameters/b.yaml"), folder.resolve("parameters/c.yaml"));
        String renamed = load().sha256();
        Files.delete(folder.resolve("parameters/c.yaml"));

        assertThat(List.of(first, added, renamed)).doesNotHaveDuplicates();
        assertThat(load().sha256()).isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            parameters/a.yaml | 'a: [open'                                            | not valid YAML
            parameters/a.yaml | 'gwp.ar7.metane: {values: [{value: 30, cite: Test}]}' | unknown gas 'metane'
            compliance/a.drl  | 'rule "Open" when Facility( then end'                 | is never closed
            """)
    void aFaultThatFollowsACleanLoadIsToldEveryTime(String name, String text, String fault) {
        load();
        Fixtures.write(folder, name, text);

        assertThatThrownBy(this::load).hasMessageContaining(fault);
        assertThatThrownBy(this::load).hasMessageContaining(fault);
    }

    /** The same texts, read from a folder that is not the built-in one, give way to no name. */
    @Test
    void aPassHoldsOnlyWhileTheParentIsBuiltIn() {
        Fixtures.write(
                folder,
                "compliance/a.drl",
                ExtendingPackFixture.rule("A few gaps in a series are noted", "Facility()", "insert(new Object());"));
        load();

        assertThatThrownBy(() -> PackLoader.load(
                        PackFiles.read(folder),
                        parent -> new PackFiles(
                                parent.endsWith(BuiltInPacks.DEFAULT) ? Path.of("copy") : parent,
                                PackFiles.read(parent).texts())))
                .hasMessageContaining("is taken");
    }

    @Test
    void aWarningIsToldEveryTime() {
        Fixtures.write(
                folder,
                "compliance/a.drl",
                ExtendingPackFixture.rule("Own", "Unusable(reason == \"no-such-reason\")", "insert(new Object());"));
        List<Problem> warnings = new ArrayList<>();

        warnings.addAll(load().warnings());
        warnings.addAll(load().warnings());

        assertThat(warnings).hasSize(2).allMatch(warning -> warning.message().contains("no-such-reason"));
    }

    @Test
    void anEditOfTheUsedMethodVoidsTheLintOfAPackOfDuties(@TempDir Path duties) {
        String method = Location.nameOf(duties.relativize(folder));
        Fixtures.write(duties, "pack.yaml", "{format: 1, id: d, version: '1', kind: duties, uses: " + method + "}");
        Pack before = PackLoader.load(duties);
        assertThat(PackCache.of(duties).passedLint(before)).isTrue();

        Fixtures.write(folder, "parameters/a.yaml", RATE.formatted("4 %"));

        Pack after = PackLoader.load(PackFiles.read(duties));
        assertThat(PackCache.of(duties).passedLint(after)).isFalse();
    }
}
