package org.ventcheck.pack.load;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.PackKind;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;

/** Finds the packs that come with Ventcheck: the folder {@code rules} of the checkout or installation. */
public final class BuiltInPacks {
    /** The pack that is used unless the user names another. */
    public static final String DEFAULT = "no-m1771";

    /** The jar's own copy of the folder, for a program that has Ventcheck as a library and no installation. */
    public static final String IN_JAR = "ventcheck-packs";

    private static @Nullable Path root;

    private BuiltInPacks() {}

    /** The folder that holds them. The jar or class folder lies one level below the installation's top. */
    public static synchronized Path root() {
        if (root == null) {
            try {
                Path code = Path.of(BuiltInPacks.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI());
                Path installed = code.resolve("../../rules").normalize();
                root = Files.isDirectory(installed.resolve(DEFAULT)) || Files.isDirectory(code)
                        ? installed
                        : FileSystems.newFileSystem(code).getPath(IN_JAR);
            } catch (URISyntaxException | IOException e) {
                throw new IllegalStateException("Ventcheck's own jar cannot be opened", e);
            }
        }
        return root;
    }

    static boolean contains(Path directory) {
        return directory.startsWith(root());
    }

    /** The folder of the pack with this id, or null. */
    public static @Nullable Path find(String id) {
        return ids().contains(id) ? root().resolve(id) : null;
    }

    /**
     * The folder of the built-in pack of this name, or else the folder that the user named.
     *
     * @throws BadInputException if the name could mean either. Rules are code, and a folder that came with the
     *     submissions must not be run in place of ours; nor must the user's own copy be passed over in silence
     */
    public static Path locate(Path named) {
        Path builtIn = find(named.toString());
        if (builtIn == null) {
            return named;
        }
        if (Files.exists(named.resolve(PackFiles.MANIFEST)) && !isSame(named, builtIn)) {
            throw new BadInputException(
                    Location.wholeFile(named.toString()),
                    "this names both a built-in pack and a pack in the current folder",
                    "write ./" + named + " for the one here, or run from another folder for the built-in one");
        }
        return builtIn;
    }

    static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }

    /** A remedy for an unknown id. People leave out a pack's country or year, as in {@code m1771} or {@code emep}. */
    public static String suggest(String typed) {
        List<String> holding =
                ids().stream().filter(id -> id.contains(Names.fold(typed))).toList();
        return holding.size() == 1
                ? "did you mean " + Names.quote(holding.get(0)) + "?"
                : Names.suggest(typed, holding.isEmpty() ? ids() : holding);
    }

    public static Pack load(String id) {
        return PackLoader.load(root().resolve(id));
    }

    /**
     * The pack of an id that a user gave. No folder is ever taken for one.
     *
     * @throws BadInputException if there is none
     */
    public static Pack named(String id, Location where) {
        if (find(id) == null) {
            throw new BadInputException(where, "unknown built-in pack " + Names.quote(id), suggest(id));
        }
        return load(id);
    }

    /** The packs that say they are of duties.  */
    public static List<Pack> duties() {
        return ids().stream()
                .map(id -> LayerReader.read(PackFiles.read(root().resolve(id)), new Problems())
                        .manifest())
                .filter(manifest -> manifest.kind() == PackKind.DUTIES)
                .map(manifest -> load(manifest.id()))
                .toList();
    }

    public static List<String> ids() {
        try (Stream<Path> folders = Files.list(root())) {
            return folders.filter(folder -> Files.isRegularFile(folder.resolve(PackFiles.MANIFEST)))
                    .map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new FaultyPackException(
                    Location.wholeFile(root().toString()),
                    "the built-in packs cannot be read",
                    "install Ventcheck again");
        }
    }
}
