package org.ventcheck.pack.load;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ventcheck.io.OutputFile;
import org.ventcheck.io.TextDecoder;
import org.ventcheck.io.UserFiles;
import org.ventcheck.pack.migration.PackMigration;

/**
 * Writes a pack's migration to its directory, atomically. The new texts go into a journal directory, whose rename is the
 * commit. While a journal exists the pack is not loaded, and another upgrade finishes copying it.
 */
public final class PackUpgrade {
    static final String JOURNAL = ".upgrade";
    private static final String UNCOMMITTED_JOURNAL = ".upgrade.tmp";

    private PackUpgrade() {}

    /**
     * Upgrades the pack in {@code directory}.
     *
     * @return one sentence for each change; none if the pack has the current format
     * @throws FaultyPackException if the pack does not load, in which case nothing is written
     */
    public static List<String> upgrade(Path directory) throws IOException {
        if (Files.isDirectory(directory.resolve(JOURNAL))) {
            applyJournal(directory);
            return List.of("finished an upgrade that was interrupted");
        }
        PackFiles files = PackFiles.read(directory);
        PackMigration.Result result = PackLoader.migrate(files).orElse(null);
        if (result == null) {
            return List.of();
        }
        Path uncommitted = directory.resolve(UNCOMMITTED_JOURNAL);
        deleteTree(uncommitted);
        for (Map.Entry<String, String> file : result.texts().entrySet()) {
            Path target = directory.resolve(file.getKey());
            if (!file.getValue().equals(files.texts().get(file.getKey()))) {
                OutputFile.create(
                        uncommitted.resolve(file.getKey()),
                        encodeLike(
                                Files.exists(target) ? target : directory.resolve(PackFiles.MANIFEST),
                                file.getValue()));
            }
        }
        OutputFile.move(uncommitted, directory.resolve(JOURNAL));
        applyJournal(directory);
        return result.changes();
    }

    /** UTF-8 with the line ends of {@code original}, and with a byte-order mark if that has one. */
    private static byte[] encodeLike(Path original, String text) throws IOException {
        byte[] bytes = UserFiles.readAllBytes(original);
        boolean hasMark = new String(bytes, StandardCharsets.UTF_8).startsWith("\ufeff");
        String lineEnd = TextDecoder.decode(bytes).contains("\r\n") ? "\r\n" : "\n";
        return ((hasMark ? "\ufeff" : "") + text.replace("\n", lineEnd)).getBytes(StandardCharsets.UTF_8);
    }

    private static void applyJournal(Path directory) throws IOException {
        Path journal = directory.resolve(JOURNAL);
        for (String name : PackFiles.texts(journal, any -> true).keySet()) {
            OutputFile.create(directory.resolve(name), Files.readAllBytes(journal.resolve(name)));
        }
        deleteTree(journal);
    }

    /** Deletes {@code directory} and its contents, if it exists. Links are not followed. */
    public static void deleteTree(Path directory) throws IOException {
        if (Files.exists(directory)) {
            try (Stream<Path> paths = Files.walk(directory)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
