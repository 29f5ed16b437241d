package org.ventcheck.pack.load;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ventcheck.io.BinaryCodec;
import org.ventcheck.io.JarResources;
import org.ventcheck.io.Sha256;
import org.ventcheck.io.UserCache;
import org.ventcheck.pack.Layer;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.RuleFile;
import org.ventcheck.pack.drl.RuleScanner;
import org.ventcheck.pack.drl.StoredRuleFile;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.Node;
import org.ventcheck.tree.TreeCodec;
import org.ventcheck.tree.TreeReader;

/**
 * What has already been done for one pack's folder: each file parsed, the whole hashed, and the pack linted. The build does
 * it for a built-in pack and keeps it in the jar. Any other pack's first run keeps it in the user's cache. Each result lies
 * beside the text that it was made from, so an edited file is read afresh.
 */
public final class PackCache {
    /** Where the results lie among the classes. */
    public static final String FOLDER = "org/ventcheck/pack/load/prepared";

    /** The resource there that tells this build from any other, whose parsers or lint may differ. */
    public static final String BUILD = "build.txt";

    private static final String IN_CACHE = "ventcheckpack";

    private final Path folder;
    private final Map<String, ParsedFile> files = new TreeMap<>();
    private Map<String, String> hashedTexts = Map.of();
    private String sha256 = "";
    private String linted = "";
    private boolean changed;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record ParsedFile(String text, byte[] result) {}

    private PackCache(Path folder, byte @Nullable [] stored) {
        this.folder = folder;
        if (stored != null) {
            BinaryCodec.Decoder in = new BinaryCodec.Decoder(stored);
            sha256 = in.text();
            linted = in.text();
            for (int left = in.number(); left > 0; left--) {
                files.put(in.text(), new ParsedFile(in.text(), in.block()));
            }
        }
    }

    /** What is known of a folder, which may be nothing. It is for one thread. */
    static PackCache of(Path folder) {
        if (BuiltInPacks.contains(folder)) {
            return new PackCache(folder, inJar(folder.getFileName() + ".bin"));
        }
        UserCache cache = UserCache.of(IN_CACHE);
        return new PackCache(folder, cache == null ? null : cache.get(key(folder)));
    }

    /** Names a folder in the cache, for this build alone. */
    public static String key(Path folder) {
        byte[] build = Objects.requireNonNull(inJar(BUILD), "This build is incomplete; run mvn package");
        return Sha256.of(new String(build, StandardCharsets.UTF_8)
                        + folder.toAbsolutePath().normalize())
                .substring(0, 32);
    }

    /** The fingerprint of the files that bear on results. This comes first, as it forgets those that have changed. */
    String sha256(SortedMap<String, String> texts) {
        hashedTexts = texts;
        boolean forgot =
                files.entrySet().removeIf(file -> !file.getValue().text().equals(texts.get(file.getKey())));
        if (forgot || files.size() != texts.size()) {
            StringBuilder all = new StringBuilder();
            texts.forEach(
                    (name, text) -> all.append(name).append('\0').append(text).append('\0'));
            String previous = sha256;
            sha256 = Sha256.of(all.toString());
            changed |= !sha256.equals(previous);
        }
        return sha256;
    }

    /**
     * Reads a YAML file, as {@link TreeReader#yaml} does.
     *
     * @throws BadInputException if there is no tree to be had
     */
    Node yaml(String name, String shown, String text, Problems problems) {
        ParsedFile known = files.get(name);
        return known != null && known.text().equals(text)
                ? TreeCodec.node(new BinaryCodec.Decoder(known.result()), shown)
                : parse(name, text, problems, () -> TreeReader.yaml(text, shown, problems), TreeCodec::write);
    }

    /** Reads a rule file, as {@link RuleScanner#scan} does. */
    RuleFile rules(String name, String shown, String text, Problems problems) {
        ParsedFile known = files.get(name);
        return known != null && known.text().equals(text)
                ? StoredRuleFile.read(new BinaryCodec.Decoder(known.result()), name, shown)
                : parse(
                        name,
                        text,
                        problems,
                        () -> RuleScanner.scan(name, shown, text, problems),
                        StoredRuleFile::write);
    }

    /** Caches neither a file with an error, which must be reported each time, nor a text that differs from the stored one. */
    private <T> T parse(
            String name,
            String text,
            Problems problems,
            Supplier<T> parser,
            BiConsumer<T, BinaryCodec.Encoder> writer) {
        int before = problems.count();
        T parsed = parser.get();
        if (problems.count() == before && text.equals(hashedTexts.get(name))) {
            BinaryCodec.Encoder out = new BinaryCodec.Encoder();
            writer.accept(parsed, out);
            files.put(name, new ParsedFile(text, out.bytes()));
        }
        return parsed;
    }

    /** Whether this very pack, with all that it builds on, passed this build's lint in this folder with no warning. */
    boolean passedLint(Pack pack) {
        return linted.equals(mark(pack));
    }

    void notePassedLint(Pack pack) {
        linted = mark(pack);
        changed = true;
    }

    /**
     * Lint also holds a pack of duties against the method that it uses. The migration depends on which ancestors are
     * built in, so the same texts can make two packs.
     */
    private static String mark(Pack pack) {
        StringBuilder mark = new StringBuilder(pack.sha256());
        for (Layer layer : pack.layers()) {
            mark.append(BuiltInPacks.contains(layer.folder()) ? '+' : '-');
        }
        return mark + pack.used().map(PackCache::mark).orElse("");
    }

    /** Keeps what is new of a user's pack for later runs. The pack must have loaded without a fault. */
    void keep() {
        UserCache cache = changed && !BuiltInPacks.contains(folder) ? UserCache.of(IN_CACHE) : null;
        if (cache != null) {
            cache.put(key(folder), encode());
        }
    }

    /**
     * A step of the build.
     *
     * @param pack what was loaded from the files, and so has no faults
     */
    public static void write(PackFiles files, Pack pack, Path classes) throws IOException {
        PackCache prepared = new PackCache(files.folder(), null);
        LayerReader.read(files, prepared, new Problems());
        prepared.notePassedLint(pack);
        Files.write(classes.resolve(FOLDER).resolve(files.folder().getFileName() + ".bin"), prepared.encode());
    }

    private byte[] encode() {
        BinaryCodec.Encoder out = new BinaryCodec.Encoder();
        out.text(sha256);
        out.text(linted);
        out.number(files.size());
        files.forEach((name, parsed) -> {
            out.text(name);
            out.text(parsed.text());
            out.block(parsed.result());
        });
        return out.bytes();
    }

    private static byte @Nullable [] inJar(String name) {
        try {
            return JarResources.find(FOLDER + "/" + name);
        } catch (UncheckedIOException e) {
            return null; // It is worked out again.
        }
    }
}
