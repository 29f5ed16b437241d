package org.ventcheck.casebook.ledger;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Identity;
import org.ventcheck.facility.Register;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Problem;
import org.ventcheck.problem.ReadingVersion;
import org.ventcheck.version.SubmissionVersion;
import org.ventcheck.version.VersionPolicy;

/**
 * What an entry says. The names of these records' parts are the keys of the stored JSON, so none may be renamed, and one
 * that is added must do without a value in older books.
 */
public sealed interface Event {
    /** The reporting year that it bears on, if it bears on one only. */
    default @Nullable Integer inYear() {
        return null;
    }

    /** The id of the facility that it bears on, if any. */
    default @Nullable String facility() {
        return null;
    }

    /** Whether it bears on a year and a facility. Null stands for any. */
    default boolean bearsOn(@Nullable Integer year, @Nullable String facilityId) {
        String own = facility();
        return (year == null || (this instanceof RegisterEntry entry ? entry.holdsIn(year) : year.equals(inYear())))
                && (facilityId == null || (own != null && Identity.key(own).equals(Identity.key(facilityId))));
    }

    /** The hash of each stored file that it rests on, by name. */
    default Map<String, String> storedFiles() {
        return Map.of();
    }

    /** An event that bears on exactly one year. */
    sealed interface YearScoped extends Event {
        int year();

        @Override
        default Integer inYear() {
            return year();
        }
    }

    /** An event that stores a file with its attachments. */
    sealed interface FileScoped extends Event {
        StoredFileReference file();

        @Override
        default Map<String, String> storedFiles() {
            Map<String, String> files = new TreeMap<>(file().attachments());
            files.put(file().name(), file().sha256());
            return files;
        }
    }

    /**
     * The packs that open years are judged by from here on.
     *
     * @param packs the method, and then the packs of duties
     */
    record RulesSet(List<StoredPack> packs) implements Event {
        @Override
        public Map<String, String> storedFiles() {
            Map<String, String> files = new TreeMap<>();
            Map<String, StoredLayer> folders = new HashMap<>();
            for (StoredPack pack : packs) {
                for (StoredLayer layer : pack.layers()) {
                    StoredLayer layerWithSameName = folders.computeIfAbsent(layer.folder(), name -> layer);
                    String folder = layer.folder()
                            + (layerWithSameName.files().equals(layer.files()) ? "" : "-for-" + pack.id());
                    layer.files().forEach((name, hash) -> files.put(folder + "/" + name, hash));
                }
            }
            return files;
        }

        /** The packs' ids and versions. */
        public String label() {
            return packs.stream().map(pack -> pack.id() + " " + pack.version()).collect(Collectors.joining(", "));
        }
    }

    /**
     * A pack with all that it builds on.
     *
     * @param layers its own folder first, and then each that it builds on
     */
    record StoredPack(String id, String version, String sha256, List<StoredLayer> layers) {}

    /**
     * One pack's own folder.
     *
     * @param folder its name, which for a built-in pack is its id
     * @param place the way to it from the folder of the pack that builds on it; null if it was built in
     * @param files the hash of each, by its path
     */
    record StoredLayer(String folder, @Nullable String place, Map<String, String> files) {}

    /**
     * A file as it came.
     *
     * @param name with no folder
     * @param attachments the hash of each file that it names, by the path that it gives
     */
    record StoredFileReference(String name, String sha256, Map<String, String> attachments) {
        public boolean hasSameBytes(StoredFileReference other) {
            return sha256.equals(other.sha256) && attachments.equals(other.attachments);
        }
    }

    /**
     * A version of a submission.
     *
     * @param folder where reports say that it lies, and where an export puts it
     * @param fields the fields that it is for; none if it is for the whole facility
     * @param version its sequence number among the submission's versions, which duplicates share
     * @param supersedes the entries, readable or not, that it superseded at receipt; null in an entry of schema version 1,
     *     where the highest {@code version} counts
     * @param supersededBy the earlier entries that superseded it at receipt; null likewise
     */
    record SubmissionReceived(
            StoredFileReference file,
            String folder,
            String facility,
            @Nullable String title,
            @Nullable String operator,
            int year,
            List<String> fields,
            int revision,
            int version,
            @Nullable List<Long> supersedes,
            @Nullable List<Long> supersededBy)
            implements YearScoped, FileScoped {

        public SubmissionVersion toVersion() {
            return new SubmissionVersion(facility, year, fields, operator, revision);
        }

        /** The file's name in reports. */
        public String path() {
            return folder + "/" + file.name();
        }

        public boolean conflictsWith(SubmissionReceived other) {
            return VersionPolicy.isConflict(toVersion(), other.toVersion());
        }

        /** Whether the two are versions of one submission. */
        public boolean rivals(SubmissionReceived other) {
            return VersionPolicy.isSameSubmission(toVersion(), other.toVersion());
        }
    }

    /**
     * An officer's settlement of a conflict between operators.
     *
     * @param entry the version that is to count
     * @param supersedes the entries of the other operators' versions
     */
    record ConflictSettled(long entry, String facility, int year, String operator, List<Long> supersedes, String reason)
            implements YearScoped {}

    /**
     * A file that could not be understood, with what could be made out of whose it is.
     *
     * @param fields null in an entry of schema version 1
     * @param revision null likewise
     */
    record UnreadableFileReceived(
            StoredFileReference file,
            @Nullable String facility,
            @Nullable String operator,
            @Nullable Integer year,
            @Nullable List<String> fields,
            @Nullable Integer revision,
            List<StoredFault> faults)
            implements FileScoped {
        public SubmissionVersion toVersion() {
            return new SubmissionVersion(
                    Objects.requireNonNullElse(facility, ""),
                    Objects.requireNonNullElse(year, 0),
                    Objects.requireNonNullElse(fields, List.of()),
                    operator,
                    Objects.requireNonNullElse(revision, 0));
        }

        @Override
        public @Nullable Integer inYear() {
            return year;
        }

        public List<Problem> problems() {
            return faults.stream()
                    .map(fault -> new Problem(
                            new Location(fault.file(), fault.sheet(), fault.line(), fault.column()),
                            fault.message(),
                            fault.remedy()))
                    .toList();
        }
    }

    /** One fault of a file that could not be understood. */
    record StoredFault(String file, @Nullable String sheet, int line, int column, String message, String remedy) {}

    /**
     * A register or an answer workbook, whose contents are the entries that follow it.
     *
     * @param what which of them, in words
     */
    record DocumentReceived(StoredFileReference file, String what) implements FileScoped {}

    /** An entry of the register. It may span years. */
    sealed interface RegisterEntry extends Event {
        /** Its keys and values, as a register has them. A list has a line for each item. */
        Map<String, String> terms();

        @Override
        default @Nullable String facility() {
            return terms().get("facility");
        }

        default int firstYear() {
            return Integer.parseInt(terms().getOrDefault("from", String.valueOf(Register.NO_START)));
        }

        default int lastYear() {
            return Integer.parseInt(terms().getOrDefault("until", String.valueOf(Register.NO_END)));
        }

        default boolean holdsIn(int year) {
            return firstYear() <= year && year <= lastYear();
        }
    }

    /** An approval of a facility's own method. */
    record Approved(Map<String, String> terms) implements RegisterEntry {}

    /** A waiver from a register. Each finding that it meets gets a {@link FindingStateChanged} that accepts it. */
    record StandingWaiver(Map<String, String> terms) implements RegisterEntry {}

    /**
     * What happened to one finding.
     *
     * @param about the keys by which a waiver names the finding
     * @param message the finding as it read then
     * @param action what was done, which is the state that follows unless an answer comes too late to matter
     * @param stake the tonnes at stake then, if they were known
     * @param limit the most tonnes that an acceptance holds for; only schema version 1 recorded it
     * @param waiver the entry of the standing waiver that accepted it
     * @param automatic whether it followed from a change to the book, and was nobody's decision
     */
    record FindingStateChanged(
            String key,
            int year,
            Map<String, String> about,
            String message,
            FindingState action,
            FindingState state,
            String reason,
            @Nullable String due,
            @Nullable Double stake,
            @Nullable Double limit,
            @Nullable Long waiver,
            boolean automatic)
            implements YearScoped {

        @Override
        public @Nullable String facility() {
            return about.get("facility");
        }

        /** The next step of a finding that is no longer found. */
        public FindingStateChanged then(FindingState done, FindingState next, String why) {
            return new FindingStateChanged(key, year, about, message, done, next, why, null, stake, null, null, false);
        }

        public FindingStateChanged asAutomatic() {
            return new FindingStateChanged(
                    key, year, about, message, action, state, reason, due, stake, limit, waiver, true);
        }

        /** What was done, in a word. */
        public String done() {
            return action == FindingState.OPEN ? "reopened" : action.id();
        }
    }

    /**
     * Takes back a file, a settlement, an approval or a standing waiver.
     *
     * @param entry the number of the entry that made it
     */
    record Withdrawn(
            long entry, @Nullable String facility, @Nullable Integer year, String reason) implements Event {
        @Override
        public @Nullable Integer inYear() {
            return year;
        }
    }

    /**
     * Freezes a year: from here on it is what the entries before this one make of it.
     *
     * @param rules the packs that it was judged by, in words
     * @param unsettled the keys of the errors that were still undecided, for which the reason was given
     * @param reports the hash of each frozen report, by its file name
     * @param gwp the set of warming potentials that was chosen; null for the pack's default
     * @param reading the version that read the files; null in an entry of schema version 1, which stands for the first
     */
    record YearClosed(
            int year,
            String rules,
            @Nullable String reason,
            List<String> unsettled,
            Map<String, String> reports,
            @Nullable String gwp,
            @Nullable ReadingVersion reading)
            implements YearScoped {

        @Override
        public Map<String, String> storedFiles() {
            return reports;
        }
    }

    /** Lets a closed year be changed again. */
    record YearReopened(int year, String reason) implements YearScoped {}
}
