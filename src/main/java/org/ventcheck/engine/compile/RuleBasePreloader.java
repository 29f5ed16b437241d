package org.ventcheck.engine.compile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.ventcheck.io.BinaryCodec;
import org.ventcheck.io.JarResources;
import org.ventcheck.io.UserCache;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.load.PackCache;

/**
 * Builds a rule base on a thread of its own, while the command line and the pack are still being read. It goes by a guess,
 * which the build wrote down for the default pack, and the last run for any other. The base is used only for the very same
 * classes and rules, and a wrong guess has still loaded Drools.
 */
public final class RuleBasePreloader implements Runnable {
    private static final String IN_JAR = "org/ventcheck/engine/compile/head-start.bin";
    private static final String IN_CACHE = "ventcheckstart";

    /** This also sets the log up before the second thread can. */
    private static final Logger LOG = LoggerFactory.getLogger(RuleBasePreloader.class);

    private static volatile @Nullable RuleBasePreloader latest;

    private final @Nullable Path folder;
    private final CompletableFuture<Optional<PreloadedRules>> begun = new CompletableFuture<>();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final AtomicBoolean claimed = new AtomicBoolean();
    private final Thread thread = new Thread(this, "ventcheck-head-start");

    /** A guess whose classes were found, with the fingerprint of the pack that it was made for. */
    private record PreloadedRules(String pack, List<String> packages, Set<String> rules, RuleBaseCache bases) {}

    private RuleBasePreloader(@Nullable Path folder) {
        this.folder = folder == null ? null : folder.toAbsolutePath().normalize();
    }

    /** Returns at once. It takes the folder of the pack that the run is likely to use, or null for the default one. */
    public static void begin(@Nullable Path folder) {
        await();
        RuleBasePreloader start = new RuleBasePreloader(folder);
        latest = start;
        start.thread.setDaemon(true);
        start.thread.start();
    }

    @Override
    public void run() {
        try {
            PreloadedRules guess = folder == null ? null : read(cached(folder));
            if (guess == null) {
                guess = read(JarResources.find(IN_JAR));
            }
            begun.complete(Optional.ofNullable(guess));
            if (guess != null) {
                guess.bases().sessions(guess.rules()).newKieSession().dispose();
            }
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            LOG.debug("No head start", e);
        } finally {
            begun.complete(Optional.empty());
            ended.complete(true);
        }
    }

    private static byte @Nullable [] cached(Path folder) {
        UserCache cache = UserCache.of(IN_CACHE);
        return cache == null ? null : cache.get(PackCache.key(folder));
    }

    private static @Nullable PreloadedRules read(byte @Nullable [] guess) {
        if (guess == null) {
            return null;
        }
        BinaryCodec.Decoder in = new BinaryCodec.Decoder(guess);
        String pack = in.text();
        RuleClasses classes = RuleClasses.find(in.texts());
        return classes == null
                ? null
                : new PreloadedRules(pack, classes.packages(), new HashSet<>(in.texts()), new RuleBaseCache(classes));
    }

    private static byte[] guess(Pack pack, List<String> packages) {
        BinaryCodec.Encoder out = new BinaryCodec.Encoder();
        out.text(pack.sha256());
        out.texts(packages);
        out.texts(new TreeSet<>(pack.latest().getRuleNames(pack.stages())));
        return out.bytes();
    }

    /**
     * The bases that were begun for this pack's classes, if nobody has them yet, or else new ones.
     *
     * @throws FaultyPackException if its rules do not compile
     */
    public static RuleBaseCache basesOf(Pack pack) {
        RuleBasePreloader start = latest;
        if (start == null) {
            return new RuleBaseCache(RuleClasses.load(pack));
        }
        PreloadedRules guess = start.begun.join().orElse(null);
        List<String> packages = RuleClasses.packagesOf(pack, RuleClasses.build());
        RuleBaseCache bases =
                guess != null && guess.packages().equals(packages) && start.claimed.compareAndSet(false, true)
                        ? guess.bases()
                        : new RuleBaseCache(RuleClasses.load(pack));
        Path folder = pack.top().folder().toAbsolutePath().normalize();
        UserCache cache = folder.equals(start.folder) ? UserCache.of(IN_CACHE) : null;
        if (cache != null && (guess == null || !guess.pack().equals(pack.sha256()))) {
            cache.put(PackCache.key(folder), guess(pack, packages));
        }
        return bases;
    }

    /** Comes before any other use of Drools, as two threads that initialise its classes at once could lock each other. */
    static void await() {
        RuleBasePreloader start = latest;
        if (start != null && !Thread.currentThread().equals(start.thread)) {
            start.ended.join();
        }
    }

    /** Writes the default pack's guess into a class folder. */
    static void write(Pack pack, RuleClasses rules, Path classes) throws IOException {
        Files.write(classes.resolve(IN_JAR), guess(pack, rules.packages()));
    }
}
