package org.ventcheck.cli;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.ventcheck.engine.compile.RuleBasePreloader;
import org.ventcheck.io.PathArgument;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.pack.load.PackFiles;
import org.ventcheck.pack.load.PackLoader;

/**
 * Builds the class-data archive that the launcher starts Java with: the classes of a training run, parsed and verified
 * in advance. Without one, Ventcheck gives the same answers more slowly.
 */
public final class CdsArchiveBuilder {
    /** How long an unusable archive is kept, so that a failed build is not repeated at every run. */
    private static final Duration RETRY_DELAY = Duration.ofHours(1);

    private static final int MAX_ARCHIVES = 3;

    private static final List<String> RULE_RUNNING_COMMANDS =
            List.of("check", "explain", "fleet", "request", "estimate", "diff");

    private CdsArchiveBuilder() {}

    /** Builds the archive at {@code arguments[0]}, or leaves an empty file there if this JVM cannot. */
    public static void main(String[] arguments) throws InterruptedException {
        Logging.start(false);
        Path archive = Path.of(arguments[0]);
        try (FileChannel channel = FileChannel.open(
                        archive.resolveSibling("start.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FileLock lock = channel.tryLock()) {
            if (lock != null) {
                buildArchive(archive);
                pruneArchives(archive);
            }
        } catch (IOException e) {
            System.err.println("No class-data archive was made: " + e);
        }
    }

    private static void buildArchive(Path archive) throws IOException, InterruptedException {
        Path classes = archive.resolveSibling("start.classes");
        Path temporaryFile = archive.resolveSibling("start.tmp");
        try {
            deleteFile(temporaryFile);
            if (!runJava("-XX:DumpLoadedClassList=" + classes, TrainingRun.class.getName())
                    || !runJava(
                            "-Xshare:dump",
                            "-XX:SharedClassListFile=" + classes,
                            "-XX:SharedArchiveFile=" + temporaryFile)) {
                deleteFile(temporaryFile);
                Files.createFile(temporaryFile);
            }
            deleteFile(archive);
            Files.move(temporaryFile, archive, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            deleteFile(classes);
            deleteFile(temporaryFile);
        }
    }

    private static boolean runJava(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .waitFor()
                == 0;
    }

    /** Keeps up to {@link #MAX_ARCHIVES}, for a user with several JVMs, but none that is older than the jar. */
    private static void pruneArchives(Path archive) throws IOException {
        long built = Path.of(System.getProperty("java.class.path")).toFile().lastModified();
        List<Path> others = new ArrayList<>();
        try (DirectoryStream<Path> all = Files.newDirectoryStream(archive.resolveSibling("."), "start-*.jsa")) {
            all.forEach(others::add);
        }
        others.removeIf(other -> other.endsWith(archive.getFileName()));
        others.sort(Comparator.comparingLong(other -> -other.toFile().lastModified()));
        for (int i = 0; i < others.size(); i++) {
            if (i + 1 >= MAX_ARCHIVES || others.get(i).toFile().lastModified() < built) {
                deleteFile(others.get(i));
            }
        }
    }

    /** Java writes an archive read-only, and Windows deletes no such file. */
    private static void deleteFile(Path file) throws IOException {
        file.toFile().setWritable(true);
        Files.deleteIfExists(file);
    }

    /** Comes first in a run of the command line. */
    static void begin(String... arguments) {
        if (arguments.length > 0
                && RULE_RUNNING_COMMANDS.contains(arguments[0])
                && !String.join(" ", arguments).contains("--no-cache")) {
            RuleBasePreloader.begin(guessPackDirectory(arguments));
        }
        // Picocli would load these classes to offer options of their types.
        System.setProperty("picocli.converters.excludes", "java.sql.*");
        deleteUnusableArchive();
    }

    /** Returns the value of {@code --rules}. A wrong guess costs only time, so errors are left to picocli. */
    private static @Nullable Path guessPackDirectory(String... arguments) {
        String option = "--rules";
        try {
            for (int i = 1; i < arguments.length; i++) {
                if (arguments[i - 1].equals(option)) {
                    return PathArgument.of(arguments[i]);
                } else if (arguments[i].startsWith(option + "=")) {
                    return PathArgument.of(arguments[i].substring(option.length() + 1));
                }
            }
            return null;
        } catch (RuntimeException e) {
            return null;
        }
    }

    /** Deletes the launcher's archive if the JVM could not map it, so that the next run rebuilds it. */
    private static void deleteUnusableArchive() {
        String archivePath = System.getProperty("ventcheck.archive", "");
        if (archivePath.isEmpty()) {
            return;
        }
        try {
            Path archive = Path.of(archivePath);
            boolean used = Files.size(archive) > 0
                    && System.getProperty("java.vm.info", "").contains("sharing");
            if (!used
                    && Files.getLastModifiedTime(archive)
                            .toInstant()
                            .isBefore(Instant.now().minus(RETRY_DELAY))) {
                deleteFile(archive);
            }
        } catch (IOException e) {
            LoggerFactory.getLogger(CdsArchiveBuilder.class).debug("The class-data archive is left: {}", e.toString());
        }
    }

    /** Runs the common commands on the examples, so that their classes are loaded. */
    static final class TrainingRun {
        private TrainingRun() {}

        public static void main(String[] arguments) {
            Logging.start(false);
            begin("check");
            Path examples = BuiltInPacks.root().resolveSibling("facilities");
            String conformingFile = examples.resolve("fpso.yaml").toString();
            String nonconformingFile =
                    examples.resolve("platform-with-faults.yaml").toString();
            int exit = run("check", conformingFile);
            run("rules", "lint");
            loadAsUserPack(BuiltInPacks.root().resolve(BuiltInPacks.DEFAULT));
            run("check", conformingFile, nonconformingFile, "--format", "json");
            run("explain", nonconformingFile);
            run("fleet", conformingFile, nonconformingFile);
            run("estimate", conformingFile);
            System.exit(exit > ExitCode.DOES_NOT_CONFORM ? exit : 0);
        }

        /** Loads {@code builtIn} under another path, as a built-in pack is otherwise neither parsed nor linted. */
        private static void loadAsUserPack(Path builtIn) {
            try {
                PackLoader.load(new PackFiles(
                        Path.of("training"), PackFiles.read(builtIn).texts()));
            } catch (FaultyPackException e) {
                LoggerFactory.getLogger(CdsArchiveBuilder.class).debug("The pack of the training run does not load", e);
            }
        }

        private static int run(String... arguments) {
            return Main.run(ConsoleStreams.silent(), arguments);
        }
    }
}
