package org.ventcheck.io;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps what was worked out from a pack in the user's cache folder. An entry may be code, so it is used only if it is whole
 * and nobody else could have written it. A cache that fails in any way costs time only.
 */
public final class UserCache {
    static final int MOST_ENTRIES = 50;
    static final Duration UNUSED_LIFE = Duration.ofDays(60);

    private static final Logger LOG = LoggerFactory.getLogger(UserCache.class);
    private static final Duration DRAFT_LIFE = Duration.ofHours(1);
    private static final String ENTRY = ".bin";
    private static final String DRAFT = ".tmp";
    private static final Set<PosixFilePermission> PRIVATE = PosixFilePermissions.fromString("rwx------");

    private static volatile boolean off;

    private final Path folder;
    private final String kind;

    /** The entries of one kind, whose file names start with that word. Each kind is pruned on its own. */
    public UserCache(Path folder, String kind) {
        this.folder = folder;
        this.kind = kind;
    }

    /** The user's cache; null if it is switched off, or the user has no home. */
    public static @Nullable UserCache of(String kind) {
        Path folder = off ? null : folderOfUser();
        return folder == null ? null : new UserCache(folder, kind);
    }

    /** Says whether this process leaves the cache alone from now on. */
    public static void switchOff(boolean always) {
        off = always;
    }

    public static boolean isOff() {
        return off;
    }

    /** Where the user's cache lies; null if the user has no home. */
    public static @Nullable Path folderOfUser() {
        return locate(System.getenv(), System.getProperty("user.home", ""));
    }

    /** A relative path is passed over, as the XDG specification asks, so that no code is read from the working folder. */
    static @Nullable Path locate(Map<String, String> environment, String userHome) {
        String[][] choices = {
            {environment.getOrDefault("XDG_CACHE_HOME", ""), "ventcheck"},
            {environment.getOrDefault("LOCALAPPDATA", ""), "ventcheck"},
            {environment.getOrDefault("HOME", ""), ".cache/ventcheck"},
            {userHome, ".cache/ventcheck"}
        };
        for (String[] choice : choices) {
            try {
                Path base = Path.of(choice[0]);
                if (base.isAbsolute()) {
                    return base.resolve(choice[1]);
                }
            } catch (InvalidPathException e) {
                LOG.debug("No place for a cache: {}", e.toString());
            }
        }
        return null;
    }

    /** The entry under a key of letters and digits; null if there is none that can be trusted. */
    public byte @Nullable [] get(String key) {
        try {
            return read(folder.resolve(kind + key + ENTRY));
        } catch (IOException e) {
            LOG.debug("No usable cache entry: {}", e.toString());
            return null;
        }
    }

    /** Two runs that do so at once each put a whole entry in place. */
    public void put(String key, byte[] content) {
        try {
            write(folder.resolve(kind + key + ENTRY), content);
            prune();
        } catch (IOException | UncheckedIOException e) {
            LOG.info("The cache could not be kept up: {}", e.toString());
        }
    }

    private byte[] read(Path file) throws IOException {
        requirePrivate(folder);
        requirePrivate(file, LinkOption.NOFOLLOW_LINKS);
        if (!Files.isRegularFile(file)) {
            throw new IOException(file + " is not a file");
        }
        byte[] bytes = Files.readAllBytes(file);
        int end = bytes.length - Long.BYTES;
        if (end < 0 || ByteBuffer.wrap(bytes).getLong(end) != checksum(file, bytes, end)) {
            throw new IOException("the checksum of " + file + " is wrong");
        }
        try {
            Files.setLastModifiedTime(file, FileTime.from(Instant.now()));
        } catch (IOException e) {
            LOG.debug("The cache is read-only: {}", e.toString());
        }
        return Arrays.copyOf(bytes, end);
    }

    /** It covers the name too, so that no entry is taken for another. */
    private static long checksum(Path file, byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(file.getFileName().toString().getBytes(StandardCharsets.UTF_8));
        crc.update(bytes, 0, length);
        return crc.getValue();
    }

    private void write(Path file, byte[] content) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        if (isPosix()) {
            PosixFileAttributes found = Files.readAttributes(folder, PosixFileAttributes.class);
            if (isUser(found.owner()) && !PRIVATE.containsAll(found.permissions())) {
                Set<PosixFilePermission> own = new HashSet<>(found.permissions());
                own.retainAll(PRIVATE);
                Files.setPosixFilePermissions(folder, own);
            }
        }
        requirePrivate(folder);
        OutputFile.replace(file, out -> {
            out.write(content);
            new DataOutputStream(out).writeLong(checksum(file, content, content.length));
        });
        if (isPosix()) {
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        }
    }

    /** On Windows the folder has the access list of the user's profile, which is private already. */
    private void requirePrivate(Path path, LinkOption... links) throws IOException {
        if (isPosix()) {
            PosixFileAttributes found = Files.readAttributes(path, PosixFileAttributes.class, links);
            if (!isUser(found.owner())
                    || found.permissions().contains(PosixFilePermission.GROUP_WRITE)
                    || found.permissions().contains(PosixFilePermission.OTHERS_WRITE)) {
                throw new IOException("others can write to " + path);
            }
        }
    }

    private boolean isPosix() {
        return folder.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    /** In a container the user may have no name, and is then known as the owner of this process. */
    private static boolean isUser(UserPrincipal owner) throws IOException {
        Path process = Path.of("/proc/self");
        return owner.getName().equals(System.getProperty("user.name"))
                || (Files.exists(process) && owner.equals(Files.getOwner(process)));
    }

    /** Drops the entries that were used longest ago, and drafts that a killed run left. */
    private void prune() throws IOException {
        Map<Path, Instant> used = new HashMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(file -> file.getFileName().toString().matches("\\.?" + kind + ".*"))
                    .forEach(file ->
                            used.put(file, Instant.ofEpochMilli(file.toFile().lastModified())));
        }
        List<Path> newestFirst = new ArrayList<>(used.keySet());
        newestFirst.sort(Comparator.comparing(used::get, Comparator.reverseOrder()));
        int kept = 0;
        for (Path file : newestFirst) {
            boolean draft = file.toString().endsWith(DRAFT);
            Instant oldest = Instant.now().minus(draft ? DRAFT_LIFE : UNUSED_LIFE);
            if (Objects.requireNonNull(used.get(file)).isBefore(oldest) || (!draft && ++kept > MOST_ENTRIES)) {
                Files.deleteIfExists(file);
            }
        }
    }
}
