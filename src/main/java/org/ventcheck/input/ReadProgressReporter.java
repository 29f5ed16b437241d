package org.ventcheck.input;

import java.io.InputStream;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;

/** Tells whoever watches how far the reading of an attached file has come. */
public final class ReadProgressReporter {
    private static final InheritableThreadLocal<Listener> WATCHER = new InheritableThreadLocal<>();

    /** Is told of a read, on the thread that does it. */
    public interface Listener {
        /** So many bytes are read. The size is 0 if it is unknown. */
        void atByte(String file, long read, long size);

        void atRow(String file, long row);

        /** No more is read for the submission. */
        void done();
    }

    private ReadProgressReporter() {}

    /** Sets who watches the reads on this thread and on those that it starts; null for nobody. */
    public static void watchWith(@Nullable Listener watcher) {
        WATCHER.set(watcher);
    }

    static InputStream ofBytes(InputStream in, String file, long size) {
        Listener watcher = WATCHER.get();
        if (watcher == null) {
            return in;
        }
        return new ProxyInputStream(in) {
            private long read;

            @Override
            protected void afterRead(int count) {
                read += Math.max(0, count);
                watcher.atByte(file, read, size);
            }
        };
    }

    static LongConsumer ofRows(String file) {
        Listener watcher = WATCHER.get();
        return watcher == null ? row -> {} : row -> watcher.atRow(file, row);
    }

    static void done() {
        Optional.ofNullable(WATCHER.get()).ifPresent(Listener::done);
    }
}
