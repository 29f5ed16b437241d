package org.ventcheck.casebook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ventcheck.casebook.ledger.Event;
import org.ventcheck.casebook.ledger.EventEnvelope;
import org.ventcheck.casebook.ledger.FindingState;
import org.ventcheck.input.InputFile;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problem;

/** Enters the answers in operators' workbooks. An answer decides nothing, and undoes no acceptance. */
final class AnswerImporter {
    private final Transaction transaction;
    private final FindingLookup lookup;

    AnswerImporter(Transaction transaction) {
        this.transaction = transaction;
        this.lookup = new FindingLookup(transaction);
    }

    /** Enters all of a workbook's answers, or else none, and then gives its faults. */
    List<Problem> enter(InputFile workbook) {
        if (transaction.ledger.live(Event.DocumentReceived.class).stream()
                .anyMatch(each -> each.event().file().sha256().equals(workbook.sha256()))) {
            transaction.remarks.add(workbook.name() + " is in the book already.");
            return List.of();
        }
        AnswerWorkbookReader rows;
        try {
            rows = AnswerWorkbookReader.of(workbook);
        } catch (BadInputException e) {
            return e.problems();
        }
        Map<String, String> byKey = new LinkedHashMap<>();
        List<Problem> faults = new ArrayList<>();
        for (AnswerWorkbookReader.Answer answer : rows.answers()) {
            String key = answer.key();
            if (lookup.find(key) == null && lookup.history(key).isEmpty()) {
                faults.add(new Problem(
                        answer.location(),
                        "no finding has the key " + Names.quote(key),
                        "put back the key that the letter gives"));
            }
            byKey.merge(key, Transaction.normalizeReason(answer.text()), (a, b) -> a.equals(b) ? a : a + "\n" + b);
        }
        if (faults.isEmpty()) {
            recordAnswers(workbook, byKey);
            rows.getWarnings().forEach(warning -> transaction.remarks.add(warning + "."));
        }
        return faults;
    }

    private void recordAnswers(InputFile workbook, Map<String, String> answers) {
        List<Event.FindingStateChanged> steps = new ArrayList<>();
        answers.forEach((key, text) -> {
            List<EventEnvelope<Event.FindingStateChanged>> history = lookup.history(key);
            boolean alreadyRecorded = history.stream()
                    .map(EventEnvelope::event)
                    .anyMatch(step -> step.action() == FindingState.ANSWERED
                            && step.reason().equals(text));
            if (!alreadyRecorded) {
                Event.FindingStateChanged step = createStep(key, text, history);
                transaction.requireOpen(step.year(), workbook.name());
                steps.add(step);
            }
        });
        if (steps.isEmpty()) {
            transaction.remarks.add(workbook.name() + " is an answer workbook with no "
                    + (answers.isEmpty() ? "answer filled in." : "new answer."));
        } else {
            transaction.add(
                    new Event.DocumentReceived(new IncomingFile(workbook).keep(transaction.ledger), "answer workbook"));
            steps.forEach(transaction::add);
        }
    }

    private Event.FindingStateChanged createStep(
            String key, String text, List<EventEnvelope<Event.FindingStateChanged>> history) {
        FindingCase finding = lookup.find(key);
        if (finding == null) {
            Event.FindingStateChanged last = history.get(history.size() - 1).event();
            return last.then(FindingState.ANSWERED, last.state(), text);
        }
        return finding.step(
                FindingState.ANSWERED,
                finding.state() == FindingState.ACCEPTED ? FindingState.ACCEPTED : FindingState.ANSWERED,
                text,
                null,
                null);
    }
}
