package org.ventcheck.pack.load;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ventcheck.io.TextDecoder;
import org.ventcheck.io.UserFiles;
import org.ventcheck.pack.FaultyPackException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;

/**
 * The texts of one pack's folder.
 *
 * @param texts by path within the folder, with forward slashes
 */
public record PackFiles(Path folder, SortedMap<String, String> texts) {
    public static final String MANIFEST = "pack.yaml";

    private static final String CASES = ".cases.yaml";
    private static final Pattern ENDING = Pattern.compile("(?i)(\\.drl|\\.ya?ml)(\\.txt|\\.rtf)?$");

    /** Reads the manifest, catalogue, parameters and rules. Cases and hidden files are left. */
    public static PackFiles read(Path folder) {
        if (!Files.isRegularFile(folder.resolve(MANIFEST))) {
            throw notAPack(folder);
        } else if (Files.isDirectory(folder.resolve(PackUpgrade.JOURNAL))) {
            throw new FaultyPackException(
                    Location.wholeFile(folder.toString()),
                    "an upgrade of this pack was interrupted",
                    "run ventcheck rules upgrade on it again");
        }
        return new PackFiles(folder, texts(folder, PackFiles::bearsOnResults));
    }

    /** Reads only the manifest and the catalogue. */
    static PackFiles catalogueOf(Path folder) {
        return new PackFiles(
                folder,
                texts(
                        folder,
                        name -> bearsOnResults(name) && (name.equals(MANIFEST) || name.startsWith("catalogue/"))));
    }

    private static FaultyPackException notAPack(Path folder) {
        Location where = Location.wholeFile(folder.toString());
        if (!Files.exists(folder)) {
            boolean id = folder.getNameCount() == 1
                    && BuiltInPacks.ids().stream()
                            .anyMatch(
                                    each -> each.contains(folder.toString()) || Names.isNear(folder.toString(), each));
            return new FaultyPackException(
                    where,
                    "there is no such folder or built-in pack",
                    id ? BuiltInPacks.suggest(folder.toString()) : "name the folder of a rule pack");
        } else if (!Files.isDirectory(folder)) {
            return new FaultyPackException(where, "this is a file", "name the folder that holds the pack's pack.yaml");
        }
        return new FaultyPackException(
                where,
                "there is no pack.yaml here",
                Stream.of("pack.yml", "pack.YAML", "Pack.yaml", "pack.yaml.txt", "pack.txt")
                        .filter(name -> Files.exists(folder.resolve(name)))
                        .map(name -> "rename " + name + " to " + MANIFEST)
                        .findFirst()
                        .orElse("name the folder of a rule pack"));
    }

    /** A copy in which one file, which may be new or hold cases, has another text. Nothing is saved. */
    public PackFiles with(String name, String text) {
        SortedMap<String, String> changed = new TreeMap<>(texts);
        changed.put(name, withPlainEnds(text));
        return new PackFiles(folder, Collections.unmodifiableSortedMap(changed));
    }

    /** The texts of the cases files: those in the folder, unless {@link #with} gave others. */
    public SortedMap<String, String> cases() {
        SortedMap<String, String> cases =
                new TreeMap<>(Files.isDirectory(folder) ? texts(folder, PackFiles::holdsCases) : Map.of());
        texts.forEach((name, text) -> {
            if (holdsCases(name)) {
                cases.put(name, text);
            }
        });
        return cases;
    }

    static SortedMap<String, String> texts(Path folder, Predicate<String> wanted) {
        SortedMap<String, String> texts = new TreeMap<>();
        try (Stream<Path> walk = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : walk.toList()) {
                String name = folder.relativize(file).toString().replace('\\', '/');
                if (!name.startsWith(".") && !name.contains("/.") && wanted.test(name) && Files.isRegularFile(file)) {
                    texts.put(name, withPlainEnds(TextDecoder.decode(UserFiles.readAllBytes(file))));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new FaultyPackException(
                    Location.wholeFile(folder.toString()),
                    "the pack cannot be read: " + e.getMessage(),
                    "check its files' permissions");
        }
        return Collections.unmodifiableSortedMap(texts);
    }

    /** With a bare CR for its line ends, a rule file that starts with a comment would be all comment. */
    private static String withPlainEnds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    static boolean holdsCases(String name) {
        return name.endsWith(CASES);
    }

    private static boolean bearsOnResults(String name) {
        return !holdsCases(name) && ENDING.matcher(name).find();
    }

    /** The name that a pack's file should have, where an editor has added to its ending or put it in capitals. */
    static String properName(String name) {
        return ENDING.matcher(name).replaceFirst(ending -> ending.group(1).toLowerCase(Locale.ROOT));
    }

    /** A file's name as messages show it. */
    public String shown(String name) {
        return folder.resolve(name).toString();
    }
}
