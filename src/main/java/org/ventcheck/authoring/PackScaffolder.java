package org.ventcheck.authoring;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ventcheck.io.OutputFile;
import org.ventcheck.io.TextDecoder;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.PackKind;
import org.ventcheck.pack.load.BuiltInPacks;
import org.ventcheck.pack.load.PackLoader;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.tree.YamlText;

/** Writes a new pack, with comments, one working rule and its cases. */
public final class PackScaffolder {
    /** The folder of resources for each kind of pack, and its rule file. */
    private static final Map<PackKind, String> RULE_FILES = Map.of(
            PackKind.METHOD, "check/compliance/large-sources",
            PackKind.DUTIES, "duties/compliance/alarms",
            PackKind.ESTIMATE, "estimate/review/old-plant");

    private PackScaffolder() {}

    /**
     * Fills a folder that is new or empty.
     *
     * @param parent a built-in pack's id or a pack's folder
     * @param duties whether to write a pack of duties that uses the parent, if that is a method
     * @return the files written
     * @throws BadInputException if the folder holds anything, or cannot be written, or the parent will not do
     */
    public static List<Path> write(Path folder, String parent, boolean duties) {
        Map<String, String> texts = texts(folder, parent, duties);

        List<Path> written = new ArrayList<>();
        try {
            if (Files.exists(folder) && !isEmptyFolder(folder)) {
                throw new BadInputException(folder, "something is here already", "name a new or empty folder");
            }
            for (Map.Entry<String, String> text : texts.entrySet()) {
                Path file = folder.resolve(text.getKey());
                OutputFile.create(file, text.getValue().getBytes(StandardCharsets.UTF_8));
                written.add(file);
            }
        } catch (IOException e) {
            throw new BadInputException(folder, "the folder cannot be written", "check that you may write there");
        }
        return written;
    }

    /** Hidden files, such as a new repository's, do not count. */
    private static boolean isEmptyFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.allMatch(entry -> entry.getFileName().toString().startsWith("."));
        }
    }

    private static String idOf(Path folder) {
        String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        String id = Names.fold(name.replaceAll("[^\\p{L}\\p{N}]", "-"));
        return id.isEmpty() ? "proposal" : BuiltInPacks.ids().contains(id) ? id + "-proposal" : id;
    }

    private static Map<String, String> texts(Path folder, String named, boolean duties) {
        Location option = Location.wholeFile("--extends");
        boolean builtIn = BuiltInPacks.find(named) != null || !new File(named).isDirectory();
        Pack pack = builtIn ? BuiltInPacks.named(named, option) : PackLoader.load(Path.of(named));
        String parent = builtIn ? named : pathFrom(folder, Path.of(named));
        boolean uses = duties && pack.is(PackKind.METHOD);
        String rules = RULE_FILES.get(uses ? PackKind.DUTIES : pack.kind());
        if (rules == null || (duties && pack.is(PackKind.ESTIMATE))) {
            throw new BadInputException(
                    option,
                    "the pack " + named + " has no stage for " + (duties ? "a duty" : "a rule"),
                    "extend " + BuiltInPacks.DEFAULT + (duties ? " or a pack of duties" : " or an estimating pack"));
        }
        String[] place = rules.split("/", 2);
        // A pack with no method has no figures to set beside the new one's.
        String beside = pack.hasMethods() ? named + "," : "";
        Map<String, String> texts = new LinkedHashMap<>();
        for (String name : List.of(
                "pack.yaml",
                "parameters/limits.yaml",
                "catalogue/findings.yaml",
                place[1] + ".drl",
                place[1] + ".cases.yaml")) {
            texts.put(
                    name,
                    TextDecoder.resource(PackScaffolder.class, "/starter/" + place[0] + "/" + name)
                            .replace("@ID@", idOf(folder))
                            .replace(
                                    "@KIND@",
                                    uses
                                            ? "kind: duties\nuses: @PARENT@"
                                            : "extends: @PARENT@\nparent-version: @VERSION@")
                            .replace("@VERSION@", YamlText.scalar(pack.version(), true))
                            .replace("@PARENT@,", beside)
                            .replace("@PARENT@", parent));
        }
        // A parent that was itself a starter has these rules already.
        if (pack.rules().stream()
                .anyMatch(rule -> texts.getOrDefault(place[1] + ".drl", "").contains('"' + rule.name() + '"'))) {
            texts.keySet().retainAll(List.of("pack.yaml"));
        }
        return texts;
    }

    /** The real path of {@code path}, whose last segments need not exist. */
    private static Path resolveLinks(Path path) {
        Path absolute = path.toAbsolutePath().normalize();
        try {
            return absolute.toRealPath();
        } catch (IOException e) {
            return absolute.getParent() == null
                    ? absolute
                    : resolveLinks(absolute.getParent()).resolve(absolute.getFileName());
        }
    }

    /** The way from the new pack to its parent, as {@code pack.yaml} holds it. */
    private static String pathFrom(Path folder, Path parent) {
        try {
            String path = Location.nameOf(resolveLinks(folder).relativize(resolveLinks(parent)));
            return YamlText.scalar(path.startsWith(".") ? path : "./" + path, true);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "--extends",
                    "the two folders are on different drives",
                    "keep a pack beside the one that it extends");
        }
    }
}
