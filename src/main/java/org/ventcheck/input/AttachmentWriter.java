package org.ventcheck.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.ventcheck.facility.Attachment;
import org.ventcheck.input.series.Export;
import org.ventcheck.io.OutputFile;
import org.ventcheck.io.PathStrings;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;

/** Writes the files that a facility file names: with it into one zip, or beside a copy of it. */
public final class AttachmentWriter {
    /** Every entry has this time, so that the same files give the same bytes on any day and in any zone. */
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final InputFile file;
    private final List<Attachment> attachments;

    /** Takes a facility file, and the attachments that reading it used. */
    public AttachmentWriter(InputFile file, List<Attachment> attachments) {
        this.file = file.unpacked();
        this.attachments = attachments;
    }

    /** Writes a zip of them all, byte for byte as they are. It closes the stream. */
    public void zip(OutputStream out) throws IOException {
        String own = PathStrings.lastStep(FileReferences.tidy(file.name())).replaceAll("[:\\p{Cntrl}]|^[.~]", "_");
        own += FileFormat.of(own).isPresent() ? "" : FileFormat.YAML.extension();
        Set<String> taken = new HashSet<>(Set.of(SubmissionZip.key(own)));
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            start(zip, own);
            zip.write(file.bytes());
            for (Attachment each : attachments) {
                if (taken.add(SubmissionZip.key(each.name()))) {
                    start(zip, each.name());
                    copy(each, zip);
                } else if (!each.sha256().equals(firstNamed(each.name()))) {
                    throw new BadInputException(
                            file.name(),
                            Names.quote(each.name()) + " differs from another file's name only in its case",
                            "rename one of them");
                }
            }
        }
    }

    private String firstNamed(String name) {
        return attachments.stream()
                .filter(each -> SubmissionZip.key(each.name()).equals(SubmissionZip.key(name)))
                .findFirst()
                .orElseThrow()
                .sha256();
    }

    private static void start(ZipOutputStream zip, String name) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(NO_TIME);
        zip.putNextEntry(entry);
    }

    private void copy(Attachment attachment, OutputStream out) throws IOException {
        try (InputStream in = file.attachments().open(attachment.name(), Location.wholeFile(file.name()))) {
            in.transferTo(out);
        }
    }

    /**
     * The attachments that do not lie beside another facility file already, each with the place where it is due.
     *
     * @param replace whether one may take the place of a different file
     * @throws BadInputException if one may not, or would lie behind a link
     */
    public Map<Path, OutputFile.Content> beside(Path target, boolean replace) {
        Map<Path, OutputFile.Content> due = new LinkedHashMap<>();
        DirectoryAttachments there = new DirectoryAttachments(target);
        for (Attachment each : attachments) {
            Location where = Location.wholeFile(there.shown(each.name()));
            try {
                Path place = there.locate(each.name(), where);
                boolean exists = Files.exists(place);
                if (exists
                        && new AttachmentTracker(there)
                                .describe(each.name(), where)
                                .equals(each)) {
                    continue;
                }
                if ((exists && !replace)
                        || place.normalize().equals(target.toAbsolutePath().normalize())) {
                    throw new BadInputException(
                            where,
                            "another file has this name, which the facility file needs for an attachment",
                            "write to another folder, or add --force to overwrite it");
                }
                due.put(target.resolveSibling(each.name()), out -> copy(each, out));
            } catch (IOException e) {
                throw Export.unreadable(where.file());
            }
        }
        return due;
    }
}
