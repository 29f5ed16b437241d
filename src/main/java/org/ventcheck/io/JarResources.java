package org.ventcheck.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** What the build has left among Ventcheck's own classes. */
public final class JarResources {
    private JarResources() {}

    /** Null if there is no such file. The module is asked, as the class loader would first search the whole Java runtime. */
    public static byte @Nullable [] find(String name) {
        try (InputStream in = JarResources.class.getModule().getResourceAsStream(name)) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
