package org.ventcheck.workspace;

import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Tells when a folder has changed. The system's notices make it quick, and a look every two seconds makes it work on
 * network drives too, which give none. It starts when it is first asked.
 */
public final class DirectoryWatcher implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(DirectoryWatcher.class);
    private static final int POLL_INTERVAL_MILLIS = 2000;

    /** A program saves in several steps, and the folder is looked at once they have stopped for this long. */
    private static final int DEBOUNCE_MILLIS = 10;

    private static final int MAX_DEBOUNCE_STEPS = 500;

    private final Workspace directory;
    private final Supplier<Object> extraState;
    private final WatchService watchService;
    private final String run = UUID.randomUUID().toString();
    private final List<CompletableFuture<String>> waiters = new ArrayList<>();
    private boolean started;
    private long changes;
    private List<Object> last = List.of();

    /**
     * Prepares to watch.
     *
     * @param extraState gives what else counts as a change when it differs, such as the rules
     */
    public DirectoryWatcher(Workspace directory, Supplier<Object> extraState) throws IOException {
        this.directory = directory;
        this.extraState = extraState;
        this.watchService = directory.root().getFileSystem().newWatchService();
    }

    /** A mark of the present state. No other state has it, in this run or another. */
    public synchronized String stamp() {
        return run + "-" + changes;
    }

    /** Gives the stamp as soon as it differs from the one that the caller has. The caller may complete it sooner. */
    public synchronized CompletableFuture<String> after(String stamp) {
        if (!started) {
            started = true;
            scanForChanges(false);
            Thread thread = new Thread(this::watch, "ventcheck-watch");
            thread.setDaemon(true);
            thread.start();
        }
        if (!stamp.equals(stamp())) {
            return CompletableFuture.completedFuture(stamp());
        }
        waiters.removeIf(CompletableFuture::isDone);
        CompletableFuture<String> next = new CompletableFuture<>();
        waiters.add(next);
        return next;
    }

    /** Tells of a change that the system gives no notice of. */
    public synchronized void changed() {
        changes++;
        waiters.forEach(each -> each.complete(stamp()));
        waiters.clear();
    }

    private synchronized boolean hasWaiters() {
        return waiters.stream().anyMatch(each -> !each.isDone());
    }

    private void watch() {
        try {
            while (true) {
                boolean notified = false;
                WatchKey key = watchService.poll(POLL_INTERVAL_MILLIS, TimeUnit.MILLISECONDS);
                for (int step = 1; key != null; step++) {
                    notified |= key.pollEvents().stream()
                            .anyMatch(event -> !WorkspacePaths.isHidden(String.valueOf(event.context())));
                    key.reset();
                    key = step < MAX_DEBOUNCE_STEPS ? watchService.poll(DEBOUNCE_MILLIS, TimeUnit.MILLISECONDS) : null;
                }
                if (notified || hasWaiters()) {
                    scanForChanges(notified);
                }
            }
        } catch (ClosedWatchServiceException | InterruptedException e) {
            LOG.debug("The folder is no longer watched");
        }
    }

    private void scanForChanges(boolean notified) {
        try {
            DirectoryScan scan = DirectoryScan.of(directory.paths());
            scan.folders().forEach(this::registerDirectory);
            List<Object> now = List.of(scan.files(), extraState.get());
            if (notified || !now.equals(last)) {
                last = now;
                changed();
            }
        } catch (IOException e) {
            LOG.debug("The folder could not be looked at: {}", e.toString());
        }
    }

    private void registerDirectory(Path subdirectory) {
        try {
            subdirectory.register(
                    watchService,
                    StandardWatchEventKinds.ENTRY_CREATE,
                    StandardWatchEventKinds.ENTRY_MODIFY,
                    StandardWatchEventKinds.ENTRY_DELETE);
        } catch (IOException e) {
            LOG.debug("No notices come from {}: {}", subdirectory, e.toString());
        }
    }

    @Override
    public void close() throws IOException {
        watchService.close();
    }
}
