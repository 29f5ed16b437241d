package org.ventcheck.report.casebook.letters;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.CasebookStatus;
import org.ventcheck.casebook.FacilityCase;
import org.ventcheck.casebook.FindingCase;
import org.ventcheck.casebook.MissingSubmission;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;
import org.ventcheck.casebook.ledger.FindingState;
import org.ventcheck.facility.Identity;
import org.ventcheck.input.InputFile;
import org.ventcheck.problem.Names;

/**
 * What is to be said to one operator about the open years.
 *
 * @param name the name of its files, with no ending
 * @param cases the submissions that have something to ask, or a decision to tell
 */
public record Letter(
        String operator,
        String name,
        LetterMetadata head,
        List<FacilityCase> cases,
        List<MissingSubmission> notFiled,
        List<Event.UnreadableFileReceived> unreadable) {
    private static final int DEFAULT_DEADLINE_WEEKS = 4;
    private static final int MAX_NAME_LENGTH = 60;

    /** A letter for each operator of whom something is wanted, in the order of the alphabet. */
    public static List<Letter> of(CasebookStatus status, LetterMetadata head) {
        Set<String> usedNames = new HashSet<>();
        return streamDrafts(status, head)
                .filter(Letter::hasRequests)
                .map(letter -> letter.withUniqueName(usedNames))
                .toList();
    }

    /** The operators of the open years of whom nothing is wanted, and who therefore get no letter. */
    public static List<String> listOperatorsWithoutLetter(CasebookStatus status, LetterMetadata head) {
        return streamDrafts(status, head)
                .filter(letter -> !letter.hasRequests())
                .map(Letter::operator)
                .toList();
    }

    private static Stream<Letter> streamDrafts(CasebookStatus status, LetterMetadata head) {
        Map<String, Letter> letters = new TreeMap<>();
        BiFunction<@Nullable String, String, Letter> to = (operator, facility) -> {
            String addressee = operator == null ? "The operator of " + facility : operator;
            return letters.computeIfAbsent(
                    Names.fold(addressee),
                    key -> new Letter(addressee, "", head, new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
        };
        for (FacilityCase each : status.cases()) {
            Event.SubmissionReceived file = each.receipt().event();
            if (each.entry().fleet().counted() && !status.isClosed(file.year())) {
                to.apply(file.operator(), file.facility()).cases().add(each);
            }
        }
        status.notFiled().stream()
                .filter(missing -> !status.isClosed(missing.year()))
                .forEach(missing -> to.apply(
                                missing.last().operator(), missing.last().facility())
                        .notFiled()
                        .add(missing));
        for (EventEnvelope<Event.UnreadableFileReceived> each : status.unreadable()) {
            Event.UnreadableFileReceived file = each.event();
            Integer year = file.year();
            if (file.facility() != null && year != null && !status.isClosed(year)) {
                to.apply(file.operator(), file.facility()).unreadable().add(file);
            }
        }
        return letters.values().stream();
    }

    private boolean hasRequests() {
        return !points().isEmpty() || !notFiled.isEmpty() || !unreadable.isEmpty();
    }

    private Letter withUniqueName(Set<String> usedNames) {
        String baseName = operator.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-");
        baseName = baseName.substring(0, Math.min(baseName.length(), MAX_NAME_LENGTH))
                .replaceAll("^-|-$", "");
        // Windows keeps a few short names for devices.
        baseName = baseName.matches("|con|prn|aux|nul|com\\d|lpt\\d")
                ? (baseName + "-operator").replaceAll("^-", "")
                : baseName;
        String uniqueName = baseName;
        for (int suffix = 2; !usedNames.add(uniqueName); suffix++) {
            uniqueName = baseName + "-" + suffix;
        }
        return new Letter(
                operator,
                uniqueName,
                head,
                cases.stream()
                        .sorted(Comparator.comparing((FacilityCase each) ->
                                        Identity.key(each.receipt().event().facility()))
                                .thenComparingInt(each -> each.receipt().event().year()))
                        .toList(),
                List.copyOf(notFiled),
                List.copyOf(unreadable));
    }

    /** The findings to be answered, in the order in which they are numbered. */
    public List<FindingCase> points() {
        return cases.stream().flatMap(each -> points(each).stream()).toList();
    }

    static List<FindingCase> points(FacilityCase own) {
        return inState(own, FindingState.OPEN, FindingState.ASKED);
    }

    /** The findings that the authority has decided itself. */
    List<FindingCase> decided() {
        return cases.stream()
                .flatMap(each -> inState(each, FindingState.ACCEPTED, FindingState.REJECTED).stream())
                .toList();
    }

    private static List<FindingCase> inState(FacilityCase own, FindingState one, FindingState other) {
        Set<String> seen = new HashSet<>();
        return own.takenUp().stream()
                .filter(finding -> (finding.state() == one || finding.state() == other) && seen.add(finding.key()))
                .toList();
    }

    public LocalDate deadline() {
        LocalDate given = head.deadline();
        return given != null
                ? given
                : points().stream()
                        .map(FindingCase::due)
                        .filter(due -> due != null && due.isAfter(head.date()))
                        .min(Comparator.naturalOrder())
                        .orElse(usualDeadline(head.date()));
    }

    public static LocalDate usualDeadline(LocalDate date) {
        return date.plusWeeks(DEFAULT_DEADLINE_WEEKS);
    }

    /** The reporting years that it asks about, the earliest first. */
    List<Integer> years() {
        return Stream.of(
                        points().stream().map(FindingCase::year),
                        notFiled.stream().map(MissingSubmission::year),
                        unreadable.stream().map(file -> Objects.requireNonNull(file.year())))
                .flatMap(Function.identity())
                .distinct()
                .sorted()
                .toList();
    }

    public String caseNumber() {
        String given = head.caseNumber();
        return given != null ? given : years().get(years().size() - 1) + "/" + name;
    }

    /** The name of its answer workbook. */
    String workbook() {
        return name + "-answers.xlsx";
    }

    /** The letter and, if it has points to answer, its workbook, by file name. */
    public Map<String, byte[]> files(@Nullable InputFile template) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(name + ".docx", LetterComposer.toWord(this, template));
        if (!points().isEmpty()) {
            files.put(workbook(), AnswerWorkbook.of(this));
        }
        return files;
    }
}
