package org.ventcheck.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;

/**
 * Works through many files on all cores, and hands on their results in the order of the files. Only a few files are
 * under way at once, so memory does not grow with their number.
 */
public final class BatchExecutor {
    /** Files under way for each thread: enough that one slow file does not leave the other threads idle. */
    private static final int AHEAD = 8;

    /** A generous guess at the heap that checking takes for each byte of a file. */
    private static final int HEAP_PER_BYTE = 200;

    /** How many times more a workbook can hold than a text file of its size. */
    private static final int PACKING = 5;

    private BatchExecutor() {}

    /** Takes each result in turn, on the calling thread. */
    public interface Sink<T> {
        void accept(T result) throws IOException;
    }

    private record PendingResult<T>(Future<T> result, long bytes) {}

    /**
     * Does the work on several threads at once. If it throws for a file, the sink gets every result before that file
     * and the exception then comes out here, just as on one thread.
     *
     * @param files paths, or any other items to work on
     */
    public static <I, T> void run(List<I> files, Function<I, T> work, Sink<T> sink) throws IOException {
        Runtime runtime = Runtime.getRuntime();
        run(files, work, sink, runtime.availableProcessors(), runtime.maxMemory() / HEAP_PER_BYTE);
    }

    /** All the results of such a run. */
    public static <I, T> List<T> map(List<I> files, Function<I, T> work) {
        List<T> results = new ArrayList<>();
        try {
            run(files, work, results::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return results;
    }

    /** Keeps the files under way within a budget of bytes. A file above the budget is worked on alone. */
    static <I, T> void run(List<I> files, Function<I, T> work, Sink<T> sink, int threads, long budget)
            throws IOException {
        if (threads == 1 || files.size() < 2) {
            for (I file : files) {
                sink.accept(work.apply(file));
            }
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads, BatchExecutor::worker);
        try {
            Deque<PendingResult<T>> window = new ArrayDeque<>();
            long held = 0;
            for (I file : files) {
                long bytes = file instanceof Path path ? size(path) : 0;
                while (!window.isEmpty() && (window.size() >= threads * AHEAD || held + bytes > budget)) {
                    held -= deliver(window.remove(), sink);
                }
                window.add(new PendingResult<>(pool.submit(() -> work.apply(file)), bytes));
                held += bytes;
            }
            while (!window.isEmpty()) {
                deliver(window.remove(), sink);
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private static Thread worker(Runnable task) {
        Thread thread = new Thread(task, "ventcheck-batch");
        thread.setDaemon(true);
        return thread;
    }

    private static long size(Path file) {
        try {
            boolean packed = file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
            return Files.size(file) * (packed ? PACKING : 1);
        } catch (IOException e) {
            return 0; // The work reports it.
        }
    }

    /** Waits for a result, hands it on, and returns the bytes that this frees. */
    private static <T> long deliver(PendingResult<T> next, Sink<T> sink) throws IOException {
        try {
            sink.accept(next.result().get());
            return next.bytes();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the batch was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e);
        }
    }
}
