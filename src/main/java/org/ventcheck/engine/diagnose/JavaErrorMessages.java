package org.ventcheck.engine.diagnose;

import java.util.regex.Pattern;

/** Strips what Java wraps around a fault. */
public final class JavaErrorMessages {
    private static final Pattern PACKAGES = Pattern.compile("\\b([a-z][a-z0-9]*\\.)+(?=[A-Z])");

    private JavaErrorMessages() {}

    /** A text with Java's class names cut to the names that rules use. */
    public static String withoutPackages(String text) {
        return PACKAGES.matcher(text).replaceAll("");
    }

    public static Throwable rootOf(Throwable thrown) {
        return thrown.getCause() == null ? thrown : rootOf(thrown.getCause());
    }
}
