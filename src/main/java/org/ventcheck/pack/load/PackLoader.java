package org.ventcheck.pack.load;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.pack.CatalogueEntry;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.Layer;
import org.ventcheck.pack.Manifest;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.PackKind;
import org.ventcheck.pack.YearRange;
import org.ventcheck.pack.lint.Lint;
import org.ventcheck.pack.migration.PackMigration;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problem;
import org.ventcheck.problem.Problems;

/** Loads a pack with those that it extends and uses, and lints the whole. */
public final class PackLoader {
    /** The default parent of a pack of duties, which defines the gases, the standard sections and the facts' phrases. */
    private static final String COMMON_PACK = "common";

    private final Function<Path, PackFiles> directoryReader;
    private final Problems problems = new Problems();
    private final Map<Path, PackCache> caches = new HashMap<>();
    private final Map<Path, PackMigration.Result> migrations = new HashMap<>();

    private PackLoader(Function<Path, PackFiles> directoryReader) {
        this.directoryReader = directoryReader;
    }

    /**
     * Loads the pack in {@code directory}.
     *
     * @throws FaultyPackException with every error that was found
     */
    public static Pack load(Path directory) {
        PackLoader loader = new PackLoader(PackFiles::read);
        Pack pack = loader.loadPack(PackFiles.read(directory), null);
        loader.caches.values().forEach(PackCache::keep);

        return pack;
    }

    /** Loads a pack from texts, which need not have been saved. */
    public static Pack load(PackFiles files) {
        return load(files, PackFiles::read);
    }

    /** The same, with the texts of every other pack that it names, built in or not, from {@code directoryReader}. */
    public static Pack load(PackFiles files, Function<Path, PackFiles> directoryReader) {
        return new PackLoader(directoryReader).loadPack(files, null);
    }

    /**
     * The texts that {@code files} are loaded as; empty if they have the current format.
     *
     * @throws FaultyPackException if the pack does not load
     */
    public static Optional<PackMigration.Result> migrate(PackFiles files) {
        PackLoader loader = new PackLoader(PackFiles::read);
        loader.loadPack(files, null);
        return Optional.ofNullable(loader.migrations.get(files.folder()));
    }

    /**
     * A built-in pack by its id, or else the pack in the folder of that name.
     *
     * @throws BadInputException if there is neither
     */
    public static Pack find(String name, Location where, PackKind expectedKind) {
        String id = Names.match(name, BuiltInPacks.ids());
        if (id != null) {
            return load(BuiltInPacks.locate(Path.of(id)));
        }
        if (name.isBlank() || !new File(name).isDirectory()) {
            List<String> known = BuiltInPacks.ids().stream()
                    .map(BuiltInPacks::load)
                    .filter(pack -> expectedKind == PackKind.DUTIES ? pack.is(expectedKind) : pack.hasMethods())
                    .map(Pack::id)
                    .toList();
            throw new BadInputException(
                    where,
                    Names.quote(name) + " is neither a built-in pack nor a folder",
                    known.isEmpty() ? "name the folder of a pack" : Names.suggest(name, known));
        }
        return load(Path.of(name));
    }

    /** A pack that is loaded because {@code user} uses it must be a method, which also rules out cycles of uses. */
    private Pack loadPack(PackFiles files, @Nullable Manifest user) {
        Pack chain = loadChain(files);
        if (user != null && !chain.is(PackKind.METHOD)) {
            throw createFailure(
                    user.locate("uses"),
                    "the pack " + chain.id() + " is no method, so it has no outcomes to use",
                    "write uses: " + BuiltInPacks.DEFAULT);
        }
        Pack used = chain.findNearestLayer(manifest -> manifest.uses() != null)
                .map(layer -> loadUsed(chain, layer))
                .orElse(null);
        List<Pack> estimating = chain.findNearestLayer(
                        manifest -> !manifest.estimates().isEmpty())
                .map(layer -> loadEstimating(chain, layer))
                .orElse(List.of());
        return lint(new Pack(chain.layers(), used, estimating), files);
    }

    private Pack loadUsed(Pack chain, Layer layer) {
        Manifest manifest = layer.manifest();
        Location location = manifest.locate("uses");
        if (!chain.is(PackKind.DUTIES)) {
            throw createFailure(
                    location, "only a pack of duties uses another", "add kind: duties, or write extends: instead");
        }
        return loadPack(readNamed(String.valueOf(manifest.uses()), layer, location), manifest);
    }

    /** None of them is a pack of duties, so they form no cycle. */
    private List<Pack> loadEstimating(Pack chain, Layer layer) {
        Location location = layer.manifest().locate("estimates");
        if (!chain.is(PackKind.DUTIES)) {
            throw createFailure(
                    location, "only a pack of duties takes the figures of others", "add kind: duties, or remove this");
        }
        List<Pack> packs = new ArrayList<>();
        for (String name : layer.manifest().estimates()) {
            PackFiles files = readNamed(name, layer, location);
            Pack pack = loadChain(files);
            if (!pack.is(PackKind.ESTIMATE)) {
                throw createFailure(
                        location, "the pack " + pack.id() + " does not estimate", "name an estimating pack");
            }
            packs.add(lint(pack, files));
        }
        return packs;
    }

    private Pack lint(Pack pack, PackFiles files) {
        List<Problem> warnings = new ArrayList<>(pack.findVersionMismatches());
        if (!getCache(files).passedLint(pack)) {
            Lint.Result result = Lint.check(pack, BuiltInPacks.contains(files.folder()));
            if (!result.errors().isEmpty()) {
                throw new FaultyPackException(result.errors());
            } else if (result.warnings().isEmpty()) {
                getCache(files).notePassedLint(pack);
            }
            warnings.addAll(result.warnings());
        }
        return pack.withWarnings(warnings);
    }

    private Pack loadChain(PackFiles files) {
        List<Layer> layers = readChain(files, List.of()).stream()
                .map(PackMigration.Input::layer)
                .collect(Collectors.toCollection(ArrayList::new));
        if (!layers.get(0).folder().equals(BuiltInPacks.root().resolve(COMMON_PACK))) {
            layers.set(0, addCommonPhrases(layers.get(0)));
        }
        FaultyPackException.throwIfAny(problems);
        return new Pack(layers);
    }

    /** Parses {@code files} and their ancestors, root first, and migrates each pack of an earlier format in memory. */
    private List<PackMigration.Input> readChain(PackFiles files, List<Path> descendants) {
        Problems parseErrors = new Problems();
        Layer layer = LayerReader.read(files, getCache(files), parseErrors);
        Manifest manifest = layer.manifest();
        boolean migrating = PackMigration.accepts(manifest);
        if (!migrating && manifest.format() != Manifest.FORMAT) {
            throw createFailure(
                    manifest.locate("format"),
                    "the pack has format " + manifest.format() + ", but this release reads formats up to "
                            + Manifest.FORMAT,
                    "upgrade Ventcheck, or correct the number");
        }
        List<PackMigration.Input> chain = new ArrayList<>();
        String parentName =
                manifest.parent() == null && manifest.kind() == PackKind.DUTIES ? COMMON_PACK : manifest.parent();
        if (parentName != null) {
            PackFiles parent = readNamed(parentName, layer, manifest.locate("extends"));
            List<Path> visited = Stream.concat(descendants.stream(), Stream.of(files.folder()))
                    .toList();
            if (visited.stream().anyMatch(directory -> BuiltInPacks.isSame(directory, parent.folder()))) {
                throw createFailure(
                        manifest.locate("extends"), "the packs extend each other in a circle", "remove this 'extends'");
            }
            chain.addAll(readChain(parent, visited));
        }
        PackMigration.Input pack = new PackMigration.Input(files.texts(), layer, BuiltInPacks.contains(files.folder()));
        if (migrating) {
            PackMigration.Result result = PackMigration.migrate(pack, chain);
            migrations.put(files.folder(), result);
            PackFiles migrated = new PackFiles(files.folder(), result.texts());
            pack = new PackMigration.Input(
                    result.texts(),
                    LayerReader.read(migrated, layer.sha256(), getCache(files), problems),
                    pack.builtIn());
        } else {
            problems.addAll(parseErrors.list());
        }
        chain.add(pack);
        return chain;
    }

    private PackCache getCache(PackFiles files) {
        return caches.computeIfAbsent(files.folder(), PackCache::of);
    }

    /** The facts need their phrases under a pack that extends nothing, too. The pack's own override them. */
    private Layer addCommonPhrases(Layer root) {
        List<String> overridden = root.findEntries(LayerReader.PHRASES)
                .filter(entry -> entry.years().from() == YearRange.ALWAYS.from())
                .map(CatalogueEntry::id)
                .toList();
        PackFiles common = directoryReader.apply(BuiltInPacks.root().resolve(COMMON_PACK));
        Stream<CatalogueEntry> phrases = LayerReader.read(common, getCache(common), problems)
                .findEntries(LayerReader.PHRASES)
                .filter(entry -> !overridden.contains(entry.id()));
        return new Layer(
                root.folder(),
                root.manifest(),
                Stream.concat(phrases, root.catalogue().stream()).toList(),
                root.parameters(),
                root.ruleFiles(),
                root.sha256());
    }

    /** A name with a slash or a leading dot is a path from the pack's own directory. Any other is a built-in pack's id. */
    private PackFiles readNamed(String name, Layer from, Location location) {
        String path = name.replace('\\', '/');
        if (!path.contains("/") && !path.startsWith(".")) {
            Path directory = BuiltInPacks.find(name);
            if (directory == null) {
                boolean isSibling = new File(from.folder() + "/../" + name, PackFiles.MANIFEST).isFile();
                throw createFailure(
                        location,
                        "unknown built-in pack " + Names.quote(name),
                        isSibling ? "write ../" + name + " for the pack in that folder" : BuiltInPacks.suggest(name));
            }
            return directoryReader.apply(directory);
        } else if (path.matches("/.*|[A-Za-z]:.*")) {
            throw createFailure(
                    location,
                    "a pack must work wherever it is copied to, so this path cannot be absolute",
                    "write it from this pack's folder, as in ../base");
        }
        try {
            return directoryReader.apply(resolveRelative(from.folder(), path));
        } catch (FaultyPackException | InvalidPathException | IOException e) {
            throw createFailure(
                    location,
                    "there is no readable pack at " + Names.quote(name),
                    "write the path from this pack's folder to one that has a pack.yaml, as in ../base");
        }
    }

    /** Resolves {@code path} against the real {@code directory}. The result keeps the user's spelling unless a link makes that another file. */
    private static Path resolveRelative(Path directory, String path) throws IOException {
        Path lexical = directory.resolve(path).normalize();
        if (!Files.isDirectory(directory)) {
            return lexical;
        }
        Path real = directory.toRealPath().resolve(path).normalize();
        return BuiltInPacks.isSame(lexical, real) ? lexical : real;
    }

    private FaultyPackException createFailure(Location location, String message, String remedy) {
        problems.add(location, message, remedy);
        return new FaultyPackException(problems.list());
    }
}
