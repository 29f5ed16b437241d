package org.ventcheck.web;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.ventcheck.io.OutputFile;
import org.ventcheck.io.Sha256;
import org.ventcheck.workspace.UserDataDirectory;

/**
 * What one start on a folder leaves for the next, where only the user can read it. The token lets an open page go on
 * after a restart, and the address lets a second double click find the workbench that is running. The port is kept
 * because a browser stores unsaved work by origin.
 */
public final class ServerStateFile implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ServerStateFile.class);

    private final Path stateDirectory;
    private final String name;
    private @Nullable FileChannel lock;

    public ServerStateFile(Path folder) {
        this.stateDirectory = UserDataDirectory.ofUser().state();
        this.name = Sha256.of(folder.toAbsolutePath().normalize().toString()).substring(0, 32);
    }

    /** The folder's token. Where it cannot be kept privately, each start has a new one. */
    String loadOrCreateToken() {
        String generated = AccessGuard.generateSecret();
        try {
            Path file = resolveFile(".token");
            String stored = Files.isRegularFile(file) ? Files.readString(file) : "";
            if (stored.matches("[\\w-]{32}")) {
                return stored;
            }
            write(file, generated);
        } catch (IOException e) {
            LOG.info("The token is not kept: {}", e.toString());
        }
        return generated;
    }

    /**
     * Starts the server, and records its port.
     *
     * @param acceptsAnyPort whether to prefer the last recorded port to {@code port}, and to fall back on a free one
     * @param warnings is told if the last port was preferred and could not be bound
     */
    public WorkbenchServer startServer(
            WorkbenchServer.Configuration configuration, int port, boolean acceptsAnyPort, Consumer<String> warnings) {
        int lastPort = acceptsAnyPort ? readPort() : 0;
        configuration.port(lastPort == 0 ? port : lastPort);
        WorkbenchServer server = acceptsAnyPort
                ? WorkbenchServer.startWithPortFallback(configuration)
                : WorkbenchServer.start(configuration);
        int boundPort = server.address().getPort();
        if (lastPort != 0 && lastPort != boundPort) {
            warnings.accept(
                    "Port " + lastPort + ", on which this folder was last served, is in use. If you left unsaved"
                            + " work there, it comes back when you start with --port " + lastPort + ".");
        }
        writeQuietly(".port", String.valueOf(boundPort));
        return server;
    }

    /** Returns 0 if no port is recorded. */
    private int readPort() {
        try {
            return Integer.parseInt(Files.readString(resolveFile(".port")));
        } catch (IOException | NumberFormatException e) {
            return 0;
        }
    }

    /** Takes the folder for this process until it is closed or ends, and tells whether it was free. */
    public boolean claim() {
        try {
            FileChannel channel =
                    FileChannel.open(resolveFile(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            lock = channel;
            if (channel.tryLock() == null) {
                close();
                return false;
            }
            Files.deleteIfExists(resolveFile(".address"));
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException e) {
            LOG.info("The start is not recorded: {}", e.toString());
        }
        return true;
    }

    /** Records where the process that has claimed the folder serves it. */
    public void writeAddress(URI address) {
        writeQuietly(".address", address.toString());
    }

    private void writeQuietly(String extension, String text) {
        try {
            write(resolveFile(extension), text);
        } catch (IOException e) {
            LOG.info("The state file {} is not written: {}", extension, e.toString());
        }
    }

    /** The address of the process that has claimed the folder; null while it is still starting. */
    public @Nullable URI readAddress() {
        try {
            return URI.create(Files.readString(resolveFile(".address")));
        } catch (IOException | IllegalArgumentException e) {
            return null;
        }
    }

    private static void write(Path file, String text) throws IOException {
        OutputFile.replace(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** On Windows the folder has the access list of the user's profile, which is private already. */
    private Path resolveFile(String extension) throws IOException {
        Files.createDirectories(stateDirectory);
        PosixFileAttributeView rights =
                Files.getFileAttributeView(stateDirectory, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
        if (rights != null) {
            // Only its owner may do this, so it fails on a folder that someone else has put there.
            rights.setPermissions(PosixFilePermissions.fromString("rwx------"));
        }
        return stateDirectory.resolve(name + extension);
    }

    @Override
    public void close() throws IOException {
        if (lock != null) {
            lock.close();
            lock = null;
        }
    }
}
