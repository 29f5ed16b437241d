package org.ventcheck.web;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.Map;
import org.ventcheck.casebook.Casebook;
import org.ventcheck.casebook.CasebookStatus;
import org.ventcheck.casebook.FindingCase;
import org.ventcheck.casebook.ledger.Ledger;
import org.ventcheck.casebook.store.AuditStamp;
import org.ventcheck.io.OutputFile;
import org.ventcheck.report.Format;
import org.ventcheck.report.ReportTarget;
import org.ventcheck.report.casebook.LogReport;
import org.ventcheck.report.casebook.StatusReport;
import org.ventcheck.report.casebook.letters.Letter;
import org.ventcheck.report.casebook.letters.LetterMetadata;

/** The files that the casebook's page hands over. None of them changes the book. */
record CasebookDownloads(Casebook book, CasebookViews views) {
    /** An operator's letter, or its answer workbook. */
    void sendLetter(Context context) throws IOException {
        CasebookForm form = CasebookForm.read(context);
        AuditStamp stamp = form.getSignature();
        String number = form.getText("case");
        LetterMetadata head =
                new LetterMetadata(stamp.by(), stamp.on(), form.getDate("due"), number.isEmpty() ? null : number);
        Letter letter = Letter.of(views.getStatus(form.getYear()), head).stream()
                .filter(each -> each.operator().equals(form.getText("operator")))
                .filter(each ->
                        each.points().stream().map(FindingCase::key).toList().equals(form.getTexts("key")))
                .findFirst()
                .orElseThrow(() -> HttpErrors.create(
                        409,
                        "what is wanted of this operator has changed",
                        "look at the letter again, and download it"));
        Map.Entry<String, byte[]> file = letter.files(form.findFirstFile()).entrySet().stream()
                .filter(each -> each.getKey().endsWith("." + form.getText("format")))
                .findFirst()
                .orElseThrow(() -> HttpErrors.badRequest("the letter has no such file"));
        Http.sendAttachment(context, file.getKey(), file.getValue());
    }

    void sendStatus(Context context) throws IOException {
        CasebookForm form = CasebookForm.read(context);
        Format format = FormatJson.parse(form.getText("format"), FormatJson.ALL);
        CasebookStatus status = views.getStatus(form.getYear());
        byte[] report = OutputFile.bytes(out -> StatusReport.write(status, new ReportTarget(out, format)));
        Http.sendAttachment(context, "status-" + form.getYear() + "." + format.extension(), format.mediaType(), report);
    }

    void sendLog(Context context) throws IOException {
        Format format = FormatJson.parse(CasebookForm.read(context).getText("format"), FormatJson.ALL);
        byte[] log = OutputFile.bytes(out -> new LogReport(book.log()).write(new ReportTarget(out, format)));
        Http.sendAttachment(context, "casebook-log." + format.extension(), format.mediaType(), log);
    }

    /** A file that an entry holds, with the bytes that it was stored with. */
    void sendStoredFile(Context context) {
        CasebookForm form = CasebookForm.read(context);
        String name = form.getText("name");
        byte[] bytes = book.read(ledger -> ledger.chain()
                .entry(form.getNumber("entry"))
                .map(entry -> Ledger.read(entry).event().storedFiles().get(name))
                .map(ledger.chain()::file)
                .orElseThrow(() -> HttpErrors.badRequest("the entry has no such file")));
        Http.sendAttachment(context, name, bytes);
    }
}
