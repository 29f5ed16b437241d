package org.ventcheck.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.AssessmentContext;
import org.ventcheck.check.FindingResult;
import org.ventcheck.check.Judgement;
import org.ventcheck.check.UnreadableFile;
import org.ventcheck.check.Verdict;
import org.ventcheck.facility.FieldShares;
import org.ventcheck.facility.Identity;
import org.ventcheck.facility.Moment;
import org.ventcheck.facility.Waiver;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.FindingType;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.Severity;
import org.ventcheck.pack.Term;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.Uncertainty;

/** Phrases and figures that the formats for people share, so that they never disagree. */
public final class ReportFormatters {
    public static final String AT_STAKE = "all gases together, with nothing counted twice";

    private ReportFormatters() {}

    /** Tonnes to two decimals. A trace is not shown as zero. */
    public static String tonnes(double tonnes) {
        return tonnes > 0 && tonnes < 0.005 ? "<0.01" : Numbers.fixed(tonnes, 2);
    }

    /** A change with its sign, where a minus is as wide as a plus. */
    public static String signed(double change, DoubleFunction<String> form) {
        String signed = Numbers.signed(change, form);
        return signed.startsWith("-") ? "−" + signed.substring(1) : signed;
    }

    /** An emission in a sentence: {@code 11.00 t methane, 11.00 t nmVOC}. */
    public static String emission(Emission emission, Edition edition) {
        return edition.catalogue().emissions().values().stream()
                .filter(gas -> emission.has(gas.id()))
                .map(gas -> tonnes(emission.of(gas.id()).value()) + " t " + gas.title())
                .collect(Collectors.joining(", "));
    }

    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** The facility's name, id and year. */
    public static String facility(Assessment result) {
        return facility(result.facility(), result.year());
    }

    public static String facility(Identity facility, int year) {
        return (facility.name() == null ? facility.id() : facility.name() + " (" + facility.id() + ")")
                + fields(facility.fields()) + ", " + year;
    }

    /** What tells a facility's files for one year apart, to follow its name; empty if the file names no field. */
    public static String fields(FieldShares fields) {
        return fields.isEmpty() ? "" : " for " + Names.list(fields.names(), "and");
    }

    /** A file that could not be read, with the number of its faults. */
    public static String unreadable(UnreadableFile file) {
        return file.file() + " is unreadable: " + count(file.problems().size(), "fault");
    }

    /** The method's verdict as the end of a sentence about the facility. */
    public static String verdict(Assessment result, AssessmentContext context) {
        return verdict(result.verdict(), context.pack(), result.provisional())
                + VerdictLabel.of(result).suffix();
    }

    /** The verdict of a pack of duties. */
    public static String verdict(Judgement judgement, boolean provisional) {
        return verdict(judgement.verdict(), judgement.pack(), provisional)
                + VerdictLabel.of(judgement).suffix();
    }

    private static String verdict(Verdict verdict, Pack pack, boolean provisional) {
        if (verdict == Verdict.NOT_APPLICABLE) {
            return "not judged by " + pack.label() + ", whose years are " + pack.years();
        }
        return (verdict == Verdict.CONFORMS ? "conforms to " : "does not conform to ")
                + pack.label()
                + (provisional ? " (provisional)" : "");
    }

    /** Why the verdicts on a file are provisional. */
    public static String provisional(Moment asOf) {
        return "Provisional: the file reaches only to " + asOf + ", and the rest of the year can change a verdict.";
    }

    /** How many of several files have provisional verdicts. */
    public static String provisionalFiles(int files) {
        return "The verdicts on " + count(files, "file") + " are provisional, as the year is not over.";
    }

    /** All the packs that judge. */
    public static String packs(AssessmentContext context) {
        return Stream.concat(Stream.of(context.pack()), context.further().stream())
                .map(Pack::label)
                .collect(Collectors.joining(", "));
    }

    /** How many findings stand at each severity, and how many are waived. */
    public static String findings(List<FindingResult> findings) {
        long waived = findings.stream().filter(FindingResult::waived).count();
        return Stream.of(Severity.values())
                .map(severity -> count(standing(findings, severity), severity.id()))
                .collect(Collectors.joining(", ", "", waived == 0 ? "" : ", " + waived + " waived"));
    }

    /** The tonnes at stake that stand beside a finding; null if they are unknown, or it is a note that asks for nothing. */
    public static @Nullable String stake(FindingResult finding, Edition edition) {
        Emission stake = finding.atStake();
        FindingType type = edition.catalogue().findings().get(finding.id());
        boolean informs = finding.severity() == Severity.NOTE && type != null && !type.asks();
        return stake == null || informs ? null : "At stake: " + emission(stake, edition);
    }

    /** Names a finding's source or type, with its row. */
    public static String describeSubject(FindingResult finding) {
        if (finding.row() == null) {
            return finding.log() != null && finding.source() == null ? finding.log() : finding.subject();
        }
        return (finding.source() == null ? finding.log() : finding.source()) + ", "
                + String.join(", ", finding.anchor().row());
    }

    /** The authority of a finding. */
    public static String authority(FindingResult finding) {
        return finding.citation() + " (" + finding.basis() + ")";
    }

    /** What to do about a finding, or why nothing need be done. */
    public static String ending(FindingResult finding) {
        Waiver waiver = finding.waiver();
        return waiver == null ? "To do: " + finding.remedy() : waiver(waiver);
    }

    /** Until when and why a finding is waived. */
    public static String waiver(Waiver waiver) {
        return "Waived until " + waiver.lastYear() + ": " + waiver.reason();
    }

    /** An uncertainty as {@code ± 12.5 %}, or a dash where none is stated. */
    public static String plusMinus(@Nullable Double percent) {
        return percent == null ? "-" : "± " + Numbers.fixed(percent, 1) + " %";
    }

    /** The uncertainty of the totals, and the share of them that has none stated. */
    public static String uncertainty(Assessment result) {
        Uncertainty uncertainty = result.uncertainty();
        Double unstated = result.unstatedPercent();
        if (uncertainty.percent() == null || unstated == null) {
            return "Uncertainty: none is stated for any of the total.";
        }
        return result.gases().stream()
                        .filter(gas -> uncertainty.percent(gas.id()) != null)
                        .map(gas -> gas.title() + " " + plusMinus(uncertainty.percent(gas.id())))
                        .collect(Collectors.joining(", ", "Uncertainty: ", ". "))
                + (unstated == 0
                        ? "Every source's figure has a stated uncertainty."
                        : Numbers.format(unstated, 3) + " % of the total has none stated, and counts as exact.");
    }

    /** How many findings of one severity are not waived. */
    public static long standing(List<FindingResult> findings, Severity severity) {
        return at(findings, severity).size();
    }

    /** The findings of one severity that are not waived. */
    public static List<FindingResult> at(List<FindingResult> findings, Severity severity) {
        return findings.stream()
                .filter(finding -> finding.severity() == severity && !finding.waived())
                .toList();
    }

    /** The facility's name, or its id where it has none. */
    public static String name(Identity facility) {
        return facility.name() == null ? facility.id() : facility.name();
    }

    /** A phrase with a capital, unless its first word has its own way with them, as nmVOC does. */
    public static String heading(String phrase) {
        String first = phrase.split(" ", 2)[0];
        return first.isEmpty() || !first.equals(first.toLowerCase(Locale.ROOT))
                ? phrase
                : Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1);
    }

    /** A text cut to a length, with a mark where it was cut. */
    public static String clip(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        int end = Character.isHighSurrogate(text.charAt(length - 2)) ? length - 2 : length - 1;
        return text.substring(0, end) + "…";
    }

    /** The gases that a pack reports in any of its years: the columns of a table that may hold them all. */
    public static List<Term> gases(Pack pack) {
        Map<String, Term> gases = new LinkedHashMap<>();
        pack.turningYears()
                .forEach(year -> gases.putAll(pack.edition(year).catalogue().emissions()));
        return List.copyOf(gases.values());
    }
}
