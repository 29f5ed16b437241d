package org.ventcheck.web;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.CasebookStatus;
import org.ventcheck.casebook.FacilityCase;
import org.ventcheck.casebook.FindingCase;
import org.ventcheck.casebook.MissingSubmission;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.FindingResult;
import org.ventcheck.check.SourceResult;
import org.ventcheck.pack.SourceType;
import org.ventcheck.report.casebook.StatusTables;

/**
 * What every view of the casebook has to hand.
 *
 * @param years all that the book has
 * @param status of the one that is shown
 */
public record CasebookViewModel(String view, List<Integer> years, CasebookStatus status) {
    public int year() {
        return status.years().get(0);
    }

    public boolean isClosed() {
        return status.isClosed(year());
    }

    public StatusTables tables() {
        return new StatusTables(status);
    }

    /** The address of a view of this year, with further names and values in turn. */
    public String link(String to, Object... more) {
        StringBuilder address = new StringBuilder("/casebook?view=" + to + "&year=" + year());
        for (int i = 0; i < more.length; i += 2) {
            address.append('&')
                    .append(more[i])
                    .append('=')
                    .append(URLEncoder.encode(String.valueOf(more[i + 1]), StandardCharsets.UTF_8));
        }
        return address.toString();
    }

    /** The submissions that count and stand so, in the order of the queue. */
    public List<FacilityCase> cases(FacilityCase.CaseStatus standing) {
        return status.cases().stream()
                .filter(each -> each.entry().fleet().counted() && each.standing() == standing)
                .toList();
    }

    /** A submission's findings, with those that only its duplicates have. */
    public List<FindingCase> findings(FacilityCase own, boolean notesToo) {
        Set<String> seen = new HashSet<>();
        return Stream.concat(
                        Stream.of(own),
                        status.cases().stream()
                                .filter(twin -> twin.receipt()
                                        .event()
                                        .rivals(own.receipt().event())))
                .flatMap(each -> each.findings().stream())
                .filter(finding -> (notesToo || finding.isTakenUp()) && seen.add(finding.key()))
                .toList();
    }

    /** The next finding in the queue that waits on the officer; null if there is no other. */
    public @Nullable FindingCase next(FindingCase current) {
        List<FindingCase> queue = new ArrayList<>(tables().takenUp());
        Collections.rotate(
                queue, -1 - queue.stream().map(FindingCase::key).toList().indexOf(current.key()));
        return queue.stream()
                .filter(each -> each.waitsOnOfficer() && !each.key().equals(current.key()))
                .findFirst()
                .orElse(null);
    }

    /** The style of a finding's state. */
    public String style(FindingCase finding) {
        return switch (finding.state()) {
            case OPEN, ANSWERED -> "yours";
            case ASKED -> tables().isLate(finding) ? "bad" : "waived";
            case REJECTED -> "bad";
            case ACCEPTED, CORRECTED -> "good";
        };
    }

    /** The sources whose working bears on a finding: its own, or those of its type. */
    public static List<SourceResult> sources(FindingResult finding, Assessment result) {
        return result.sources().stream()
                .filter(source -> finding.source() != null
                        ? source.id().equals(finding.source())
                        : source.source().type().equals(finding.type()))
                .toList();
    }

    public Collection<SourceType> sourceTypes() {
        return status.fleet().basis().pack().latest().catalogue().sourceTypes().values();
    }

    /** The ids of this year's facilities, and of those that are awaited. */
    public SortedSet<String> facilities() {
        return Stream.concat(
                        status.cases().stream().map(each -> each.receipt().event()),
                        status.notFiled().stream().map(MissingSubmission::last))
                .map(Event.SubmissionReceived::facility)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
