package org.ventcheck.engine;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.List;
import java.util.Objects;
import org.ventcheck.engine.compile.Watchdog;
import org.ventcheck.engine.diagnose.JavaErrorMessages;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Problem;

/** Detects a full heap, and holds the messages that report it. */
public final class HeapExhaustion {

    public static final String MESSAGE = "Java ran out of memory";

    /** Suggests twice the current limit, rounded up to whole gigabytes. */
    public static final String REMEDY = "raise the heap limit, as with VENTCHECK_OPTS=-Xmx"
            + ((Runtime.getRuntime().maxMemory() >> 29) + 1) + "g";

    static final String FILE_MESSAGE = "the file, with its register if it has one, needs more memory than Java has";

    /** Beyond the old generation, which is two thirds of the heap, every collection is a full one. */
    private static final double FULL = 0.7;

    private HeapExhaustion() {}

    /** Whether {@code thrown} is an {@link OutOfMemoryError}, or wraps one. */
    public static boolean isCauseOf(Throwable thrown) {
        return JavaErrorMessages.rootOf(thrown) instanceof OutOfMemoryError;
    }

    /**
     * For a caller that stores its result, which must not depend on the heap limit.
     *
     * @throws BadInputException if {@code problems} report a full heap rather than an error in the file
     */
    public static void throwIfReported(List<Problem> problems) {
        if (problems.stream().anyMatch(problem -> problem.message().equals(FILE_MESSAGE))) {
            throw new BadInputException(problems);
        }
    }

    /** Before it gives up, Java spends so long on a full heap that the rule in hand seems never to return. */
    static boolean ranOut(Throwable thrown, Watchdog watchdog) {
        return isCauseOf(thrown) || (watchdog.isOverdue() && wasFull());
    }

    private static boolean wasFull() {
        long kept = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .map(MemoryPoolMXBean::getCollectionUsage)
                .filter(Objects::nonNull)
                .mapToLong(MemoryUsage::getUsed)
                .sum();
        return kept > FULL * Runtime.getRuntime().maxMemory();
    }
}
