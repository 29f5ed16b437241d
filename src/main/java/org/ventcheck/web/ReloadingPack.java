package org.ventcheck.web;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Checker;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.PackKind;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.pack.load.PackFiles;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;

/**
 * The packs that the server was started with, as they stand on disk and ready to run. A change to their files, or to
 * those of a folder that they extend, takes effect within a second.
 */
final class ReloadingPack {
    private static final long RECHECK_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final Location WITH = Location.wholeFile("with");

    private final Path folder;
    private final List<Path> dutyFolders;
    private final boolean edited;
    private final Map<List<String>, Checker> checkersByDutyIds = new HashMap<>();
    private final Map<Path, PackFiles> loadedFiles = new HashMap<>();
    private @Nullable Checker defaultChecker;
    private @Nullable List<Pack> builtIn;
    private long checkedAtNanos;

    /**
     * A method, with the packs of duties that judge unless a request names others.
     *
     * @param edited whether the first pack is being edited; it may then be a pack of duties or an estimating one too
     */
    ReloadingPack(Path folder, List<Path> dutyFolders, boolean edited) {
        this.edited = edited;
        this.folder = folder;
        this.dutyFolders = List.copyOf(dutyFolders);
    }

    Path folder() {
        return folder;
    }

    /**
     * The checker for the server's own packs. A request calls this once, so that its whole response has the same rules.
     *
     * @throws FaultyPackException while the files on disk do not load; stale rules never answer in their place
     */
    synchronized Checker checker() {
        if (System.nanoTime() - checkedAtNanos > RECHECK_NANOS) {
            if (!loadedFiles.values().stream().allMatch(ReloadingPack::isUnchanged)) {
                defaultChecker = null;
            }
            checkedAtNanos = System.nanoTime();
        }
        if (defaultChecker == null) {
            checkersByDutyIds.clear();
            loadedFiles.clear();
            Pack first = load(folder);
            Checker method = createMethodChecker(first);
            defaultChecker = method.with(listDuties(first));
            checkersByDutyIds.put(List.of(), method);
        }
        return defaultChecker;
    }

    /**
     * Verifies that the server could check files with {@code first} in place of its first pack.
     *
     * @throws FaultyPackException if the pack cannot check files
     * @throws BadInputException if it is incompatible with the server's packs of duties
     */
    void requireUsable(Pack first) {
        createMethodChecker(first).with(listDuties(first));
    }

    /** The server's packs of duties, less the one that is given. */
    synchronized List<Pack> listOtherDuties(Pack first) {
        return dutyFolders.stream()
                .map(this::load)
                .filter(each -> !(first.is(PackKind.DUTIES) && each.id().equals(first.id())))
                .toList();
    }

    private List<Pack> listDuties(Pack first) {
        return Stream.concat(Stream.of(first).filter(pack -> pack.is(PackKind.DUTIES)), listOtherDuties(first).stream())
                .toList();
    }

    private Checker createMethodChecker(Pack first) {
        boolean noMethod = first.is(PackKind.DUTIES) || first.is(PackKind.ESTIMATE);
        return new Checker(edited && noMethod ? first.used().orElseGet(() -> Checker.pack(null)) : first);
    }

    /**
     * The method with just these packs of duties. A request can name only the server's own and the built-in ones, and
     * never a folder, as rules are code.
     *
     * @throws BadInputException for any other name
     */
    synchronized Checker checker(List<String> dutyIds) {
        List<Pack> given = checker().pack().further();
        List<String> ids = dutyIds.stream()
                .map(String::strip)
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
        Checker known = checkersByDutyIds.get(ids);
        if (known == null) {
            known = Objects.requireNonNull(checkersByDutyIds.get(List.<String>of()))
                    .with(ids.stream()
                            .map(id -> given.stream()
                                    .filter(pack -> pack.id().equals(id))
                                    .findFirst()
                                    .orElseGet(() -> BuiltInPacks.named(id, WITH)))
                            .toList());
            checkersByDutyIds.put(ids, known);
        }
        return known;
    }

    /** The packs of duties that a request may name: the server's own, and then the built-in ones that fit its method. */
    synchronized List<Pack> listOfferedPacks() {
        if (builtIn == null) {
            builtIn = BuiltInPacks.duties();
        }
        Pack method = checker().pack();
        Map<String, Pack> packs = new LinkedHashMap<>();
        method.further().forEach(pack -> packs.put(pack.id(), pack));
        builtIn.stream()
                .filter(pack ->
                        pack.used().map(used -> method.includes(used.id())).orElse(true))
                .forEach(pack -> packs.putIfAbsent(pack.id(), pack));
        return List.copyOf(packs.values());
    }

    private Pack load(Path packFolder) {
        return PackLoader.load(read(packFolder), this::read);
    }

    private PackFiles read(Path packFolder) {
        return loadedFiles.computeIfAbsent(packFolder, PackFiles::read);
    }

    private static boolean isUnchanged(PackFiles files) {
        try {
            return PackFiles.read(files.folder()).equals(files);
        } catch (FaultyPackException e) {
            return false;
        }
    }

    /** Whether the pack loads and judges facilities. */
    boolean canCheck() {
        try {
            checker();
            return true;
        } catch (FaultyPackException | BadInputException e) {
            return false;
        }
    }

    /** Changes the folder while no request can read it, so that none sees half a change. */
    synchronized void change(Runnable change) {
        checkedAtNanos = System.nanoTime() - RECHECK_NANOS - 1;
        change.run();
    }
}
