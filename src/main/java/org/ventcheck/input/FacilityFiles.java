package org.ventcheck.input;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.io.UserFiles;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problem;

/**
 * The facility files under some paths.
 *
 * @param files in the order of the paths, and by name within a folder; each file once
 * @param problems the folders that could not be searched or held nothing
 * @param passedOver a line for each thing in a folder that might be taken for a facility file and is not one
 */
public record FacilityFiles(List<Path> files, List<Problem> problems, List<String> passedOver) {
    /** The ending of the schema that {@code new} writes beside a YAML file. */
    public static final String SCHEMA = ".schema.json";

    /** The folder in which the workbench keeps earlier versions. It is passed over without a word. */
    public static final String RECORDS = ".ventcheck";

    private static final String CASEBOOK = "the casebook or its journal";

    /**
     * Searches folders in depth. A path that is no folder is taken as it is, and fails when it is read.
     *
     * @param register the one in use, which is passed over with no word if a folder holds it or a shell's pattern names it
     */
    public static FacilityFiles find(List<Path> paths, @Nullable Path register) {
        Map<Path, Path> files = new LinkedHashMap<>();
        List<Problem> problems = new ArrayList<>();
        Set<String> passedOver = new TreeSet<>();
        for (Path path : paths) {
            if (paths.size() > 1 && UserFiles.isReserved(path)) {
                passedOver.add(describeSkipped(path, CASEBOOK));
                continue;
            }
            if (paths.size() > 1 && isSame(path, register) && FileClassifier.isRegister(path)) {
                continue;
            }
            List<Path> found = Files.isDirectory(path)
                    ? new FileCollector(path, problems, passedOver).run(register)
                    : List.of(path);
            found.forEach(file -> files.putIfAbsent(file.toAbsolutePath().normalize(), file));
        }
        return new FacilityFiles(List.copyOf(files.values()), List.copyOf(problems), List.copyOf(passedOver));
    }

    /** Some facility files, and an output's path too if one of them names it, so that it is guarded as they are. */
    public static List<Path> withAttachment(Collection<Path> inputs, Path output) {
        Path whole = output.toAbsolutePath().normalize();
        boolean named = FileClassifier.mayBeAttachment(output)
                && inputs.stream()
                        .map(input -> input.toAbsolutePath().normalize())
                        .filter(input -> whole.startsWith(Objects.requireNonNullElse(input.getParent(), input)))
                        .anyMatch(input -> FileClassifier.named(input).stream()
                                .anyMatch(name -> FileClassifier.isAt(input, name, whole)));
        return Stream.concat(inputs.stream(), named ? Stream.of(output) : Stream.of())
                .toList();
    }

    private static String describeSkipped(Path path, String what) {
        return Location.nameOf(path) + ": passed over, as it is " + what;
    }

    private static boolean isSame(Path file, @Nullable Path other) {
        return other != null
                && file.toAbsolutePath()
                        .normalize()
                        .equals(other.toAbsolutePath().normalize());
    }

    private static final class FileCollector extends SimpleFileVisitor<Path> {
        private final Path folder;
        private final List<Problem> problems;
        private final Set<String> passedOver;
        private final List<Path> found = new ArrayList<>();

        FileCollector(Path folder, List<Problem> problems, Set<String> passedOver) {
            this.folder = folder;
            this.problems = problems;
            this.passedOver = passedOver;
        }

        List<Path> run(@Nullable Path inUse) {
            int before = problems.size();
            try {
                Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, this);
            } catch (IOException e) {
                visitFileFailed(folder, e);
            }
            Map<Path, String> others = FileClassifier.of(found);
            others.forEach((file, what) -> {
                if (!isSame(file, inUse)) {
                    pass(file, what);
                }
            });
            found.removeAll(others.keySet());
            if (found.isEmpty() && problems.size() == before) {
                problems.add(new Problem(
                        Location.wholeFile(Location.nameOf(folder)),
                        "no facility file is in this folder",
                        "name a folder that holds .yaml, .json, .xlsx, .csv or .zip files"));
            }
            found.sort(Comparator.comparing(Location::nameOf));
            return found;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            String name = String.valueOf(inner.getFileName());
            if (!inner.equals(folder) && name.equals(RECORDS)) {
                return FileVisitResult.SKIP_SUBTREE;
            }
            if (!inner.equals(folder) && (name.startsWith(".") || name.equals("__MACOSX"))) {
                pass(inner, "a hidden folder");
                return FileVisitResult.SKIP_SUBTREE;
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            String name = String.valueOf(file.getFileName());
            if (UserFiles.isReserved(file)) {
                pass(file, CASEBOOK);
            } else if (name.startsWith("~$") || name.startsWith(".~lock.")) {
                pass(file, "a spreadsheet's lock file");
            } else if (name.startsWith(".")) {
                pass(file, "a hidden file");
            } else if (name.endsWith(SCHEMA)) {
                pass(file, "a schema");
            } else if (InputFile.isReadable(name) || FileSignatures.isOtherWorkbook(name)) {
                if (attributes.isOther()) {
                    pass(file, "not an ordinary file");
                } else {
                    found.add(file);
                }
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path path, IOException e) {
            if (e instanceof FileSystemLoopException) {
                pass(path, "a link to a folder above it");
            } else {
                problems.add(new Problem(
                        Location.wholeFile(Location.nameOf(path)), "this cannot be searched", "check its permissions"));
            }
            return FileVisitResult.CONTINUE;
        }

        private void pass(Path path, String what) {
            passedOver.add(describeSkipped(path, what));
        }
    }
}
