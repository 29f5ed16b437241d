package org.ventcheck.report.letter;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.AssessmentContext;
import org.ventcheck.check.FindingResult;
import org.ventcheck.check.Judgement;
import org.ventcheck.check.Verdict;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.Severity;
import org.ventcheck.pack.SourceType;
import org.ventcheck.report.FindingGroup;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.Terminal;
import org.ventcheck.report.TerminalWriter.Style;
import org.ventcheck.report.VerdictLabel;
import org.ventcheck.report.document.ReportSection;

/** The content of a letter in any {@link LetterFormat}: sections whose points are numbered throughout. */
public final class LetterModel {
    /** The most rows of one log that a point or a list shows. */
    private static final int MAX_ROWS = 100;

    private final ReportSection root;
    private int pointCount;

    public LetterModel(String title) {
        root = new ReportSection(title);
    }

    public ReportSection getRoot() {
        return root;
    }

    /** Drafts the letter of {@code request}. It has no date, so the same files give the same text. */
    public static LetterModel forSubmission(Assessment file, AssessmentContext context) {
        LetterModel letter = new LetterModel("Draft request: " + ReportFormatters.facility(file));
        List<FindingResult> findings = file.findingsOfAllPacks();
        List<FindingResult> errors = ReportFormatters.at(findings, Severity.ERROR);
        List<FindingResult> warnings = ReportFormatters.at(findings, Severity.WARNING);
        letter.root
                .addParagraph(
                        "To: " + Objects.requireNonNullElse(file.facility().operator(), "the operator"))
                .addParagraph("We have checked your submission for " + file.year() + ", revision " + file.revision()
                        + ", against " + context.rules() + ". It "
                        + (file.verdict() == Verdict.CONFORMS ? "conforms" : "does not conform")
                        + VerdictLabel.of(file).suffix() + ". " + describeTotals(file));
        for (Judgement each : file.judgements()) {
            letter.root.addParagraph(
                    (each.edition() == null ? "It is " : "It ") + ReportFormatters.verdict(each, false) + ".");
        }
        letter.root.addParagraph(
                errors.isEmpty() && warnings.isEmpty()
                        ? "No finding is open, and we ask for nothing."
                        : "Please answer each point below. If the file changes, send it again with 'revision: "
                                + (file.revision() + 1) + "'.");
        letter.addPoints("To be corrected", errors, file.edition());
        letter.addPoints("To be explained", warnings, file.edition());
        ReportSection waived = letter.root.addSection("Waived, with no answer needed");
        for (FindingGroup group :
                FindingGroup.of(findings.stream().filter(FindingResult::waived).toList())) {
            waived.addBullets(
                    listRows(group, each -> each.id() + ", " + each.subject() + ". " + ReportFormatters.ending(each)));
        }
        letter.root
                .addSection("What was checked")
                .addBullets(listHashes(file, context))
                .addParagraph(context.register() == null ? "No register was given, so no approval was checked." : null);
        return letter;
    }

    private static List<String> listHashes(Assessment file, AssessmentContext context) {
        List<String> lines = new ArrayList<>(List.of(file.file() + ": SHA-256 " + file.sha256()));
        file.attachments().forEach(each -> lines.add(each.name() + ": SHA-256 " + each.sha256()));
        Stream.concat(Stream.of(context.pack()), context.further().stream())
                .forEach(pack -> lines.add(pack.label() + ": SHA-256 " + pack.sha256()));
        return lines;
    }

    private void addPoints(String heading, List<FindingResult> findings, Edition edition) {
        ReportSection section = root.addSection(heading);
        for (FindingGroup group : FindingGroup.of(findings, finding -> false)) {
            FindingResult first = group.first();
            if (group.findings().size() == 1) {
                addPoint(section, describeSubject(first, edition), first.message(), null, first, edition);
            } else {
                addRowsPoint(section, group, edition);
            }
        }
    }

    /**
     * Adds the next point to {@code parent}.
     *
     * @param message the finding's message as the operator should read it
     * @param followUp why the point is raised again; null if it is not
     */
    public void addPoint(
            ReportSection parent,
            String title,
            String message,
            @Nullable String followUp,
            FindingResult finding,
            Edition edition) {
        ReportSection point = parent.addSection(++pointCount + ". " + title)
                .addLabelled("Found: ", message, Style.PLAIN)
                .addLabelled("What would close it: ", finding.remedy(), Style.PLAIN);
        if (followUp != null) {
            point.addLabelled("Since our last letter: ", followUp, Style.PLAIN);
        }
        point.addLabelled("Authority: ", describeAuthority(finding), Style.DIM);
        if (finding.atStake() != null) {
            point.addLabelled("At stake: ", ReportFormatters.emission(finding.atStake(), edition), Style.DIM);
        }
        String position =
                finding.location().line() == 0 ? "" : ", " + finding.location().brief();
        point.addLabelled("Finding: ", finding.id() + position + ", key " + finding.key(), Style.DIM);
    }

    /** The rows of a log that have one finding in common are one point. */
    private void addRowsPoint(ReportSection parent, FindingGroup group, Edition edition) {
        FindingResult first = group.first();
        boolean sameRemedy = group.shareEnding();
        boolean sameAuthority = group.shareAuthority();
        ReportSection point = parent.addSection(++pointCount + ". "
                        + ReportFormatters.count(group.findings().size(), "row") + " of " + first.log())
                .addBullets(listRows(
                        group,
                        row -> "Row " + row.subject() + ", " + row.location().brief() + ": " + row.message()
                                + (sameRemedy ? "" : " " + ReportFormatters.ending(row))
                                + (row.atStake() == null
                                        ? ""
                                        : " At stake: " + ReportFormatters.emission(row.atStake(), edition) + ".")
                                + (sameAuthority ? "" : " Authority: " + describeAuthority(row) + ".")));
        if (sameRemedy) {
            point.addLabelled("What would close them: ", first.remedy(), Style.PLAIN);
        }
        if (sameAuthority) {
            point.addLabelled("Authority: ", describeAuthority(first), Style.DIM);
        }
        point.addLabelled("Finding: ", first.id(), Style.DIM);
    }

    private static List<String> listRows(FindingGroup group, Function<FindingResult, String> formatter) {
        return Stream.concat(group.shown(MAX_ROWS).stream().map(formatter), Stream.of(group.rest(MAX_ROWS)))
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private static String describeAuthority(FindingResult finding) {
        return finding.citation() + (finding.basis().equals("document") ? "" : " (a policy choice of these rules)");
    }

    public static String describeTotals(Assessment file) {
        return "We calculate "
                + ReportFormatters.emission(file.tonnes().size(), file.edition())
                        .replaceFirst(", (?!.*, )", " and ")
                + (file.complete()
                        ? "."
                        : ", which leaves out sources with no figure and source types with no answer.");
    }

    /** Describes what {@code finding} is about, with the catalogue's title for a source type. */
    public static String describeSubject(FindingResult finding, Edition edition) {
        SourceType type = finding.type() == null
                ? null
                : edition.catalogue().sourceTypes().get(finding.type());
        String subject = ReportFormatters.describeSubject(finding);
        if (type == null) {
            return finding.log() == null ? "The submission as a whole" : ReportFormatters.heading(subject);
        }
        return type.title() + (subject.equals(type.id()) ? "" : " (" + subject + ")");
    }

    /** Returns {@code text} on one line, without the characters that XML forbids or that reorder a page. */
    public static String sanitize(String text) {
        return Terminal.harmless(text.replaceAll("\\s*\\n\\s*", " "))
                .replaceAll("[\\p{Cs}\\x{FFFE}\\x{FFFF}]", "\ufffd");
    }
}
