package org.ventcheck.workspace;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.ventcheck.io.UserFiles;
import org.ventcheck.problem.Location;

/**
 * What lies in and below a folder, without hidden files and without following links.
 *
 * @param files by name
 * @param drafts what a writer that was killed may have left
 */
record DirectoryScan(List<ScannedFile> files, List<Path> folders, List<Path> drafts) {
    private static final Pattern DRAFT =
            Pattern.compile("\\..*\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\.tmp");

    /** A file, as its folder describes it. One that is not ordinary is a link, a device or a closed folder. */
    record ScannedFile(String name, long size, Instant modified, boolean ordinary) {}

    static DirectoryScan of(WorkspacePaths paths) throws IOException {
        DirectoryScan scan = new DirectoryScan(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        if (Files.isDirectory(paths.root())) {
            Path top = paths.root().toRealPath();
            Files.walkFileTree(top, scan.visitor(top));
            scan.files.sort(Comparator.comparing(ScannedFile::name));
        }
        return scan;
    }

    private SimpleFileVisitor<Path> visitor(Path top) {
        return new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                if (!folder.equals(top) && isHidden(folder)) {
                    return FileVisitResult.SKIP_SUBTREE;
                }
                folders.add(folder);
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (!isHidden(file) && !UserFiles.isReserved(file)) {
                    files.add(new ScannedFile(
                            name(file),
                            attributes.size(),
                            attributes.lastModifiedTime().toInstant(),
                            attributes.isRegularFile()));
                } else if (DRAFT.matcher(String.valueOf(file.getFileName())).matches()) {
                    drafts.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
                if (!(e instanceof NoSuchFileException) && !isHidden(file)) {
                    files.add(new ScannedFile(name(file), 0, Instant.EPOCH, false));
                }
                return FileVisitResult.CONTINUE;
            }

            private String name(Path file) {
                return Location.nameOf(top.relativize(file));
            }
        };
    }

    private static boolean isHidden(Path path) {
        return WorkspacePaths.isHidden(String.valueOf(path.getFileName()));
    }
}
