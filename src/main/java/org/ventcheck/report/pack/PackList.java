package org.ventcheck.report.pack;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.RuleText;
import org.ventcheck.pack.Timeline;
import org.ventcheck.report.TerminalWriter.Style;
import org.ventcheck.report.document.Block;
import org.ventcheck.report.document.PlainReport;
import org.ventcheck.report.document.ReportSection;
import org.ventcheck.report.json.JsonObject;
import org.ventcheck.report.table.Table;

/**
 * The output of {@code rules list}.
 *
 * @param year the one reporting year to show; null for all
 */
public record PackList(
        Pack pack, List<PackListing> listings, @Nullable Integer year) {
    public PlainReport buildReport() {
        ReportSection text = new ReportSection(
                        pack.label() + ": " + pack.top().manifest().title())
                .addParagraph("Reporting years: " + pack.years() + (year == null ? "" : "; shown: " + year))
                .addParagraph(pack.provenance(), Style.DIM);
        JsonObject json = new JsonObject().put("pack", pack);
        for (PackListing listing : listings) {
            List<Timeline.Span<String, Map<String, String>>> rows = listRows(listing);
            json.putArray(listing.id().replace('-', '_'), rows, row -> {
                JsonObject cells = new JsonObject();
                row.value().forEach(cells::put);
                return cells.putAll(row.years());
            });
            List<String> columns = new ArrayList<>(listing.brief());
            columns.add(1, "years");
            Table<Timeline.Span<String, Map<String, String>>> table = new Table<>();
            columns.forEach(column -> table.text(
                    column, row -> row.value().getOrDefault(column, row.years().toString())));
            if (!rows.isEmpty()) {
                text.addSection(listing.title()).add(new Block.KeyedTable(table.of(rows)));
            } else if (listings.size() < PackListing.values().length) {
                text.addSection(listing.title()).addParagraph("The pack has none.");
            }
        }
        if (listings.contains(PackListing.RULES)) {
            List<String> inactive =
                    new ArrayList<>(pack.rules().stream().map(RuleText::name).toList());
            listRows(PackListing.RULES)
                    .forEach(row -> inactive.remove(row.value().get("name")));
            text.addSection("Rules that are not in force").addParagraphs(inactive, Style.PLAIN);
            json.put("rules_not_in_force", inactive);
        }
        return new PlainReport(text, json);
    }

    private List<Timeline.Span<String, Map<String, String>>> listRows(PackListing listing) {
        return listing.rows(pack).stream()
                .filter(row -> year == null || row.years().contains(year))
                .toList();
    }
}
