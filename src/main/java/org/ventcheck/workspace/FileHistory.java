package org.ventcheck.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ventcheck.io.OutputFile;
import org.ventcheck.io.PathStrings;
import org.ventcheck.io.UserFiles;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;

/**
 * The versions of a folder's files. Each is a plain copy, such as
 * {@code .ventcheck/history/2024/rondo.yaml/000002-20250314T091500Z-3fa1c07b52de.yaml}, so no index can be lost.
 */
public final class FileHistory {
    private static final String HISTORY_DIRECTORY = "history/";
    private static final int HASH_DIGITS = 12;
    private static final Pattern ID = Pattern.compile("(\\d{6,9})-(\\d{8}T\\d{6}Z)-(\\p{XDigit}{12})(\\.[^./]*)?");
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final WorkspacePaths paths;

    /**
     * One version of a file.
     *
     * @param hash the start of its SHA-256
     */
    public record Version(String id, int number, Instant saved, String hash) {
        public boolean isOf(String sha256) {
            return sha256.startsWith(hash);
        }

        /** The start of a SHA-256 that a version is known by. */
        public static String hashOf(String sha256) {
            return sha256.substring(0, Math.min(HASH_DIGITS, sha256.length()));
        }
    }

    FileHistory(WorkspacePaths paths) {
        this.paths = paths;
    }

    /** The versions of a file, the newest first. */
    public List<Version> of(String name) throws IOException {
        Path directory = getDirectory(name);
        if (!Files.isDirectory(directory)) {
            return List.of();
        }
        try (Stream<Path> copies = Files.list(directory)) {
            return copies.flatMap(FileHistory::parseVersion)
                    .sorted(Comparator.comparingInt(Version::number).reversed())
                    .toList();
        }
    }

    /** The names of all the files that have a version. */
    public List<String> names() throws IOException {
        Path root = paths.own(HISTORY_DIRECTORY);
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        // Only folders are looked at, as a copy may be taken away during the walk.
        return findVersionDirectories(root).stream()
                .map(directory -> Location.nameOf(root.relativize(directory)))
                .sorted()
                .toList();
    }

    private static List<Path> findVersionDirectories(Path directory) throws IOException {
        List<Path> found = new ArrayList<>();
        try (Stream<Path> children = Files.list(directory)) {
            boolean hasVersion = false;
            for (Path path : children.toList()) {
                if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                    found.addAll(findVersionDirectories(path));
                } else {
                    hasVersion |= parseVersion(path).findAny().isPresent();
                }
            }
            if (hasVersion) {
                found.add(directory);
            }
        }
        return found;
    }

    /**
     * The content of a version.
     *
     * @throws BadInputException if the file has no such version
     */
    public byte[] read(String name, String id) throws IOException {
        if (of(name).stream().noneMatch(version -> version.id().equals(id))) {
            throw new BadInputException(name, "this version is no longer kept", "choose another from the list");
        }
        return UserFiles.readAllBytes(getDirectory(name).resolve(id));
    }

    /** Adds a version, unless it is the newest already. */
    Version keep(StoredFile file) throws IOException {
        List<Version> versions = of(file.name());
        if (!versions.isEmpty() && versions.get(0).isOf(file.sha256())) {
            return versions.get(0);
        }
        int number = versions.isEmpty() ? 1 : versions.get(0).number() + 1;
        String hash = Version.hashOf(file.sha256());
        String id = String.format(Locale.ROOT, "%06d-%s-%s", number, TIME.format(file.saved()), hash)
                + PathStrings.extension(file.name());
        OutputFile.create(getDirectory(file.name()).resolve(id), file.bytes());
        return new Version(id, number, file.saved(), hash);
    }

    void forget(String name, Version version) throws IOException {
        Files.deleteIfExists(getDirectory(name).resolve(version.id()));
    }

    private Path getDirectory(String name) {
        return paths.own(HISTORY_DIRECTORY + paths.nameOf(paths.file(name)));
    }

    private static Stream<Version> parseVersion(Path copy) {
        Matcher id = ID.matcher(String.valueOf(copy.getFileName()));
        try {
            return id.matches() && Files.isRegularFile(copy, LinkOption.NOFOLLOW_LINKS)
                    ? Stream.of(new Version(
                            id.group(),
                            Integer.parseInt(id.group(1)),
                            Instant.from(TIME.parse(id.group(2))),
                            id.group(3)))
                    : Stream.empty();
        } catch (DateTimeParseException e) {
            return Stream.empty();
        }
    }
}
