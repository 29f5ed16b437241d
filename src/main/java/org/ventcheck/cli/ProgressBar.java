package org.ventcheck.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.ventcheck.input.ReadProgressReporter;
import org.ventcheck.io.BatchExecutor;
import org.ventcheck.io.PathStrings;

/**
 * A bar on the terminal's last line, for work that takes over a second. All other output to the terminal must go
 * through {@link #sharing}, which erases the bar first.
 */
final class ProgressBar implements ReadProgressReporter.Listener {
    /** For when standard error is no terminal. */
    static final ProgressBar NONE = new ProgressBar(OutputStream.nullOutputStream(), 0, () -> 0);

    private static final long INITIAL_DELAY_MILLIS = 1000;
    private static final long REDRAW_MILLIS = 100;
    private static final int MAX_BAR_LENGTH = 30;

    /** It ignores write failures, as a closed terminal is no reason to stop the work. */
    private final PrintStream terminal;

    private final int width;
    private final LongSupplier clock;
    private int drawnLength;
    private boolean midLine;
    private volatile boolean showsBatch;
    private long nextDrawMillis;

    ProgressBar(OutputStream terminal, int width, LongSupplier clock) {
        this.terminal = new PrintStream(terminal, true, StandardCharsets.US_ASCII);
        this.width = width;
        this.clock = clock;
        this.nextDrawMillis = clock.getAsLong() + INITIAL_DELAY_MILLIS;
    }

    /** Wraps {@code sink} so that each result advances the bar, which is erased after the last. */
    <T> BatchExecutor.Sink<T> counting(int total, BatchExecutor.Sink<T> sink) {
        if (width == 0) {
            return sink;
        }
        long start = clock.getAsLong();
        AtomicInteger count = new AtomicInteger();
        return result -> {
            sink.accept(result);
            int done = count.incrementAndGet();
            long elapsed = clock.getAsLong() - start;
            if (done == total) {
                erase();
            } else if (elapsed >= INITIAL_DELAY_MILLIS) {
                showsBatch = true;
                long secondsLeft = (elapsed * (total - done) / done + 999) / 1000;
                draw(() -> formatBar(done, total, done + " of " + total + " files, " + secondsLeft + " s left"));
            }
        };
    }

    @Override
    public void atByte(String file, long read, long size) {
        long done = Math.min(read, size);
        if (size > 0 && !showsBatch) {
            draw(() -> formatBar(done, size, 100 * done / size + " % of " + toAsciiName(file)));
        }
    }

    @Override
    public void atRow(String file, long row) {
        if (!showsBatch) {
            draw(() -> "row " + row + " of " + toAsciiName(file));
        }
    }

    @Override
    public void done() {
        if (!showsBatch) {
            erase();
        }
    }

    private static String toAsciiName(String file) {
        return PathStrings.lastStep(file).replaceAll("[^ -~]", "?");
    }

    private String formatBar(long done, long total, String label) {
        int length = Math.min(MAX_BAR_LENGTH, width - label.length() - "[] ".length() - 1);
        int filled = (int) (length * done / total);
        return length < 5 ? label : "[" + "#".repeat(filled) + "-".repeat(length - filled) + "] " + label;
    }

    /** Wraps a stream that leads to the same terminal as the bar's. */
    OutputStream sharing(OutputStream stream) {
        return new FilterOutputStream(stream) {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                synchronized (ProgressBar.this) {
                    if (length > 0) {
                        erase();
                        stream.write(bytes, offset, length);
                        midLine = bytes[offset + length - 1] != '\n';
                    }
                }
            }
        };
    }

    private synchronized void draw(Supplier<String> text) {
        long now = clock.getAsLong();
        if (now >= nextDrawMillis && !midLine) {
            nextDrawMillis = now + REDRAW_MILLIS;
            String line = text.get();
            drawnLength = Math.min(width - 1, Math.max(drawnLength, line.length()));
            terminal.print("\r" + (line + " ".repeat(drawnLength)).substring(0, drawnLength));
        }
    }

    private synchronized void erase() {
        if (drawnLength > 0) {
            terminal.print("\r" + " ".repeat(drawnLength) + "\r");
            drawnLength = 0;
        }
    }
}
