package org.ventcheck.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ventcheck.testing.Directories;

/** The commit that later builds are held against. It is built from the history when a row first needs it. */
final class BaselineRelease {
    static final String COMMIT = "e9dbbaa";

    private final @Nullable Path built;
    private final Path home;
    private @Nullable Installation installed;

    /**
     * Builds nothing yet.
     *
     * @param built a built checkout of the commit, which is only read; null to build one under {@code target}
     * @param home where to install it
     */
    BaselineRelease(@Nullable Path built, Path home) {
        this.built = built;
        this.home = home;
    }

    /** It has run once, and so has its class-data archive. */
    Installation installed() throws IOException, InterruptedException {
        if (installed == null) {
            Path checkout = built == null ? build() : built;
            if (!Files.isRegularFile(checkout.resolve("target/ventcheck.jar"))) {
                throw new IOException(checkout + " is no built checkout; run mvn package there, or omit --release");
            }
            installed = Installation.of(checkout, home);
            installed.checkFpso();
        }
        return installed;
    }

    private static Path build() throws IOException, InterruptedException {
        Path checkout = Installation.CHECKOUT.resolve("target/release-" + COMMIT);
        Path whole = checkout.resolve("built");
        if (!Files.exists(whole)) {
            System.err.println("Building commit " + COMMIT + " in " + checkout);
            Directories.delete(Files.createDirectories(checkout));
            Path tar = Files.createDirectories(checkout).resolve("source.tar");
            run(Installation.CHECKOUT, "git", "archive", "--output", tar.toString(), COMMIT);
            run(checkout, "tar", "-xf", tar.toString());
            run(checkout, "mvn", "-B", "-q", "-Dquick", "-Dmaven.test.skip=true", "package");
            Files.createFile(whole);
        }
        return checkout;
    }

    /** What the command prints goes to standard error, so that standard output holds only the table. */
    private static void run(Path folder, String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        process.getInputStream().transferTo(System.err);
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed; name a built checkout with --release");
        }
    }
}
