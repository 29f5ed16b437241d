package org.ventcheck.casebook;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.Ledger;
import org.ventcheck.casebook.store.CorruptCasebookException;
import org.ventcheck.casebook.store.EventStore;
import org.ventcheck.check.Checker;
import org.ventcheck.io.Sha256;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.pack.load.PackFiles;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;

/** Stores packs in a book with all that they build on, and loads them from there alone. */
final class StoredPackRepository {
    /** Where faults say that a stored pack of the user's own lies. It is no folder, and is never read. */
    private static final Path STORED = Path.of("(casebook)");

    private final RuleTrust trust;
    private final Location book;
    private final Map<Event.RulesSet, Checker> checkers = new ConcurrentHashMap<>();

    /** What came from this program's own command line is trusted, even where nothing can be remembered. */
    private final Set<Event.StoredLayer> commandLineLayers = ConcurrentHashMap.newKeySet();

    StoredPackRepository(RuleTrust trust, Location book) {
        this.trust = trust;
        this.book = book;
    }

    /** The packs to judge by: those that are given, which it stores, and else the book's own or the default. */
    Event.RulesSet choose(Ledger ledger, @Nullable Pack method, @Nullable List<Pack> duties) {
        List<Event.StoredPack> storedPacks =
                ledger.rules().map(Event.RulesSet::packs).orElse(List.of());
        List<Event.StoredPack> packs = new ArrayList<>();
        if (method == null && !storedPacks.isEmpty()) {
            packs.add(storedPacks.get(0));
        } else {
            packs.add(store(ledger.chain(), method == null ? Checker.pack(null) : method));
        }
        if (duties == null) {
            storedPacks.stream().skip(1).forEach(packs::add);
        } else {
            duties.stream().map(pack -> store(ledger.chain(), pack)).distinct().forEach(packs::add);
        }
        return new Event.RulesSet(List.copyOf(packs));
    }

    /** The pack is loaded once more, so that just those folders are stored which loading it asks for. */
    private Event.StoredPack store(EventStore store, Pack given) {
        Map<Path, PackFiles> folders = new LinkedHashMap<>();
        Function<Path, PackFiles> directoryReader = folder -> folders.computeIfAbsent(folder, PackFiles::read);
        Pack pack = PackLoader.load(directoryReader.apply(given.top().folder()), directoryReader);
        Path top = pack.top().folder().toAbsolutePath().normalize();
        List<Event.StoredLayer> layers = new ArrayList<>();
        for (PackFiles files : folders.values()) {
            Path folder = files.folder().toAbsolutePath().normalize();
            Map<String, String> hashes = new TreeMap<>();
            files.texts().forEach((name, text) -> hashes.put(name, store.keep(text.getBytes(StandardCharsets.UTF_8))));
            layers.add(new Event.StoredLayer(
                    String.valueOf(folder.getFileName()),
                    files.folder().startsWith(BuiltInPacks.root()) ? null : Location.nameOf(top.relativize(folder)),
                    hashes));
        }
        layers.forEach(RuleTrust::remember);
        commandLineLayers.addAll(layers);
        return new Event.StoredPack(pack.id(), pack.version(), pack.sha256(), List.copyOf(layers));
    }

    /** The hash of each file of a pack's folder, as it would be stored. */
    static Map<String, String> hashFiles(Path folder) {
        Map<String, String> files = new TreeMap<>();
        PackFiles.read(folder).texts().forEach((name, text) -> files.put(name, Sha256.of(text)));
        return files;
    }

    /** The ids of the built-in packs of which the installation now has another copy. */
    List<String> listOutdatedPacks(Event.RulesSet rules) {
        return rules.packs().stream()
                .flatMap(pack -> pack.layers().stream())
                .filter(layer -> {
                    Path folder = layer.place() == null ? BuiltInPacks.find(layer.folder()) : null;
                    return folder != null && !hashFiles(folder).equals(layer.files());
                })
                .map(Event.StoredLayer::folder)
                .distinct()
                .toList();
    }

    /**
     * The rules in force, ready to run.
     *
     * @throws BadInputException if there are none, or they are not trusted
     */
    Checker checker(Ledger ledger) {
        Event.RulesSet rules = ledger.rules()
                .orElseThrow(() -> new BadInputException(book, "the casebook is empty", "receive some files first"));
        return checkers.computeIfAbsent(rules, any -> {
            rules.packs().stream()
                    .flatMap(pack -> pack.layers().stream())
                    .filter(layer -> !commandLineLayers.contains(layer) && !trust.allows(layer))
                    .findFirst()
                    .ifPresent(layer -> {
                        throw new BadInputException(
                                book,
                                "the book judges by its own copy of the pack " + Names.quote(layer.folder())
                                        + ", whose rules this installation does not have",
                                "rules are code that runs with your rights; if you trust whoever made this book,"
                                        + " add --trust-rules");
                    });
            List<Pack> packs = packs(ledger.chain(), rules);
            return new Checker(packs.get(0)).with(packs.subList(1, packs.size()));
        });
    }

    /** Reads the stored packs, the method first. Nothing is compiled or run. */
    List<Pack> packs(EventStore store, Event.RulesSet rules) {
        return rules.packs().stream().map(pack -> load(store, pack)).toList();
    }

    private static Pack load(EventStore store, Event.StoredPack pack) {
        Event.StoredLayer own = pack.layers().get(0);
        Path top = own.place() == null ? BuiltInPacks.root().resolve(own.folder()) : STORED.resolve(own.folder());
        return PackLoader.load(files(store, own, top), folder -> files(store, findLayer(folder, top, pack), folder));
    }

    private static Event.StoredLayer findLayer(Path folder, Path top, Event.StoredPack pack) {
        // A pack that was reached through a symbolic link is stored at its real path, and is found by its name.
        return Stream.concat(
                        pack.layers().stream()
                                .filter(layer -> layer.place() != null
                                        && top.resolve(layer.place())
                                                .normalize()
                                                .equals(folder)),
                        pack.layers().stream()
                                .filter(layer -> folder.endsWith(layer.folder()))
                                .sorted(Comparator.comparing(
                                        layer -> (layer.place() == null) != folder.startsWith(BuiltInPacks.root()))))
                .findFirst()
                .orElseThrow(() -> new CorruptCasebookException(
                        "the stored pack " + pack.id() + " lacks " + folder.getFileName() + ", which it builds on"));
    }

    private static PackFiles files(EventStore store, Event.StoredLayer layer, Path folder) {
        SortedMap<String, String> texts = new TreeMap<>();
        layer.files().forEach((name, hash) -> texts.put(name, new String(store.file(hash), StandardCharsets.UTF_8)));
        return new PackFiles(folder, Collections.unmodifiableSortedMap(texts));
    }
}
