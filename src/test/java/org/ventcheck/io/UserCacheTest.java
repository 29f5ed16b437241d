package org.ventcheck.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class UserCacheTest {
    private static final String KIND = "kind";
    private static final String NAME = KIND + "a";

    private final AtomicInteger misses = new AtomicInteger();
    private Path folder;
    private Path entry;

    @BeforeEach
    void place(@TempDir Path home) {
        folder = home.resolve("cache/ventcheck");
        entry = folder.resolve(NAME + ".bin");
    }

    /** Asks a cache, as a new run would, and checks that the answer is the right one. */
    private void get(String name) {
        byte[] code = ("the code of " + name).getBytes(StandardCharsets.UTF_8);
        UserCache cache = new UserCache(folder, KIND);
        String key = name.substring(KIND.length());
        byte[] found = cache.get(key);
        if (found == null) {
            misses.incrementAndGet();
            cache.put(key, code);
        } else {
            assertThat(found).isEqualTo(code);
        }
    }

    @Test
    void anEntryIsMadeOnce() {
        get(NAME);
        get(NAME);

        assertThat(misses).hasValue(1);
    }

    @Test
    void anEntryWithAnyByteChangedOrCutOffIsMadeAgain() throws IOException {
        get(NAME);
        byte[] whole = Files.readAllBytes(entry);

        for (int i = 0; i < whole.length; i++) {
            byte[] changed = whole.clone();
            changed[i] ^= 4;
            Files.write(entry, changed);
            get(NAME);
            Files.write(entry, Arrays.copyOf(whole, i));
            get(NAME);
        }

        assertThat(misses).hasValue(1 + 2 * whole.length);
        assertThat(entry).hasBinaryContent(whole);
    }

    @Test
    void anEntryUnderAnothersNameIsNotUsed() throws IOException {
        get(NAME + "b");
        Files.move(folder.resolve(NAME + "b.bin"), entry);

        get(NAME);

        assertThat(misses).hasValue(2);
    }

    @Test
    void aCacheThatCannotBeMadeCostsTimeOnly() throws IOException {
        Files.writeString(folder.getParent(), "a file where the folder should be");

        get(NAME);
        get(NAME);

        assertThat(misses).hasValue(2);
    }

    @Test
    void runsAtOnceAllGetWholeEntriesAndLeaveNoDrafts() {
        IntStream.range(0, 200).parallel().forEach(i -> get(NAME + i / 20 % 5));

        assertThat(folder.toFile().list()).hasSize(5).allMatch(name -> name.endsWith(".bin"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onlyTheUserMayReadIt() throws IOException {
        get(NAME);

        assertThat(mode(folder)).isEqualTo("rwx------");
        assertThat(mode(entry)).isEqualTo("rw-------");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void whatOthersCouldHaveWrittenIsNotRun() throws IOException {
        get(NAME);
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
        get(NAME);
        Files.setPosixFilePermissions(entry, PosixFilePermissions.fromString("rw-rw----"));
        get(NAME);

        assertThat(misses).hasValue(3);
        assertThat(mode(folder)).isEqualTo("rwx------");
    }

    @Test
    void anotherUsersEntryIsNotRun() throws IOException {
        assumeTrue("root".equals(System.getProperty("user.name")), "only root can give a file away");
        get(NAME);
        Files.setAttribute(entry, "unix:uid", 54_321);

        get(NAME);

        assertThat(misses).hasValue(2);
    }

    @Test
    void theLeastRecentlyUsedEntriesArePruned() throws IOException {
        for (int i = 0; i < UserCache.MOST_ENTRIES; i++) {
            get(NAME + i);
            age(folder.resolve(NAME + i + ".bin"), Duration.ofHours(100 - i));
        }
        get(NAME + 0);

        get(NAME);

        assertThat(folder.toFile().list())
                .hasSize(UserCache.MOST_ENTRIES)
                .contains(NAME + "0.bin")
                .doesNotContain(NAME + "1.bin");
    }

    @Test
    void oldEntriesAndAbandonedDraftsArePrunedButNothingElse() throws IOException {
        get(NAME);
        age(entry, UserCache.UNUSED_LIFE.plusDays(1));
        age(Files.createFile(folder.resolve(NAME + "killed.tmp")), Duration.ofDays(1));
        age(Files.createFile(OutputFile.hiddenBeside(entry)), Duration.ofDays(1));
        age(Files.createFile(folder.resolve("notes.txt")), Duration.ofDays(999));
        Files.createFile(folder.resolve(NAME + "busy.tmp"));

        get(NAME + "b");

        assertThat(folder.toFile().list()).containsOnly(NAME + "b.bin", NAME + "busy.tmp", "notes.txt");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theFolderFollowsTheEnvironment() {
        assertThat(UserCache.locate(Map.of("XDG_CACHE_HOME", "/x", "HOME", "/h"), "/u"))
                .hasToString("/x/ventcheck");
        assertThat(UserCache.locate(Map.of("XDG_CACHE_HOME", "relative", "HOME", "/h"), "/u"))
                .hasToString("/h/.cache/ventcheck");
        assertThat(UserCache.locate(Map.of(), "/u")).hasToString("/u/.cache/ventcheck");
        assertThat(UserCache.locate(Map.of(), "?")).isNull();
    }

    private static void age(Path file, Duration age) throws IOException {
        Files.setLastModifiedTime(file, FileTime.from(Instant.now().minus(age)));
    }

    private static String mode(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }
}
