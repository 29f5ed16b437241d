package org.ventcheck.io;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/** The hidden files that an output is written to first. Their names say whose they are, so that others can tidy up. */
final class TemporaryFiles {
    private static final Pattern NAME = Pattern.compile(
            "\\.(.+)\\.\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}(?:\\.(\\w+)-(\\d{1,18}))?\\.tmp");
    /** A shared folder holds the drafts of other machines too, whose processes cannot be asked after. */
    private static final String MACHINE = Integer.toHexString(
            Objects.hash(System.getenv("COMPUTERNAME"), System.getenv("HOSTNAME"), System.getProperty("user.name")));

    private static final Duration ABANDONED_AFTER = Duration.ofDays(1);

    /** Code points of the target's name in a draft's. At 4 bytes each, they keep it within a file system's 255. */
    private static final int MAX_NAME_LENGTH = 40;

    private TemporaryFiles() {}

    static Path beside(Path target) {
        int[] name = String.valueOf(target.getFileName())
                .codePoints()
                .limit(MAX_NAME_LENGTH)
                .toArray();
        return target.resolveSibling("." + new String(name, 0, name.length) + "." + UUID.randomUUID() + "." + MACHINE
                + "-" + ProcessHandle.current().pid() + ".tmp");
    }

    /** Deletes the drafts that killed runs have left in the target's folder. */
    static void clearBeside(Path target) {
        Path folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
        try (DirectoryStream<Path> hidden = Files.newDirectoryStream(folder, ".*.tmp")) {
            for (Path file : hidden) {
                if (isAbandoned(file, String.valueOf(target.getFileName()))) {
                    Files.deleteIfExists(file);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            // The output can be written all the same.
            LoggerFactory.getLogger(TemporaryFiles.class).debug("Cannot clear old drafts in {}", folder, e);
        }
    }

    private static boolean isAbandoned(Path file, String target) throws IOException {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        // Without its owner in the name, a draft might be another program's.
        if (!name.matches()
                || (name.group(2) == null && !name.group(1).equals(target))
                || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        return MACHINE.equals(name.group(2))
                ? ProcessHandle.of(Long.parseLong(name.group(3))).isEmpty()
                : Files.getLastModifiedTime(file)
                        .toInstant()
                        .isBefore(Instant.now().minus(ABANDONED_AFTER));
    }
}
