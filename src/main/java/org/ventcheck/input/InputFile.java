package org.ventcheck.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.series.Export;
import org.ventcheck.input.sheet.SheetNames;
import org.ventcheck.input.table.CsvReader;
import org.ventcheck.io.PathArgument;
import org.ventcheck.io.Sha256;
import org.ventcheck.io.TextDecoder;
import org.ventcheck.io.UserFiles;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problems;
import org.ventcheck.problem.ReadingVersion;
import org.ventcheck.tree.Node;

/** A user's file. Its name says which format it is in. A zip stands for the facility file in it. */
public final class InputFile {
    private static final List<String> REGISTER_KEYS = List.of("approvals", "waivers");
    private static final Pattern FACILITY_KEY = Pattern.compile("(?i)\\bfacility\\W?\\s*:");
    private static final int HEAD = 1 << 16;

    private final String name;
    private final byte[] bytes;
    private final Attachments attachments;
    /** A zip on a disk, which may be too large to hold. */
    private final @Nullable Path zip;

    private final ReadingVersion readingVersion;

    private volatile @Nullable InputFile unpacked;

    /**
     * Wraps bytes that the caller will not change.
     *
     * @throws BadInputException if there are too many
     */
    public InputFile(String name, byte[] bytes) {
        this(name, bytes, Attachments.NONE);
    }

    /** The same, with the files that it names. */
    public InputFile(String name, byte[] bytes, Attachments attachments) {
        this(name, bytes, attachments, null, ReadingVersion.CURRENT);
    }

    private InputFile(
            String name, byte[] bytes, Attachments attachments, @Nullable Path zip, ReadingVersion readingVersion) {
        if (bytes.length > Limits.FILE_BYTES && !isZip(name)) {
            throw new BadInputException(
                    name, "the file is larger than the limit of 20 MB", "remove what is not facility data");
        }
        this.name = name;
        this.bytes = bytes;
        this.attachments = attachments;
        this.zip = zip;
        this.readingVersion = readingVersion;
    }

    /** Returns the same file, which {@link #tree} and the readers of its attachments read with {@code version}. */
    public InputFile withReadingVersion(ReadingVersion version) {
        return new InputFile(name, bytes, attachments, zip, version);
    }

    /**
     * Reads a file.
     *
     * @throws BadInputException if it cannot be read
     */
    public static InputFile read(Path path) {
        String name = Location.nameOf(path);
        try (InputStream in = UserFiles.newInputStream(path)) {
            return isZip(name) && Files.isRegularFile(path)
                    ? new InputFile(name, new byte[0], Attachments.NONE, path, ReadingVersion.CURRENT)
                    : new InputFile(name, in.readNBytes(Limits.FILE_BYTES + 1), new DirectoryAttachments(path));
        } catch (NoSuchFileException e) {
            throw PathArgument.isGarbled(name)
                    ? new BadInputException(
                            name,
                            "this name has letters that are not in the system's encoding, and fits no one file",
                            "rename the file, or name its folder")
                    : new BadInputException(name, "there is no such file", "check the path");
        } catch (IOException e) {
            throw Export.unreadable(name);
        }
    }

    /** The uploads that are not attachments, each with those of the others that it names. */
    public static List<InputFile> together(List<InputFile> uploads) {
        return FileReferences.together(uploads);
    }

    /** Whether the name is that of a format that we read. */
    public static boolean isReadable(String name) {
        return FileFormat.of(name).isPresent() || isZip(name);
    }

    public static boolean isZip(String name) {
        return name.regionMatches(true, name.length() - ".zip".length(), ".zip", 0, ".zip".length());
    }

    public String name() {
        return name;
    }

    /** The bytes as they were handed in. The caller must not change them. */
    public byte[] bytes() {
        try (InputStream in = zip == null ? null : UserFiles.newInputStream(zip)) {
            byte[] all = in == null ? bytes : in.readNBytes((int) Limits.SUBMISSION_BYTES + 1);
            if (all.length > Limits.SUBMISSION_BYTES) {
                throw AttachmentTracker.tooLarge(Location.wholeFile(name));
            }
            return all;
        } catch (IOException e) {
            throw Export.unreadable(name);
        }
    }

    /** Of the bytes as they were handed in. */
    public String sha256() {
        try (InputStream in = zip == null ? null : UserFiles.newInputStream(zip)) {
            return in == null
                    ? Sha256.of(bytes)
                    : Sha256.of(in, Limits.SUBMISSION_BYTES).sha256();
        } catch (IOException e) {
            throw Export.unreadable(name);
        }
    }

    /**
     * The facility file in a zip, under its name there; any other file itself.
     *
     * @throws BadInputException if a zip is faulty, or does not hold exactly one
     */
    public InputFile unpacked() {
        InputFile content = content();
        if (content == null) {
            throw new BadInputException(
                    name,
                    "the zip holds no facility file",
                    "make it with 'ventcheck convert FILE FILE.zip'; if it is a workbook, end its name in .xlsx");
        }
        return content;
    }

    /** As {@link #unpacked}, but null for a zip with no facility file. */
    public @Nullable InputFile content() {
        if (!isZip(name)) {
            return this;
        }
        InputFile content = unpacked;
        if (content == null) {
            content = archive().facilityFile();
            unpacked = content;
        }
        return content;
    }

    private SubmissionZip archive() {
        return new SubmissionZip(
                name, () -> zip == null ? new SeekableInMemoryByteChannel(bytes) : UserFiles.newByteChannel(zip));
    }

    /** Of the workbooks that a sound zip holds beside its submission, those that pass a test. */
    public List<InputFile> spareWorkbooks(Predicate<InputFile> wanted) {
        try {
            return isZip(name)
                    ? archive().spareWorkbooks(content()).filter(wanted).toList()
                    : List.of();
        } catch (BadInputException e) {
            return List.of(); // whoever reads the submission reports this
        }
    }

    /** The names of the files in a zip, each after the zip's own. Hidden ones are left out. */
    public List<String> zipped() {
        return archive().visible().map(path -> name + "/" + path).toList();
    }

    public Attachments attachments() {
        return unpacked().attachments;
    }

    /** The paths of the files that this one names, whatever its faults. A zip holds its own, and names none. */
    public List<String> named() {
        if (isZip(name) || (isTree() && !FileReferences.mayBeIn(TextDecoder.decode(bytes)))) {
            return List.of();
        }
        try {
            return FileReferences.in(tree(new Problems()));
        } catch (BadInputException e) {
            return isTree() ? FileReferences.inFaulty(TextDecoder.decode(bytes)) : List.of();
        }
    }

    /**
     * The file as a tree. Faults that leave the rest readable go to {@code problems}.
     *
     * @throws BadInputException if there is no tree to be had, with all the faults so far
     */
    public Node tree(Problems problems) {
        problems.setReadingVersion(readingVersion);
        try {
            InputFile content = unpacked();
            return content.format().read(content.bytes, name, problems);
        } catch (BadInputException e) {
            throw new BadInputException(Stream.concat(problems.list().stream(), e.problems().stream())
                    .distinct()
                    .toList());
        }
    }

    private FileFormat format() {
        return FileFormat.of(name).orElse(FileFormat.YAML);
    }

    private boolean isTree() {
        return !isZip(name) && (format() == FileFormat.YAML || format() == FileFormat.JSON);
    }

    /** Whether this is a facility file, even one with faults, as long as it can be parsed. */
    public boolean isSubmission() {
        try {
            return tree(new Problems()).under("facility") != null;
        } catch (BadInputException e) {
            return false;
        }
    }

    /** Whether a file that is no submission was meant as one, so that its faults should be told. */
    boolean isFaultySubmission() {
        return isTree() ? FACILITY_KEY.matcher(TextDecoder.decode(bytes)).find() : !mayBeAttachment();
    }

    /** Whether this is a table that does not look like our forms. It is told without the cost of parsing it. */
    public boolean mayBeAttachment() {
        if (isZip(name) || FileFormat.of(name).isEmpty()) {
            return !isZip(name);
        }
        return switch (format()) {
            case CSV -> !CsvReader.hasHeader(TextDecoder.decode(Arrays.copyOf(bytes, Math.min(bytes.length, HEAD))));
            case XLSX -> !SheetNames.include(bytes, List.of("Facility", "Inputs"));
            case YAML, JSON -> false;
        };
    }

    /** Whether this is a regulator's register. */
    public boolean isRegister() {
        if (!isTree()
                || REGISTER_KEYS.stream().noneMatch(TextDecoder.decode(bytes).toLowerCase(Locale.ROOT)::contains)) {
            return false; // without the cost of parsing it
        }
        try {
            return RegisterReader.isRegister(tree(new Problems()));
        } catch (BadInputException e) {
            return false;
        }
    }
}
