package org.ventcheck.engine.compile;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * Stops a rule that does not return. One thread looks at every run in progress. Where no rule has begun to fire for the
 * time allowed, it interrupts the run's thread, and the checks that {@link LoopCheckInjector} put into the rules throw.
 */
public final class Watchdog implements AutoCloseable {
    /** The system property that sets the seconds allowed. */
    public static final String PROPERTY = "ventcheck.rule-seconds";

    private static final int DEFAULT_SECONDS = 10;
    private static final int LOOKS_A_SECOND = 4;
    private static final Map<Thread, Watchdog> WATCHED = new ConcurrentHashMap<>();
    private static final AtomicInteger OVERDUE = new AtomicInteger();

    static {
        Thread looker = new Thread(Watchdog::patrol, "ventcheck-watchdog");
        looker.setDaemon(true);
        looker.start();
    }

    private final Thread thread = Thread.currentThread();
    private final int seconds;
    private volatile boolean progressed;
    private volatile boolean overdue;
    private int idleLooks;
    private boolean closed;

    /** Thrown into a rule that is overdue. It is an error, so that a rule's {@code catch (Exception e)} lets it by. */
    public static final class RuleTimeoutError extends Error {}

    private Watchdog(int seconds) {
        this.seconds = seconds;
    }

    /** Watches the calling thread until it is closed. */
    public static Watchdog start() {
        return start(Math.max(1, Integer.getInteger(PROPERTY, DEFAULT_SECONDS)));
    }

    public static Watchdog start(int seconds) {
        Watchdog watchdog = new Watchdog(seconds);
        WATCHED.put(watchdog.thread, watchdog);
        return watchdog;
    }

    /** Called by compiled rules. */
    public static void check() {
        if (OVERDUE.get() > 0) {
            Watchdog own = WATCHED.get(Thread.currentThread());
            if (own != null && own.overdue) {
                throw new RuleTimeoutError();
            }
        }
    }

    public void progress() {
        progressed = true;
    }

    public boolean isOverdue() {
        return overdue;
    }

    public int seconds() {
        return seconds;
    }

    /** Looks are counted rather than time read, so a machine that sleeps or stalls stops no rule. */
    private static void patrol() {
        while (true) {
            LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1) / LOOKS_A_SECOND);
            try {
                WATCHED.values().forEach(Watchdog::look);
            } catch (OutOfMemoryError e) {
                // The run that filled the heap fails by itself, and later runs must still be watched.
            }
        }
    }

    private synchronized void look() {
        idleLooks = progressed ? 0 : idleLooks + 1;
        progressed = false;
        if (!closed && idleLooks > seconds * LOOKS_A_SECOND) {
            if (!overdue) {
                overdue = true;
                OVERDUE.incrementAndGet();
            }
            thread.interrupt();
        }
    }

    @Override
    public synchronized void close() {
        boolean open = !closed;
        closed = true;
        WATCHED.remove(thread, this);
        if (open && overdue) {
            OVERDUE.decrementAndGet();
            // The interrupt was ours, and the thread has other work to go back to.
            Thread.interrupted();
        }
    }
}
