package org.ventcheck.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ventcheck.input.series.Export;
import org.ventcheck.input.sheet.DisplayedCell;
import org.ventcheck.input.table.LabSheetLayout;
import org.ventcheck.input.table.LogFile;
import org.ventcheck.input.table.LogRows;
import org.ventcheck.pack.GasReader;
import org.ventcheck.problem.BadInputException;
import org.ventcheck.problem.Limits;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.problem.ReadingVersion;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/** Reads a list that is given as {@code {file: logs/flare.csv}}. */
final class LinkedLogReader {
    private static final List<String> KEYS = List.of("file", "sheet");
    private static final List<String> LAB_SHEET_KEYS = List.of("file", "sheet", "basis");

    private final AttachmentTracker attachments;
    private final Problems problems;
    private final IdentityHashMap<Node, Node> read = new IdentityHashMap<>();
    private final LogRows.ValueCounter budget = new LogRows.ValueCounter();

    LinkedLogReader(Attachments attachments, Problems problems) {
        this.attachments = new AttachmentTracker(attachments);
        this.problems = problems;
    }

    AttachmentTracker attachments() {
        return attachments;
    }

    /** The rows of the file that a list names, or else the list as it is. Takes the keys of an item. */
    @Nullable
    Node resolve(@Nullable Node list, Collection<String> keys) {
        // One item alone is a list of one, and a pack's items may have a key of this name.
        return list == null || !LogRows.isLink(list) || keys.contains("file") ? list : read(list, keys, null);
    }

    /** The same for a gas's analyses, whose components head columns of their own. */
    @Nullable
    Node analyses(@Nullable Node list, GasReader gasReader) {
        return list == null || !LogRows.isLink(list) ? list : read(list, List.of("sampled"), gasReader);
    }

    /** {@code gasReader} is null unless the list is one of analyses. */
    private Node read(Node link, Collection<String> keys, @Nullable GasReader gasReader) {
        MappingReader form = new MappingReader(link, gasReader == null ? KEYS : LAB_SHEET_KEYS, problems);
        String file = form.required("file", "logs/flare.csv");
        String sheet = form.text("sheet");
        boolean workbook = FileFormat.of(file).orElse(FileFormat.CSV) == FileFormat.XLSX;
        List<Node> rows = List.of();
        if (sheet != null && !workbook) {
            problems.add(form.location("sheet"), "only a workbook has sheets", "remove it, or name an .xlsx file");
        } else if (!file.isEmpty()) {
            try {
                String shown = attachments.shown(file);
                byte[] bytes = bytes(file, form.location("file"));
                FileSignatures.require(workbook ? FileFormat.XLSX : FileFormat.CSV, bytes, shown);
                LabSheetParser labSheet =
                        gasReader != null && problems.readingVersion().isAtLeast(ReadingVersion.V2)
                                ? parseLabSheet(bytes, shown, workbook, form, gasReader)
                                : null;
                if (labSheet != null && labSheet.hasComponents()) {
                    String basis = form.text("basis");
                    rows = labSheet.readItems(
                            basis == null ? null : new Node.Scalar(basis, form.location("basis")), problems);
                } else {
                    // Analyses may also be headed by keys, such as mole-percent.methane.
                    LogFile log = new LogFile(shown, keys, gasReader != null, budget, problems);
                    rows = workbook
                            ? log.ofWorkbook(bytes, sheet, form.location("sheet"))
                            : log.ofCsv(FileFormat.decodeText(bytes, shown, problems));
                }
            } catch (BadInputException e) {
                problems.addAll(e.problems());
            }
        }
        Node list = new Node.Sequence(rows, link.location());
        read.put(link, list);
        return list;
    }

    private LabSheetParser parseLabSheet(
            byte[] bytes, String file, boolean isWorkbook, MappingReader link, GasReader gasReader) {
        List<DisplayedCell> cells = new ArrayList<>();
        if (isWorkbook) {
            LogFile.scanSheet(bytes, file, link.text("sheet"), link.location("sheet"), budget.collectInto(cells));
        } else {
            cells.addAll(LabSheetLayout.splitCsv(
                    FileFormat.decodeText(bytes, file, problems),
                    file,
                    LabSheetParser.createResolver(gasReader),
                    budget));
        }
        return new LabSheetParser(cells, gasReader);
    }

    /** A tree that was read, with the rows in place of each list's file; or only in place of the sources'. */
    Node writtenOut(Node node, boolean all) {
        if (read.isEmpty()) {
            return node;
        }
        return read.getOrDefault(node, node)
                .mapItems(item -> all ? writtenOut(item, true) : item)
                .mapValues(entry -> all || Names.fold(entry.key()).equals("sources")
                        ? writtenOut(entry.value(), all)
                        : entry.value());
    }

    private byte[] bytes(String file, Location namedAt) {
        try (InputStream in = attachments.open(file, namedAt)) {
            byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
            if (bytes.length > Limits.FILE_BYTES) {
                throw new BadInputException(
                        namedAt, "this log is larger than the limit of 20 MB", "keep only the year's rows");
            }
            return bytes;
        } catch (IOException e) {
            throw Export.unreadable(attachments.shown(file));
        }
    }
}
