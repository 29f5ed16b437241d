package org.ventcheck.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ventcheck.facility.Attachment;
import org.ventcheck.io.Sha256;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Location;

/** The attachments of one reading of a facility file. It checks their names, hashes them and holds them to the limits. */
final class AttachmentTracker implements Attachments {
    private final Attachments all;
    private final Map<String, Attachment> used = new TreeMap<>();
    private long bytes;

    AttachmentTracker(Attachments all) {
        this.all = all;
    }

    @Override
    public InputStream open(String typed, Location namedAt) throws IOException {
        return all.open(describe(typed, namedAt).name(), namedAt);
    }

    Attachment describe(String typed, Location namedAt) throws IOException {
        String name = FileReferences.path(typed, namedAt);
        Attachment known = used.get(name);
        if (known != null) {
            return known;
        }
        if (used.size() == Limits.ATTACHMENTS) {
            throw new BadInputException(
                    namedAt, "the file names more than the limit of " + Limits.ATTACHMENTS + " others", "join some");
        }
        try (InputStream in = all.open(name, namedAt)) {
            Sha256.Digest hashed = Sha256.of(in, Limits.SUBMISSION_BYTES - bytes + 1);
            bytes += hashed.bytes();
            if (bytes > Limits.SUBMISSION_BYTES) {
                throw tooLarge(namedAt);
            }
            known = new Attachment(name, hashed.sha256(), hashed.bytes());
        }
        used.put(name, known);
        return known;
    }

    static BadInputException tooLarge(Location place) {
        return new BadInputException(
                place,
                "the submission's files are larger than the limit of 200 MB together",
                "export only the year and the columns that are used, or take a longer step");
    }

    @Override
    public String shown(String name) {
        return all.shown(FileReferences.tidy(name));
    }

    @Override
    public long size(String name) {
        Attachment known = used.get(FileReferences.tidy(name));
        return known == null ? 0 : known.bytes();
    }

    List<Attachment> list() {
        return List.copyOf(used.values());
    }
}
