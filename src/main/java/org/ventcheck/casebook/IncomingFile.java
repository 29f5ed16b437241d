package org.ventcheck.casebook;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.Ledger;
import org.ventcheck.input.Attachments;
import org.ventcheck.input.InputFile;
import org.ventcheck.io.Sha256;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problem;
import org.ventcheck.problem.Problems;
import org.ventcheck.version.SubmissionVersion;

/**
 * A received file, with the attachments that reading it opens. An attachment may be larger than the heap, so only its hash
 * is held, and it is stored only if it still has that hash.
 */
final class IncomingFile implements Attachments {
    private final InputFile original;
    private final byte[] content;
    private final Map<String, Sha256.Digest> digests = new ConcurrentHashMap<>();

    IncomingFile(InputFile original) {
        this.original = original;
        this.content = original.bytes();
    }

    /** The file to read. */
    InputFile file() {
        return new InputFile(original.name(), content, this);
    }

    @Override
    public InputStream open(String name, Location namedAt) throws IOException {
        if (!digests.containsKey(name)) {
            try (InputStream in = original.attachments().open(name, namedAt)) {
                digests.put(name, Sha256.of(in, Limits.SUBMISSION_BYTES + 1));
            }
        }
        return original.attachments().open(name, namedAt);
    }

    @Override
    public String shown(String name) {
        return original.attachments().shown(name);
    }

    @Override
    public long size(String name) {
        return original.attachments().size(name);
    }

    Event.StoredFileReference toReference() {
        Map<String, String> hashes = new TreeMap<>();
        digests.forEach((name, digest) -> hashes.put(name, digest.sha256()));
        return new Event.StoredFileReference(
                original.name().replaceFirst("(?s).*[/\\\\]", ""), Sha256.of(content), hashes);
    }

    Event.StoredFileReference keep(Ledger ledger) {
        ledger.chain().keep(content);
        digests.forEach((name, digest) -> storeAttachment(ledger, name, digest));
        return toReference();
    }

    private void storeAttachment(Ledger ledger, String name, Sha256.Digest digest) {
        String cause = "this file changed while it was being received";
        try (InputStream in = original.attachments().open(name, Location.wholeFile(original.name()))) {
            if (ledger.chain().keep(in, digest)) {
                return;
            }
        } catch (IOException e) {
            cause = "this file could not be read to its end";
        }
        throw new BadInputException(shown(name), cause + ", so nothing was recorded", "receive the files again");
    }

    /** Describes the file as unreadable, with its facility, operator and year where they can be parsed. */
    Event.UnreadableFileReceived toUnreadable(List<Problem> problems) {
        SubmissionVersion version;
        try {
            version = SubmissionVersion.parse(file().tree(new Problems()));
        } catch (BadInputException e) {
            version = SubmissionVersion.UNKNOWN;
        }
        Event.StoredFileReference reference = toReference();
        return new Event.UnreadableFileReceived(
                reference,
                version.facility().isEmpty() ? null : version.facility(),
                version.operator(),
                version.year() >= 2000 && version.year() <= 2099 ? version.year() : null,
                version.fields(),
                version.revision(),
                problems.stream()
                        .map(problem -> toFault(problem, reference.name()))
                        .toList());
    }

    private Event.StoredFault toFault(Problem problem, String storedName) {
        Location at = problem.location();
        String file = at.file().equals(original.name()) ? storedName : at.file();
        return new Event.StoredFault(file, at.sheet(), at.line(), at.column(), problem.message(), problem.remedy());
    }
}
