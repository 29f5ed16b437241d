package org.ventcheck.io;

/** The parts of a file's name that has forward slashes, such as {@code 2024/rondo.yaml}. */
public final class PathStrings {
    private PathStrings() {}

    public static String lastStep(String name) {
        return name.substring(name.lastIndexOf('/') + 1);
    }

    /** The folder that a name lies in, with a slash after it; empty at the top. */
    public static String above(String name) {
        return name.substring(0, name.lastIndexOf('/') + 1);
    }

    /** With its dot; empty if there is none. */
    public static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot > name.lastIndexOf('/') ? name.substring(dot) : "";
    }

    /** The name with a number before its extension, unless that is the first. */
    public static String numbered(String name, int number) {
        String extension = extension(name);
        return number == 1 ? name : name.substring(0, name.length() - extension.length()) + "-" + number + extension;
    }
}
