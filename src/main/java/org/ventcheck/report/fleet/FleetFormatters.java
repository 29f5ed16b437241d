package org.ventcheck.report.fleet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.FindingResult;
import org.ventcheck.check.Verdict;
import org.ventcheck.facility.Register;
import org.ventcheck.facts.fleet.Priority;
import org.ventcheck.fleet.FleetResult;
import org.ventcheck.fleet.RollUp;
import org.ventcheck.pack.Severity;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.VerdictCounts;
import org.ventcheck.report.VerdictLabel;

/** The sentences that every format of the fleet's report shares. */
public final class FleetFormatters {
    public static final String STAND_IN = "A stand-in is the fleet's median for a source that has no figure."
            + " It is used only for the ranking, and is in no total.";
    public static final String CHANGES = "A change is split into activity (other inputs, sources that came or went),"
            + " routing (the share that reaches the air), method, and rules (the pack itself).";
    public static final String YEAR_CHANGES =
            "These cover the source types that a facility has a figure for in both years, without the mark-up.";
    public static final String ROUTING =
            "A facility that splits a type's gas counts under each route. Gas through a metered vent is vented.";

    private static final int REASONS = 3;

    private FleetFormatters() {}

    /** How many submissions there are, and how they came out. */
    public static String headline(FleetResult fleet) {
        return ReportFormatters.count(fleet.entries().size(), "submission") + " from " + formatScope(fleet)
                + ", against "
                + fleet.basis().rules() + ": " + verdicts(fleet).inWords()
                + (fleet.unreadable().isEmpty()
                        ? ""
                        : "; " + ReportFormatters.count(fleet.unreadable().size(), "file") + " unreadable");
    }

    /** Formats the facility count and the range of years: {@code 8 facilities, 2022 to 2024}. */
    static String formatScope(FleetResult fleet) {
        long facilityCount = fleet.facilities();
        List<RollUp> years = fleet.years();
        return Numbers.fixed((double) facilityCount, 0)
                + (facilityCount == 1 ? " facility" : " facilities")
                + (years.isEmpty() ? "" : ", " + years.get(0).year())
                + (years.size() <= 1 ? "" : " to " + years.get(years.size() - 1).year());
    }

    /** The register and the warming potentials that were used. */
    public static String basis(FleetResult fleet) {
        Register register = fleet.basis().register();
        return (register == null
                        ? "No register was given, so no approval was checked."
                        : "Register: " + register.file() + ", which waives "
                                + ReportFormatters.count(fleet.waived(), "finding") + ".")
                + " CO2-equivalent is by " + fleet.basis().gwp() + ".";
    }

    /** How the submissions came out under the method. */
    public static VerdictCounts verdicts(FleetResult fleet) {
        VerdictCounts verdicts = new VerdictCounts(fleet.basis().pack());
        fleet.entries().forEach(verdicts::add);
        return verdicts;
    }

    /** One verdict for all the packs: the gravest. */
    public static VerdictLabel overall(Assessment entry) {
        return VerdictLabel.of(Verdict.of(entry.anyPackHasFindingAt(Severity.ERROR)), entry.findingsOfAllPacks())
                .withApprovalsChecked(entry.approvalsChecked());
    }

    /** How the submissions came out under each pack of duties. */
    public static List<VerdictCounts> duties(FleetResult fleet) {
        List<VerdictCounts> duties = VerdictCounts.ofDuties(fleet.basis());
        fleet.entries().forEach(entry -> VerdictCounts.add(duties, entry.judgements()));
        return duties;
    }

    /** The errors and then the warnings that stand against a submission, under any pack. */
    public static List<FindingResult> open(Assessment entry) {
        return entry.findingsOfAllPacks().stream()
                .filter(finding -> finding.standsAt(Severity.WARNING))
                .sorted(Comparator.comparing(FindingResult::severity))
                .toList();
    }

    /** Why a submission is in the queue: the first kinds of finding that stand, each once. */
    public static String reasons(Assessment entry) {
        Map<String, Long> open = open(entry).stream()
                .collect(Collectors.groupingBy(FindingResult::id, LinkedHashMap::new, Collectors.counting()));
        long more =
                open.values().stream().skip(REASONS).mapToLong(Long::longValue).sum();
        return open.entrySet().stream()
                        .limit(REASONS)
                        .map(kind -> kind.getKey() + (kind.getValue() == 1 ? "" : " (" + kind.getValue() + ")"))
                        .collect(Collectors.joining(", "))
                + (more == 0 ? "" : " and " + more + " more");
    }

    /** A submission's stand-in in tonnes: a dash if it needs none, and "unknown" if the fleet has no median. */
    public static String standIn(Priority priority) {
        if (priority.withoutFigure() == 0) {
            return "-";
        }
        return priority.knownStandIn() == null ? "unknown" : "~" + Numbers.fixed(priority.standIn(), 1);
    }

    /** What a year's totals leave out; empty if nothing. */
    public static String incomplete(RollUp year) {
        List<String> lacks = new ArrayList<>();
        int missing = year.notFiled().size();
        if (missing > 0) {
            lacks.add(
                    missing + (missing == 1 ? " facility that filed before has" : " facilities that filed before have")
                            + " no submission");
        }
        if (year.unreadable() > 0) {
            lacks.add(ReportFormatters.count(year.unreadable(), "file") + " cannot be read");
        }
        if (!year.conflicts().isEmpty()) {
            lacks.add(ReportFormatters.count(year.conflicts().size(), "file") + " of another operator "
                    + (year.conflicts().size() == 1 ? "is" : "are") + " left out");
        }
        if (year.incomplete() > 0) {
            lacks.add(year.incomplete() + " of " + year.submissions() + " submissions "
                    + (year.incomplete() == 1 ? "has" : "have") + " a source with no figure or a type with no answer");
        }
        return lacks.isEmpty() ? "" : year.year() + " is incomplete: " + String.join(", and ", lacks) + ".";
    }

    /** The facilities that are missing from a year, a sentence each, with their last totals. */
    public static List<String> notFiled(RollUp year) {
        return year.notFiled().stream()
                .map(last -> ReportFormatters.facility(last.facility(), year.year()) + ", is not filed. In "
                        + last.year() + " it had "
                        + ReportFormatters.emission(last.tonnes().size(), last.edition()) + ".")
                .toList();
    }

    /** The files and waivers that are in no figure, a sentence each. */
    public static List<String> leftOut(FleetResult fleet) {
        List<String> lines = new ArrayList<>();
        fleet.unreadable().forEach(file -> lines.add(ReportFormatters.unreadable(file) + "."));
        fleet.replaced()
                .forEach(file -> lines.add(file.assessment().file() + " (revision "
                        + file.assessment().revision() + ") is replaced by " + file.by() + "."));
        fleet.entries().stream()
                .filter(entry -> !entry.fleet().counted())
                .forEach(entry -> lines.add(describeUncounted(entry, fleet)));
        fleet.strayWaivers()
                .forEach(waiver -> lines.add(waiver.location() + ": the waiver of " + waiver.findingId() + " is for "
                        + waiver.facility() + ", which has no file here."));
        return lines;
    }

    private static String describeUncounted(Assessment file, FleetResult fleet) {
        return fleet.years().stream()
                .flatMap(year -> year.conflicts().stream())
                .filter(conflict -> conflict.excluded().file().equals(file.file()))
                .findFirst()
                .map(conflict -> file.file() + " (" + file.facility().operator() + ") conflicts with the file of "
                        + conflict.counted().facility().operator() + ".")
                .orElse(file.file() + " is a duplicate.");
    }

    /** The files that the submissions name, a line each. */
    public static List<String> attachments(FleetResult fleet) {
        return fleet.entries().stream()
                .flatMap(entry -> entry.attachments().stream()
                        .map(each -> entry.file() + ": " + each.name() + ", SHA-256 " + each.sha256()))
                .toList();
    }
}
