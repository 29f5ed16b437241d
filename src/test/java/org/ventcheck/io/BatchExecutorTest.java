package org.ventcheck.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchExecutorTest {
    private static final long NO_BUDGET = Long.MAX_VALUE;

    private static List<Path> numbered(int count) {
        return IntStream.range(0, count).mapToObj(i -> Path.of("" + i)).toList();
    }

    @Test
    void resultsComeInTheOrderOfTheFilesThoughTheFirstEndsLast() throws IOException {
        CountDownLatch others = new CountDownLatch(5);
        List<Path> seen = new ArrayList<>();
        Function<Path, Path> work = file -> {
            if (file.toString().equals("0")) {
                assertThat(reached(others)).as("the others ran meanwhile").isTrue();
            }
            others.countDown();
            return file;
        };

        BatchExecutor.run(numbered(6), work, seen::add, 2, NO_BUDGET);

        assertThat(seen).isEqualTo(numbered(6));
    }

    @Test
    void workRunsOnlyALittleAheadOfTheSink() throws IOException {
        assertThat(mostUnderWay(numbered(2000), NO_BUDGET)).isBetween(1, 3 * 8);
    }

    @Test
    void largeFilesAreWorkedOnOneAtATime(@TempDir Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            files.add(Files.write(folder.resolve("f" + i), new byte[600]));
        }

        assertThat(mostUnderWay(files, 1000)).isEqualTo(1);
        assertThat(mostUnderWay(files, 500)).isEqualTo(1);
    }

    @Test
    void theFirstFailureComesOutAfterTheResultsBeforeIt() {
        List<Path> seen = new ArrayList<>();
        Function<Path, Path> work = file -> {
            if (Integer.parseInt(file.toString()) >= 7) {
                throw new IllegalArgumentException("file " + file);
            }
            return file;
        };

        assertThatThrownBy(() -> BatchExecutor.run(numbered(100), work, seen::add, 4, NO_BUDGET))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("file 7");
        assertThat(seen).isEqualTo(numbered(7));
    }

    @Test
    void aSinkThatFailsStopsTheWork() {
        AtomicInteger started = new AtomicInteger();
        BatchExecutor.Sink<Integer> full = result -> {
            throw new IOException("disk full");
        };

        assertThatThrownBy(
                        () -> BatchExecutor.run(numbered(1000), file -> started.incrementAndGet(), full, 2, NO_BUDGET))
                .hasMessage("disk full");
        assertThat(started.get()).isLessThanOrEqualTo(2 * 8);
    }

    private static int mostUnderWay(List<Path> files, long budget) throws IOException {
        AtomicInteger underWay = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        BatchExecutor.run(
                files,
                file -> most.accumulateAndGet(underWay.incrementAndGet(), Math::max),
                result -> underWay.decrementAndGet(),
                3,
                budget);
        return most.get();
    }

    private static boolean reached(CountDownLatch latch) {
        try {
            return latch.await(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
