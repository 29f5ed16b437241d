package org.ventcheck.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;
import org.ventcheck.io.PathStrings;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;

/** A zip that holds one facility file and the files that it names. Nothing of it is ever unpacked to a disk. */
final class SubmissionZip {
    private static final int MOST_ENTRIES = 5000;
    private static final int DIRECTORY_SIGNATURE = 0x504b0102;
    private static final Pattern HIDDEN = Pattern.compile("(^|/)(\\.|~\\$|__MACOSX/)");

    private static final Charset DOS_CODE_PAGE = Charset.forName("IBM850");

    private final String name;
    private final IOSupplier<SeekableByteChannel> source;
    /** Each entry's tidy name, by its key. */
    private final Map<String, String> entries = new TreeMap<>();

    private final Map<String, Long> sizes = new HashMap<>();

    /**
     * Lists an archive.
     *
     * @throws BadInputException if it is damaged or beyond a limit, or has an entry that leads outside it
     */
    SubmissionZip(String name, IOSupplier<SeekableByteChannel> source) {
        this.name = name;
        this.source = source;
        try {
            requireFewEntries();
            try (ZipFile zip = archive()) {
                Collections.list(zip.getEntries()).stream()
                        .filter(entry -> !entry.isDirectory())
                        .forEach(entry -> list(entry, zip));
            }
        } catch (IOException | IllegalArgumentException e) {
            throw damaged();
        }
        if (sizes.values().stream().mapToDouble(Long::doubleValue).sum()
                > Limits.SUBMISSION_BYTES + Limits.FILE_BYTES) {
            throw AttachmentTracker.tooLarge(Location.wholeFile(name));
        }
    }

    private ZipFile archive() throws IOException {
        SeekableByteChannel channel = source.get();
        try {
            return ZipFile.builder().setSeekableByteChannel(channel).get();
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    /** Windows writes names in its old code page. Other systems write UTF-8, not always with the mark for it. */
    private static String nameOf(ZipArchiveEntry entry) {
        byte[] raw = entry.getRawName();
        boolean old = entry.getNameSource() == ZipArchiveEntry.NameSource.NAME
                && new String(raw, StandardCharsets.UTF_8).indexOf('\ufffd') >= 0;
        return FileReferences.tidy(old ? new String(raw, DOS_CODE_PAGE) : entry.getName());
    }

    /**
     * Finds the entry that a facility file in {@code directory} names as {@code file}. A zip does not record which code page
     * its names are in, so the name's bytes in Windows-1252 match too.
     */
    private @Nullable String findEntry(String directory, String file) {
        byte[] ansiName = Normalizer.normalize(file, Normalizer.Form.NFC).getBytes(Charset.forName("windows-1252"));
        return entries.getOrDefault(
                key(directory + file), entries.get(key(directory + new String(ansiName, DOS_CODE_PAGE))));
    }

    /** Counts the entries from their signatures, since merely listing very many fills the heap. */
    private void requireFewEntries() throws IOException {
        try (InputStream in = Channels.newInputStream(source.get())) {
            byte[] buffer = new byte[1 << 16];
            int last = 0;
            int found = 0;
            long bytes = 0;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    last = last << 8 | (buffer[i] & 0xff);
                    found += last == DIRECTORY_SIGNATURE ? 1 : 0;
                }
                bytes += count;
                if (bytes > Limits.SUBMISSION_BYTES) {
                    throw AttachmentTracker.tooLarge(Location.wholeFile(name));
                } else if (found > MOST_ENTRIES) {
                    throw refused("the zip holds more than the limit of " + MOST_ENTRIES + " files");
                }
            }
        }
    }

    private void list(ZipArchiveEntry entry, ZipFile zip) {
        String path = nameOf(entry);
        if (!FileReferences.staysInside(path) || entry.isUnixSymlink()) {
            throw refused("the zip's entry " + Names.quote(path) + " is a link, or leads outside it");
        } else if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw refused("the zip is protected by a password");
        } else if (!zip.canReadEntryData(entry) || !isCommon(entry.getMethod())) {
            throw refused("the zip's entry " + Names.quote(path) + " is packed in a way that is not read");
        } else if (entries.put(key(path), path) != null) {
            throw refused("the zip holds " + Names.quote(path) + " twice");
        }
        sizes.put(path, Math.max(0, entry.getSize()));
    }

    private static boolean isCommon(int method) {
        return method == ZipArchiveEntry.STORED
                || method == ZipArchiveEntry.DEFLATED
                || method == ZipMethod.ENHANCED_DEFLATED.getCode();
    }

    /** A zip is made where case and composed letters tell no two names apart. */
    static String key(String path) {
        return Normalizer.normalize(path, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    private BadInputException refused(String why) {
        return new BadInputException(name, why, "make the zip with 'ventcheck convert FILE FILE.zip'");
    }

    private BadInputException damaged() {
        return refused("this is not a zip, or it is damaged");
    }

    /**
     * The facility file, under its name within the zip.
     *
     * @return null if there is none
     * @throws BadInputException if there are several
     */
    @Nullable
    InputFile facilityFile() {
        Set<@Nullable String> named = new HashSet<>();
        InputFile found = null;
        InputFile faulty = null;
        for (String path : candidates()) {
            InputFile file = named.contains(path) ? null : entry(path);
            if (file != null && file.isSubmission()) {
                if (found != null) {
                    throw new BadInputException(
                            name,
                            "the zip holds both " + Names.quote(found.name()) + " and " + Names.quote(path),
                            "hand in one zip for each facility file");
                }
                found = file;
                file.named().forEach(each -> named.add(findEntry(PathStrings.above(path), each)));
            } else if (faulty == null && file != null && file.isFaultySubmission()) {
                faulty = file;
            }
        }
        return found == null ? faulty : found;
    }

    /** The workbooks that are neither the facility file nor named by it, each under the zip's name and its own. */
    Stream<InputFile> spareWorkbooks(@Nullable InputFile facility) {
        Set<@Nullable String> used = new HashSet<>();
        if (facility != null) {
            used.add(facility.name());
            facility.named().forEach(each -> used.add(findEntry(PathStrings.above(facility.name()), each)));
        }
        return candidates().stream()
                .filter(path -> FileFormat.of(path).orElseThrow() == FileFormat.XLSX && !used.contains(path))
                .map(path -> new InputFile(name + "/" + path, entry(path).bytes()));
    }

    Stream<String> visible() {
        return entries.values().stream().filter(path -> !HIDDEN.matcher(path).find());
    }

    private List<String> candidates() {
        return visible()
                .filter(path -> FileFormat.of(path).isPresent() && !path.endsWith(FacilityFiles.SCHEMA))
                .filter(path -> sizes.getOrDefault(path, 0L) <= Limits.FILE_BYTES)
                .sorted(Comparator.comparing((String path) -> path.split("/", -1).length)
                        .thenComparing(path -> FileFormat.of(path).orElseThrow()))
                .toList();
    }

    private InputFile entry(String path) {
        try (InputStream in = open(path)) {
            return new InputFile(path, in.readAllBytes(), below(PathStrings.above(path)));
        } catch (IOException e) {
            throw damaged();
        }
    }

    private Attachments below(String folder) {
        return new Attachments() {
            @Override
            public InputStream open(String file, Location namedAt) throws IOException {
                String path = findEntry(folder, file);
                if (path == null) {
                    throw new BadInputException(
                            namedAt,
                            "the zip does not hold " + Names.quote(file),
                            "make it with 'ventcheck convert FILE FILE.zip', which packs every named file");
                }
                return SubmissionZip.this.open(path);
            }

            @Override
            public String shown(String file) {
                return name + "/" + folder + file;
            }
        };
    }

    private InputStream open(String path) throws IOException {
        ZipFile zip = archive();
        try {
            ZipArchiveEntry entry = Collections.list(zip.getEntries()).stream()
                    .filter(each -> !each.isDirectory() && nameOf(each).equals(path))
                    .findFirst()
                    .orElseThrow(this::damaged);
            return new VerifyingStream(zip, entry);
        } catch (IOException | RuntimeException e) {
            zip.close();
            throw damaged();
        }
    }

    /** An entry's bytes, held to the size and the checksum that the archive declares. */
    private final class VerifyingStream extends CheckedInputStream {
        private final ZipFile zip;
        private final ZipArchiveEntry entry;
        private long bytes;

        VerifyingStream(ZipFile zip, ZipArchiveEntry entry) throws IOException {
            super(zip.getInputStream(entry), new CRC32());
            this.zip = zip;
            this.entry = entry;
        }

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            int count;
            try {
                count = super.read(buffer, offset, length);
            } catch (IOException | IllegalArgumentException | IllegalStateException e) {
                throw damaged();
            }
            bytes += Math.max(count, 0);
            if (bytes > entry.getSize() || (count < 0 && getChecksum().getValue() != entry.getCrc())) {
                throw damaged();
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            try (zip) {
                super.close();
            }
        }
    }
}
