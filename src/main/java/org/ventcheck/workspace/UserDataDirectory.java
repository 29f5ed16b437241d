package org.ventcheck.workspace;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ventcheck.io.UserCache;

/** The default locations of a user's data. {@code home} is the system property {@code user.home}. */
public record UserDataDirectory(Map<String, String> environment, String home) {
    private static final Path FALLBACK = Path.of("ventcheck-data").toAbsolutePath();

    public static UserDataDirectory ofUser() {
        return new UserDataDirectory(System.getenv(), System.getProperty("user.home", ""));
    }

    /** The directory that the workbench works on by default. A variable that holds a relative path is ignored. */
    public Path folder() {
        return Stream.of(
                        Map.entry(environment.getOrDefault("XDG_DATA_HOME", ""), "ventcheck"),
                        Map.entry(environment.getOrDefault("USERPROFILE", ""), "Documents/Ventcheck"),
                        Map.entry(environment.getOrDefault("HOME", ""), ".local/share/ventcheck"),
                        Map.entry(home, ".local/share/ventcheck"))
                .filter(candidate -> new File(candidate.getKey()).isAbsolute())
                .map(candidate -> Path.of(candidate.getKey(), candidate.getValue()))
                .findFirst()
                .orElse(FALLBACK);
    }

    /** The directory for the workbench's state between starts. It may be deleted at any time. */
    public Path state() {
        return Objects.requireNonNullElse(UserCache.folderOfUser(), FALLBACK).resolve("workbench");
    }
}
