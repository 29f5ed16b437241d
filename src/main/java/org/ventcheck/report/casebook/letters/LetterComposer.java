package org.ventcheck.report.casebook.letters;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.FacilityCase;
import org.ventcheck.casebook.FindingCase;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.FindingState;
import org.ventcheck.facility.Waiver;
import org.ventcheck.input.InputFile;
import org.ventcheck.io.OutputFile;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problem;
import org.ventcheck.report.ReportFormatters;
import org.ventcheck.report.TerminalWriter.Style;
import org.ventcheck.report.document.ReportSection;
import org.ventcheck.report.letter.LetterModel;
import org.ventcheck.report.letter.LetterTemplate;
import org.ventcheck.report.letter.WordRenderer;

/** Composes one operator's letter: in the authority's template, or with a plain opening and closing. */
final class LetterComposer {
    private LetterComposer() {}

    static byte[] toWord(Letter letter, @Nullable InputFile template) throws IOException {
        String years = Names.list(letter.years().stream().map(String::valueOf).toList(), "and");
        if (template == null) {
            LetterModel model = new LetterModel("Questions about your reported emissions for " + years);
            addOpening(letter, model.getRoot());
            addFindings(letter, model);
            addClosing(letter, model.getRoot());
            return OutputFile.bytes(out -> WordRenderer.render(model, "Case " + letter.caseNumber() + ", page ", out));
        }
        LetterModel model = new LetterModel("");
        addFindings(letter, model);
        return LetterTemplate.fill(
                template,
                Map.of(
                        "operator", letter.operator(),
                        "date", LetterPhrases.formatDate(letter.head().date()),
                        "deadline", LetterPhrases.formatDate(letter.deadline()),
                        "case", letter.caseNumber(),
                        "officer", letter.head().officer(),
                        "workbook", letter.workbook(),
                        "year", years),
                model);
    }

    private static void addOpening(Letter letter, ReportSection root) {
        String deadline = LetterPhrases.formatDate(letter.deadline());
        root.addLabelled("To: ", letter.operator(), Style.PLAIN)
                .addLabelled("Date: ", LetterPhrases.formatDate(letter.head().date()), Style.PLAIN)
                .addLabelled("Case number: ", letter.caseNumber(), Style.PLAIN)
                .addLabelled("Case officer: ", letter.head().officer(), Style.PLAIN)
                .addLabelled("Answer by: ", deadline, Style.PLAIN)
                .addBlankLine()
                .addParagraph("Dear Sir or Madam,");
        if (letter.points().isEmpty()) {
            root.addParagraph("We lack the reports below on methane and nmVOC. Please send them by " + deadline + ".");
        } else {
            root.addParagraph("We have checked the methane and nmVOC that you reported as vented and leaked, and have"
                    + " questions on the points below. Please answer each of them by " + deadline + ".");
            root.addParagraph("Write your answers in the enclosed workbook, " + letter.workbook()
                    + ", and return it to us. " + LetterPhrases.REVISION_REQUEST);
        }
    }

    private static void addClosing(Letter letter, ReportSection root) {
        root.addBlankLine()
                .addParagraph(
                        "Please quote the case number in your answer, and tell us before the deadline if you need more time.")
                .addParagraph("Yours faithfully,")
                .addBlankLine()
                .addBlankLine()
                .addParagraph(letter.head().officer())
                .addParagraph(letter.points().isEmpty() ? null : "Enclosure: " + letter.workbook());
    }

    private static void addFindings(Letter letter, LetterModel model) {
        ReportSection root = model.getRoot();
        letter.cases().forEach(submission -> addSubmission(submission, model));
        root.addSection("Submissions that we have not received")
                .addBullets(letter.notFiled().stream()
                        .map(missing -> LetterPhrases.facility(missing.last()) + " reported for "
                                + missing.last().year()
                                + ", and we have no readable submission for " + missing.year()
                                + ". Please send it, or tell us why none is due.")
                        .toList());
        for (Event.UnreadableFileReceived file : letter.unreadable()) {
            root.addSection("We could not read " + file.file().name())
                    .addParagraph("Please correct these faults, and send the file again.")
                    .addBullets(file.problems().stream()
                            .map(LetterComposer::describeProblem)
                            .toList());
        }
        ReportSection decisions = root.addSection("Points that we have decided");
        for (FindingCase point : letter.decided()) {
            Waiver waiver = point.finding().waiver();
            decisions
                    .addSection(LetterPhrases.facility(point.receipt().event()) + ", " + point.year() + ". "
                            + LetterPhrases.about(point)
                            + (point.state() == FindingState.ACCEPTED ? ": accepted" : ": the finding still counts"))
                    .addLabelled("Found: ", LetterPhrases.formatMessage(point), Style.PLAIN)
                    .addLabelled(
                            "Our reason: ",
                            waiver == null ? point.last().orElseThrow().event().reason() : waiver.reason(),
                            Style.PLAIN);
        }
    }

    private static void addSubmission(FacilityCase submission, LetterModel model) {
        List<FindingCase> points = Letter.points(submission);
        if (points.isEmpty()) {
            return;
        }
        Event.SubmissionReceived file = submission.receipt().event();
        ReportSection section = model.getRoot()
                .addSection(LetterPhrases.facility(file) + ", " + file.year())
                .addParagraph("We received " + file.file().name() + " (revision " + file.revision() + ") on "
                        + LetterPhrases.formatDate(submission.receipt().on()) + ". "
                        + LetterModel.describeTotals(submission.entry()));
        for (FindingCase point : points) {
            model.addPoint(
                    section,
                    LetterPhrases.formatTitle(point),
                    LetterPhrases.formatMessage(point),
                    LetterPhrases.findFollowUpReason(point),
                    point.finding(),
                    point.entry().edition());
        }
    }

    private static String describeProblem(Problem problem) {
        String position =
                problem.location().line() == 0 ? "" : problem.location().brief() + ": ";
        return ReportFormatters.heading(position + problem.message() + "; " + problem.remedy());
    }
}
