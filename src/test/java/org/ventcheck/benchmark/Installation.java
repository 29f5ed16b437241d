package org.ventcheck.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.testing.Directories;

/** A copy of the build, laid out as a release is, with a cache of its own. Commands run in its folder. */
record Installation(Path home) {
    static final String FPSO = "facilities/fpso.yaml";

    /** The options that the launcher gives Java for a few files, apart from the class-data archive. */
    static final List<String> LAUNCHER_OPTIONS =
            List.of("-XX:TieredStopAtLevel=1", "-XX:CompileThresholdScaling=4", "-XX:+UseSerialGC");

    static final Path CHECKOUT = BuiltInPacks.root().getParent();

    /** Installs this build. */
    static Installation in(Path home) throws IOException {
        return of(CHECKOUT, home);
    }

    static Installation of(Path checkout, Path home) throws IOException {
        for (String name : List.of("ventcheck", "rules", "facilities")) {
            Directories.copy(checkout.resolve(name), home.resolve(name));
        }
        for (String name : List.of("ventcheck.jar", "lib")) {
            Directories.copy(checkout.resolve("target/" + name), home.resolve("app/" + name));
        }
        return new Installation(home);
    }

    /** The options that the launcher gives Java for a large batch. */
    List<String> batchOptions() throws IOException {
        Matcher found = Pattern.compile("for_many='([^']+)'").matcher(Files.readString(home.resolve("ventcheck")));
        if (!found.find()) {
            throw new IllegalStateException("The launcher has no options for a batch");
        }
        return List.of(("-XX:+UseSerialGC " + found.group(1)).split("\\s+"));
    }

    /** The launcher, with arguments. */
    ProcessBuilder ventcheck(String... arguments) {
        return command(List.of(home.resolve("ventcheck").toString()), arguments);
    }

    /** A class of the benchmark's own, in a Java of its own. */
    ProcessBuilder java(List<String> options, Class<?> main, String... arguments) {
        ProcessBuilder java = command(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()),
                "-cp",
                System.getProperty("java.class.path"));
        java.command().addAll(options);
        java.command().add(main.getName());
        java.command().addAll(List.of(arguments));
        return java;
    }

    /** Checks the example FPSO, which must conform. */
    Measurement checkFpso(String... options) throws IOException, InterruptedException {
        ProcessBuilder check = ventcheck("check", FPSO);
        check.command().addAll(List.of(options));
        return Measurement.of(check, 0);
    }

    /** What the latest command wrote to standard output. */
    Path output() {
        return home.resolve("output");
    }

    private ProcessBuilder command(List<String> program, String... arguments) {
        ProcessBuilder command = new ProcessBuilder(new ArrayList<>(program))
                .directory(home.toFile())
                .redirectOutput(output().toFile())
                .redirectError(
                        ProcessBuilder.Redirect.appendTo(home.resolve("errors").toFile()));
        command.command().addAll(List.of(arguments));
        command.environment().remove("VENTCHECK_OPTS");
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        command.environment().put("XDG_DATA_HOME", home.resolve("data").toString());
        command.environment().put("XDG_CACHE_HOME", home.resolve("cache").toString());
        return command;
    }
}
