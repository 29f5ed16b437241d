package org.ventcheck.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.ventcheck.input.series.Export;
import org.ventcheck.io.BatchExecutor;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;

/** Tells which of the files in a searched folder are not submissions, and why. */
final class FileClassifier {
    static final String REGISTER = "a register; only --register applies one";

    private enum Classification {
        REGISTER,
        TABLE,
        ZIP,
        OTHER
    }

    private final Map<Path, Classification> looks;
    private final Map<Path, String> passed = new ConcurrentHashMap<>();

    private FileClassifier(List<Path> files) {
        // Every file is opened to tell, which is worth all cores in a large folder.
        this.looks = files.parallelStream().collect(Collectors.toConcurrentMap(file -> file, FileClassifier::look));
    }

    /** What each file is that is no submission. */
    static Map<Path, String> of(List<Path> files) {
        FileClassifier sorting = new FileClassifier(files);
        sorting.only(Classification.REGISTER).forEach(file -> sorting.passed.put(file, REGISTER));
        sorting.attachments();
        sorting.zips();
        return sorting.passed;
    }

    static boolean isRegister(Path file) {
        return look(file) == Classification.REGISTER;
    }

    private static Classification look(Path path) {
        if (InputFile.isZip(path.toString())) {
            return Classification.ZIP;
        }
        try {
            InputFile file = InputFile.read(path);
            return file.isRegister()
                    ? Classification.REGISTER
                    : file.mayBeAttachment() ? Classification.TABLE : Classification.OTHER;
        } catch (BadInputException e) {
            return Classification
                    .TABLE; // an export may be larger than a facility file; else the fault is told when it is checked
        }
    }

    private List<Path> only(Classification look) {
        return looks.keySet().stream()
                .filter(file -> looks.get(file) == look)
                .sorted()
                .toList();
    }

    /** Only the files in a table's folder and above it can name it, so no others are parsed. */
    private void attachments() {
        Map<String, List<Path>> tables = new HashMap<>();
        Set<Path> folders = new HashSet<>();
        for (Path table : only(Classification.TABLE)) {
            tables.computeIfAbsent(key(table, ""), key -> new ArrayList<>()).add(table);
            for (Path above = folderOf(table); above != null; above = above.getParent()) {
                folders.add(above);
            }
        }
        List<Path> namers = looks.keySet().stream()
                .filter(file ->
                        looks.get(file) != Classification.ZIP && !folders.isEmpty() && folders.contains(folderOf(file)))
                .toList();
        // A batch keeps large files from being parsed at the same time.
        BatchExecutor.map(namers, file -> Map.entry(file, named(file)))
                .forEach(each -> pass(each.getKey(), each.getValue(), tables));
    }

    private void pass(Path file, List<String> names, Map<String, List<Path>> tables) {
        names.stream()
                .flatMap(name -> tables.getOrDefault(key(folderOf(file), "/" + name), List.of()).stream())
                .filter(table -> !table.equals(file))
                .forEach(table -> passed.merge(
                        table, "an attachment of " + Location.nameOf(file), BinaryOperator.minBy(String::compareTo)));
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
    }

    private static String key(Path start, String rest) {
        return SubmissionZip.key(Location.nameOf(start.toAbsolutePath().normalize()) + rest);
    }

    static boolean mayBeAttachment(Path file) {
        return Files.isRegularFile(file)
                && file.toString().matches("(?is).*\\.([ct]sv|txt|xls[xm])")
                && look(file) == Classification.TABLE;
    }

    /** Whether a name that a facility file gives leads to a file. */
    static boolean isAt(Path facilityFile, String name, Path file) {
        return key(folderOf(facilityFile), "/" + name).equals(key(file, ""));
    }

    static List<String> named(Path file) {
        try {
            return InputFile.read(file).named();
        } catch (BadInputException e) {
            return List.of();
        }
    }

    private void zips() {
        Map<Path, Map<String, Path>> beside = new HashMap<>();
        for (Path zip : only(Classification.ZIP)) {
            try {
                InputFile content = InputFile.read(zip).content();
                if (content == null) {
                    passed.put(zip, "a zip with no facility file");
                    continue;
                }
                Path twin = beside.computeIfAbsent(folderOf(zip), this::loose).putIfAbsent(fingerprint(content), zip);
                if (twin != null) {
                    passed.put(zip, "a zip of the same contents as " + Location.nameOf(twin));
                }
            } catch (BadInputException e) {
                passed.remove(zip); // the fault is reported when it is checked
            }
        }
    }

    /** The submissions in a folder that are not packed, by their fingerprints. */
    private Map<String, Path> loose(Path folder) {
        Map<String, Path> files = new HashMap<>();
        looks.keySet().stream()
                .filter(file -> looks.get(file) != Classification.ZIP
                        && !passed.containsKey(file)
                        && folderOf(file).equals(folder))
                .sorted()
                .forEach(file -> files.putIfAbsent(fingerprint(file), file));
        return files;
    }

    private static String fingerprint(Path file) {
        try {
            return fingerprint(InputFile.read(file));
        } catch (BadInputException e) {
            return "";
        }
    }

    private static String fingerprint(InputFile file) {
        AttachmentTracker used = new AttachmentTracker(file.attachments());
        try {
            for (String name : file.named()) {
                used.describe(name, Location.wholeFile(file.name()));
            }
        } catch (IOException e) {
            throw Export.unreadable(file.name());
        }
        return file.sha256() + used.list();
    }
}
