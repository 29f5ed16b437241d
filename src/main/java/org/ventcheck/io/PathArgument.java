package org.ventcheck.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A path from the command line. Java has already turned the bytes that are not in the system's encoding into �. */
public final class PathArgument {
    private static final String LOST = "\ufffd";

    private PathArgument() {}

    /** The path, with each name that lost a letter taken from its folder, if just one name there reads the same. */
    public static Path of(String typed) {
        if (!typed.contains(LOST)) {
            return Path.of(typed);
        }
        Path path = Path.of(typed.startsWith("/") ? "/" : "");
        for (String name : typed.split("/", -1)) {
            List<Path> alike = name.contains(LOST) ? alike(path, name) : List.of();
            path = alike.size() == 1 ? alike.get(0) : path.resolve(name);
        }
        return path;
    }

    private static List<Path> alike(Path folder, String name) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> String.valueOf(file.getFileName()).equals(name))
                    .toList();
        } catch (IOException e) {
            return List.of(); // whoever opens the path says what is wrong with it
        }
    }

    /** Whether a name has lost a letter in this way. */
    public static boolean isGarbled(String name) {
        return name.contains(LOST);
    }
}
