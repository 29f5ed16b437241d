package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.testing.Directories;
import org.ventcheck.testing.Fixtures;
import org.ventcheck.testing.ProcessRunner;

/** The release archive, unpacked outside the checkout and run on a Java runtime that has no compiler. */
@DisabledIfSystemProperty(named = "quick", matches = ".*", disabledReason = "a quick build makes no archive")
class ReleaseIT {
    private static final String CONFORMS = "conforms to no-m1771 2.0";

    @TempDir
    static Path top;

    private static Path home;
    private static String rig;

    @BeforeAll
    static void install() throws IOException {
        Path archive;
        try (Stream<Path> built = Files.list(Path.of("target").toAbsolutePath())) {
            archive = built.filter(file -> file.toString().endsWith(".tar.gz"))
                    .findFirst()
                    .orElseThrow();
        }
        home = Files.createDirectory(top.resolve("with a space"));
        assertThat(ProcessRunner.run(Path.of("tar"), home, Map.of(), "-xzf", archive, "--strip-components=1")
                        .exit())
                .isZero();
        rig = home.resolve("facilities/rig.yaml").toString();
        assertThat(ToolProvider.findFirst("jlink")
                        .orElseThrow()
                        .run(System.out, System.err, "--add-modules", "java.se", "--output", top + "/runtime"))
                .isZero();
        assertThat(top.resolve("runtime/bin/javac")).doesNotExist();
    }

    private static Cli ventcheck(Map<String, String> more, Object... arguments) {
        return run(home.resolve("ventcheck"), more, arguments);
    }

    private static Cli run(Path program, Map<String, String> more, Object... arguments) {
        Map<String, String> environment =
                new HashMap<>(Map.of("JAVA_HOME", top + "/runtime", "XDG_CACHE_HOME", top + "/cache"));
        environment.putAll(more);
        return ProcessRunner.run(program, top, environment, arguments);
    }

    @Test
    void holdsOnlyTheCodeEditorsFilesThatThePageLoads() throws IOException {
        try (ZipFile jar = new ZipFile(home.resolve("app/ventcheck.jar").toFile())) {
            assertThat(jar.stream()
                            .filter(entry ->
                                    !entry.isDirectory() && entry.getName().contains("/ace-builds/"))
                            .map(entry -> Path.of(entry.getName()).getFileName().toString()))
                    .containsExactlyInAnyOrder(
                            "LICENSE",
                            "ace.css",
                            "ace.js",
                            "ext-language_tools.js",
                            "ext-searchbox.js",
                            "mode-drools.js",
                            "mode-yaml.js");
        }
        assertThat(home.resolve("app/lib")).isDirectoryNotContaining("glob:**/ace-builds*");
    }

    @Test
    void checksWithTheBuiltInPackAndCompilesNothing() {
        Cli run = ventcheck(Map.of("XDG_CACHE_HOME", top + "/unused"), "check", rig);

        assertThat(run.out()).contains(CONFORMS);
        assertThat(run.err()).isEmpty();
        assertThat(top.resolve("unused")).doesNotExist();
        assertThat(home.resolve("ventcheck.cmd")).content().contains("\r\n");
    }

    @Test
    void compilesACustomPackOnceOrAfreshIfAsked() {
        Fixtures.write(top, "mine/pack.yaml", "{format: 1, id: mine, version: '1', extends: no-m1771}");
        Fixtures.write(top, "mine/compliance/drilling.drl", """
                rule "Drilling needs an approval"
                    @cite("Test")
                when
                    $source : Source(type == "drilling")
                then
                    insert(finding("method.unapproved", $source));
                end
                """);

        Cli first = ventcheck(Map.of(), "check", rig, "--rules", "mine", "--verbose");
        Cli second = ventcheck(Map.of(), "check", rig, "--rules", "mine", "--verbose");
        Cli afresh = ventcheck(Map.of(), "check", rig, "--rules", "mine", "--verbose", "--no-cache");

        assertThat(first.out())
                .contains("method.unapproved")
                .isEqualTo(second.out())
                .isEqualTo(afresh.out());
        assertThat(first.err()).contains("Compiling the rules of mine").doesNotContain("rules of no-m1771");
        assertThat(second.err()).doesNotContain("Compiling");
        assertThat(afresh.err()).contains("Compiling the rules of mine", "Compiling the rules of no-m1771");
        assertThat(top.resolve("cache/ventcheck").toFile().list())
                .extracting(name -> name.replaceFirst("\\p{XDigit}{32}\\.bin", ""))
                .containsExactlyInAnyOrder("ventcheckrules", "ventcheckpack", "ventcheckstart");
    }

    /** The shell spells the name, since this Java's own locale may not know its letters. */
    @Test
    void readsNorwegianFileNamesUnderAnAsciiLocale() {
        String script = "name=$(printf '\\303\\245sg\\303\\245rd \\303\\246\\303\\270.yaml'); cp \"$2\" \"$name\";"
                + " \"$1\" check \"$name\"; rm \"$name\"";

        Cli run = run(Path.of("sh"), Map.of("LC_ALL", "C"), "-c", script, "sh", home.resolve("ventcheck"), rig);

        assertThat(run.out()).contains(CONFORMS, "åsgård æø.yaml");
    }

    @Test
    void javasOwnWarningsStayOffStandardOutput() {
        Cli run = ventcheck(Map.of("VENTCHECK_OPTS", "-Xmx64m -Xmn128m"), "--version");

        assertThat(run.err()).contains("[warning]");
        assertThat(run.out()).matches("ventcheck [\\d.]+\n");
    }

    @Test
    void aDamagedStartArchiveCostsTimeOnlyAndIsDropped() throws IOException {
        Map<String, String> mustUseArchive = Map.of("VENTCHECK_OPTS", "-Xshare:on");
        Cli before = ventcheck(mustUseArchive, "check", rig);
        Path archive;
        try (Stream<Path> files = Files.list(home.resolve("app"))) {
            archive = files.filter(file -> file.toString().endsWith(".jsa"))
                    .findFirst()
                    .orElseThrow();
        }
        byte[] whole = Files.readAllBytes(archive);
        byte[] holed = whole.clone();
        Arrays.fill(holed, whole.length / 8, whole.length / 2, (byte) 7);
        assertThat(before.out()).contains(CONFORMS);

        for (byte[] damaged : List.of(holed, Arrays.copyOf(whole, whole.length / 2))) {
            Files.delete(archive);
            Files.write(archive, damaged);
            assertThat(ventcheck(Map.of(), "check", rig)).isEqualTo(before);
        }
        Instant longAgo = Instant.now().minus(Duration.ofHours(2));
        Cli java = run(
                top.resolve("runtime/bin/java"),
                Map.of(),
                "-Xshare:off",
                "-Dventcheck.archive=" + Files.setLastModifiedTime(archive, FileTime.from(longAgo)),
                "-jar",
                home.resolve("app/ventcheck.jar"),
                "--version");
        assertThat(java.exit()).isZero();
        assertThat(archive).doesNotExist();
        Files.write(archive, whole);
    }

    @Test
    void theShellCompletesCommandsAndChoices() {
        String script = "source \"$1\"; shift; COMP_WORDS=(\"$@\"); COMP_CWORD=$(($# - 1)); COMP_LINE=\"$*\";"
                + " _complete_ventcheck; echo \"${COMPREPLY[*]}\"";
        Path file = home.resolve("completion/ventcheck.bash");

        assertThat(run(Path.of("bash"), Map.of(), "-c", script, "bash", file, "ventcheck", "expl")
                        .out())
                .isEqualTo("explain\n");
        assertThat(run(Path.of("bash"), Map.of(), "-c", script, "bash", file, "ventcheck", "check", "--format", "js")
                        .out())
                .isEqualTo("json\n");
    }

    /** The jar is moved away from the folder rules, as it is in a Maven repository. */
    @Test
    void theManualsExampleOfTheApiCompilesAndRuns() throws IOException {
        String manual = Files.readString(Path.of("docs/java-api.md"));
        Path source = Fixtures.write(top, "api/CheckFiles.java", manual.split("```(java)?\n")[1]);
        Path jar = Directories.copy(home.resolve("app/ventcheck.jar"), top.resolve("api/elsewhere/ventcheck.jar"));
        Directories.copy(home.resolve("app/lib"), jar.resolveSibling("lib"));

        Cli run = ProcessRunner.run(
                Path.of(System.getProperty("java.home"), "bin/java"),
                top,
                Map.of("XDG_CACHE_HOME", top + "/unused"),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                jar,
                source,
                rig,
                "missing.yaml");

        assertThat(run.out()).isEqualTo("example-rig conforms\nmethane: 2 t\n");
        assertThat(run.err()).contains("missing.yaml: there is no such file");
        assertThat(top.resolve("unused")).doesNotExist();
    }
}
