package org.ventcheck.authoring.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.ventcheck.authoring.cases.CaseExpectation.CaseRun;
import org.ventcheck.check.Assessment;
import org.ventcheck.check.Checker;
import org.ventcheck.check.FilledTable;
import org.ventcheck.check.Judgement;
import org.ventcheck.check.SourceResult;
import org.ventcheck.input.Attachments;
import org.ventcheck.input.SubmissionReader;
import org.ventcheck.pack.TableType;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** What a case may expect of one file that is checked. */
final class CheckCaseRunner {
    private static final String REMARKS = "input-remarks";

    private CheckCaseRunner() {}

    /** Returns the rules that fired. */
    static Set<String> run(CaseRun run, Checker checker) {
        PackTestCase example = run.example();
        Problems problems = new Problems();
        Node file = withoutRemarks(example.given(), problems);
        Assessment result = checker.withTables(true)
                .assess(SubmissionReader.read(
                        file, "", Attachments.of(example.files()), checker.pack(), example.rulesYear(), problems));
        List<String> gases = result.edition().gases();
        CaseExpectation expect = run.expect(
                List.of("verdict", "complete", "totals", "mark-up", "sources", "findings", "waived", "tables"));
        expect.text("complete", String.valueOf(result.totals().complete()));
        expect.under("totals", "total", gases).masses(gases, result.totals().emission());
        expect.under("mark-up", "mark-up", gases).masses(gases, result.totals().markUp());
        List<String> ids = result.sources().stream().map(SourceResult::id).toList();
        List<String> keys = new ArrayList<>(List.of("status", "method", "fate"));
        keys.addAll(gases);
        for (Node.Entry entry : expect.form().entries("sources")) {
            if (!ids.contains(entry.key())) {
                run.problems().unknown(entry.location(), "source", entry.key(), ids);
                continue;
            }
            SourceResult source = result.sources().get(ids.indexOf(entry.key()));
            CaseExpectation ofSource = expect.under(entry, keys);
            ofSource.text("status", source.status().id());
            ofSource.text("method", source.method());
            ofSource.text("fate", source.fate());
            ofSource.masses(gases, source.emission());
        }
        // The verdict, findings and tables are those of the pack whose case this is.
        Judgement own = result.judgements().isEmpty()
                ? new Judgement(checker.pack(), result.edition(), result.findings(), result.tables(), result.fired())
                : result.judgements().get(0);
        if (own.edition() == null) {
            run.problems().addAll(List.of(own.pack().notCovered(result.edition().year(), example.location())));
        }
        expect.text("verdict", own.verdict().id());
        expect.findings(own.findings(), checker.pack().findingIdsInUse());
        CaseExpectation tables = expect.under(
                "tables", "table", own.tables().stream().map(FilledTable::id).toList());
        own.tables().forEach(table -> table(tables, table));
        return own.fired();
    }

    /** A table is expected as some rows by their ids, or as a list of all its rows in their order. */
    private static void table(CaseExpectation tables, FilledTable table) {
        Node expected = tables.form().node(table.id());
        List<String> ids = table.rows().stream().map(FilledTable.TableRow::id).toList();
        if (expected instanceof Node.Sequence all && all.items().size() != ids.size()) {
            tables.differ(table.id(), all.items().size() + " rows", ids.toString());
        } else if (expected instanceof Node.Sequence all) {
            for (int i = 0; i < ids.size(); i++) {
                Node row = all.items().get(i);
                row(tables, new Node.Entry(table.id() + " " + ids.get(i), row.location(), row), table, i);
            }
        } else {
            for (Node.Entry row : tables.form().entries(table.id())) {
                if (ids.contains(row.key())) {
                    row(tables, row, table, ids.indexOf(row.key()));
                } else {
                    tables.differ(table.id(), "a row " + row.key(), ids.toString());
                }
            }
        }
    }

    private static void row(CaseExpectation tables, Node.Entry expected, FilledTable table, int index) {
        CaseExpectation row = tables.under(expected, table.type().columns().keySet());
        int at = 0;
        for (TableType.Heading column : table.type().columns().values()) {
            FilledTable.CellValue cell = table.rows().get(index).cells().get(at++);
            Double number = cell.number();
            String unit = column.unit();
            if (number != null && unit != null) {
                row.figure(column.id(), unit, number, cell.whole());
            } else {
                row.text(column.id(), cell.text().isEmpty() ? (cell.whole() ? null : "unknown") : cell.text());
            }
        }
    }

    /** A case is no workbook, so it may list what a reader would have noticed: each remark's kind and values. */
    private static Node withoutRemarks(Node.Mapping given, Problems problems) {
        for (Node remark : MappingReader.items(given.get(REMARKS))) {
            Map<String, String> values = new HashMap<>();
            for (Node.Entry entry : MappingReader.entries(remark, problems)) {
                values.put(entry.key(), Objects.requireNonNullElse(MappingReader.text(entry.value(), problems), ""));
            }
            String kind = values.remove("kind");
            if (kind == null) {
                problems.add(remark.location(), "this remark has no kind", "add it, as in kind: hidden-row");
            } else {
                problems.remark(kind, remark.location(), values);
            }
        }
        return new Node.Mapping(
                given.entries().stream()
                        .filter(entry -> !entry.key().equals(REMARKS))
                        .toList(),
                given.location());
    }
}
