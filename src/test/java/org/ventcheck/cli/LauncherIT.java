package org.ventcheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ventcheck.testing.Directories;
import org.ventcheck.testing.Fixtures;
import org.ventcheck.testing.ProcessRunner;

/** The launcher's own logic, in a checkout whose Maven and Java are stand-ins. */
class LauncherIT {
    @TempDir
    Path home;

    /** The stand-in for Maven leaves the jar half written for a while. That for Java prints the jar. */
    @BeforeEach
    void checkout() throws IOException {
        Directories.copy(ProcessRunner.LAUNCHER, home.resolve("ventcheck"));
        Fixtures.write(home, "pom.xml", "");
        Fixtures.write(home, "src/main/A.java", "one");
        script("bin/mvn", """
                echo build >> builds
                printf 'half' > target/ventcheck.jar
                [ ! -f broken ] || { echo 'no such symbol'; exit 1; }
                [ ! -f slow ] || sleep 1
                cat src/main/A.java > target/ventcheck.jar
                """);
        script("bin/java", "cat target/ventcheck.jar");
    }

    @Test
    void buildsOnlyWhenTheSourceIsNewer() throws IOException {
        assertThat(launch().out()).isEqualTo("one");
        assertThat(launch().err()).isEmpty();
        assertThat(builds()).isEqualTo(1);

        Files.setLastModifiedTime(
                home.resolve("target/ventcheck.jar"),
                FileTime.from(Instant.now().minus(Duration.ofMinutes(1))));
        Fixtures.write(home, "src/main/A.java", "two");

        assertThat(launch().out()).isEqualTo("two");
    }

    @Test
    void launchersStartedDuringABuildWaitForIt() throws Exception {
        Fixtures.write(home, "slow", "");
        List<CompletableFuture<Cli>> runs = new ArrayList<>(List.of(inBackground(), inBackground()));
        while (!Files.exists(home.resolve("target/ventcheck.jar"))
                && !runs.get(0).isDone()) {
            Thread.sleep(10);
        }
        runs.add(inBackground());

        assertThat(runs).map(run -> run.join().out()).containsOnly("one");
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void theJarOfAFailedBuildIsNeverRun() throws IOException {
        Path broken = Fixtures.write(home, "broken", "");
        Cli failed = launch();
        Files.delete(broken);

        assertThat(failed.exit()).isEqualTo(ExitCode.OUR_FAULT);
        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("no such symbol", "the build failed");
        assertThat(launch().out()).isEqualTo("one");
    }

    /** Java itself would exit with 1, which says that a facility does not conform. */
    @Test
    void aJavaThatIsTooOldIsNamed() {
        script("bin/java", "echo UnsupportedClassVersionError >&2; exit 1");

        Cli run = launch();

        assertThat(run.exit()).isEqualTo(ExitCode.OUR_FAULT);
        assertThat(run.err()).contains("needs Java 17 or later");
    }

    @Test
    void onlyThousandsOfFilesGetTheOptimisingCompiler() throws IOException {
        script("bin/java", "echo \"$@\"");
        Path folder = Files.createDirectory(home.resolve("many files"));
        assertThat(launch("check", "many files").out()).contains("-XX:TieredStopAtLevel=1");

        for (int i = 0; i < 5000; i++) {
            Files.createFile(folder.resolve(i + ".yaml"));
        }
        assertThat(launch("check", "many files").out()).contains("many files").doesNotContain("TieredStopAtLevel");
    }

    /** Java refuses to start with two. */
    @Test
    void theUsersCollectorReplacesOurs() {
        script("bin/java", "echo \"$@\"");

        assertThat(launch().out()).contains("-XX:+UseSerialGC");
        assertThat(launch(Map.of("VENTCHECK_OPTS", "-Xmx1g -XX:+UseG1GC")).out())
                .contains("-XX:+UseG1GC")
                .doesNotContain("-XX:+UseSerialGC");
    }

    /** The launcher for Windows cannot be run here, so its text is held against the other's. */
    @Test
    void bothLaunchersLookForACollectorInTheSamePlaces() throws IOException {
        String windows = Files.readString(Path.of("ventcheck.cmd"));
        Pattern variable = Pattern.compile("\\w+_OPT(ION)?S");

        assertThat(variable.matcher(windows).results().map(MatchResult::group))
                .hasSameElementsAs(variable.matcher(Files.readString(ProcessRunner.LAUNCHER))
                        .results()
                        .map(MatchResult::group)
                        .toList());
        assertThat(windows.substring(windows.indexOf("-Xlog:disable"))).doesNotContainPattern("-XX:\\+Use\\w+GC");
    }

    private CompletableFuture<Cli> inBackground() {
        return CompletableFuture.supplyAsync(this::launch, task -> new Thread(task).start());
    }

    private Cli launch(Object... arguments) {
        return launch(Map.of(), arguments);
    }

    private Cli launch(Map<String, String> more, Object... arguments) {
        Map<String, String> environment = new HashMap<>(more);
        environment.put("JAVA_HOME", home.toString());
        environment.put("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
        return ProcessRunner.run(home.resolve("ventcheck"), home, environment, arguments);
    }

    private int builds() throws IOException {
        return Files.readAllLines(home.resolve("builds")).size();
    }

    private void script(String name, String text) {
        assertThat(Fixtures.write(home, name, "#!/bin/sh\n" + text).toFile().setExecutable(true))
                .isTrue();
    }
}
