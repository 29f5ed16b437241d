package org.ventcheck.problem;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gathers a file's faults, so that all are reported in one go, and the remarks on what could be read. */
public final class Problems {
    /** Unlisted faults after which reading on would only keep the user waiting. */
    private static final int GIVE_UP_AFTER = 10_000;

    private final Set<Problem> found = new LinkedHashSet<>();
    private final Set<Remark> remarks = new LinkedHashSet<>();
    private @Nullable String source;
    private int unlisted;
    private ReadingVersion readingVersion = ReadingVersion.CURRENT;

    /** The version that the file is read with. It is kept here because every reader is given the file's problems. */
    public ReadingVersion readingVersion() {
        return readingVersion;
    }

    public void setReadingVersion(ReadingVersion version) {
        readingVersion = version;
    }

    public void add(Location where, String message, String remedy) {
        if (found.size() < Limits.PROBLEMS) {
            found.add(new Problem(where, message, remedy));
        } else if (++unlisted > GIVE_UP_AFTER) {
            throw new BadInputException(list());
        }
    }

    public void addAll(Collection<Problem> problems) {
        found.addAll(problems);
    }

    /** Reports a name that is none of the known ones, and offers the nearest. */
    public void unknown(Location where, String what, String name, Collection<String> known) {
        add(where, "unknown " + what + " " + Names.quote(name), unlisted > 0 ? "" : Names.suggest(name, known));
    }

    /**
     * Ends the reading of a user's file if it has faults.
     *
     * @throws BadInputException with all of them
     */
    public void throwIfAny() {
        if (!isEmpty()) {
            throw new BadInputException(list());
        }
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    public int count() {
        return found.size() + unlisted;
    }

    /** The faults in the order of the file. */
    public List<Problem> list() {
        List<Problem> sorted = new ArrayList<>(found);
        sorted.sort(Comparator.comparing(Problem::location));
        if (unlisted > 0) {
            sorted.add(new Problem(
                    Location.wholeFile(sorted.get(0).location().file()),
                    "there are more faults than the limit of " + Limits.PROBLEMS + " that are listed",
                    "mend these and try again"));
        }
        return List.copyOf(sorted);
    }

    /** Notes something that does not stop the file from being read. */
    public void remark(String kind, Location where, Map<String, String> values) {
        remark(new Remark(kind, where, values, source), source);
    }

    /** The same for one that is made already. It is about the source that is being read. */
    public void remark(Remark remark) {
        remark(remark, source);
    }

    /** The same, about the source with the id {@code sourceId}. */
    public void remark(Remark remark, @Nullable String sourceId) {
        if (remarks.size() < Limits.PROBLEMS) {
            remarks.add(new Remark(remark.kind(), remark.location(), remark.values(), sourceId));
        }
    }

    /** Reads a source, so that the remarks made meanwhile are about it. */
    public <T> T about(String sourceId, Supplier<T> reading) {
        source = sourceId;
        try {
            return reading.get();
        } finally {
            source = null;
        }
    }

    public List<Remark> remarks() {
        return List.copyOf(remarks);
    }
}
