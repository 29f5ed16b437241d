package org.ventcheck.web;

import io.javalin.http.Context;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ventcheck.casebook.store.AuditStamp;
import org.ventcheck.input.FacilityFiles;
import org.ventcheck.input.InputFile;

/** What a form of the casebook's page sends: a list of texts for each field, and any files. */
record CasebookForm(Map<String, List<String>> fields, List<Upload> files) {
    static CasebookForm read(Context context) {
        return Http.readJson(context, CasebookForm.class);
    }

    List<String> getTexts(String field) {
        return fields.getOrDefault(field, List.of());
    }

    /** A field's text; empty if it has none. */
    String getText(String field) {
        return getTexts(field).stream().findFirst().orElse("").strip();
    }

    long getNumber(String field) {
        return parseNumber(getText(field), field);
    }

    static int parseNumber(String text, String field) {
        if (!text.matches("\\d{1,9}")) {
            throw HttpErrors.badRequest("the " + field + " is not a number");
        }
        return Integer.parseInt(text);
    }

    int getYear() {
        return parseNumber(getText("year"), "year");
    }

    /** The last entry that the page showed. */
    long getSeenEntry() {
        return getNumber("seen");
    }

    @Nullable
    LocalDate getDate(String field) {
        return getText(field).isEmpty() ? null : AuditStamp.day(getText(field), "--" + field);
    }

    AuditStamp getSignature() {
        return AuditStamp.of(getText("by"), getDate("on"));
    }

    private List<InputFile> listFiles() {
        if (files.stream().anyMatch(file -> file.content() == null)) {
            throw HttpErrors.badRequest("a file lacks its content");
        }
        return InputFile.together(files.stream()
                .map(file -> new InputFile(file.name(), Objects.requireNonNull(file.content())))
                .toList());
    }

    /** The first file that came with it; null if none did. */
    @Nullable
    InputFile findFirstFile() {
        return listFiles().stream().findFirst().orElse(null);
    }

    /** The uploads that may be submissions or answer workbooks, each with those that it names. */
    List<Supplier<InputFile>> selectSubmissions(Consumer<String> onSkipped) {
        List<Supplier<InputFile>> submissions = new ArrayList<>();
        for (InputFile file : listFiles()) {
            if (file.isRegister()) {
                onSkipped.accept(file.name() + " was passed over, as it is a register. If it is the authority's own,"
                        + " enter it under Approvals.");
            } else if (InputFile.isReadable(file.name()) && !file.name().endsWith(FacilityFiles.SCHEMA)) {
                submissions.add(() -> file);
            } else {
                onSkipped.accept(file.name() + " was passed over, as it is no facility file or answer workbook.");
            }
        }
        return submissions;
    }
}
