package org.ventcheck.report.pack;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ventcheck.pack.Departure;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.Timeline;

/** Writes the manual's reference pages, in Markdown, from packs. Each pack shows what it adds to the one it extends. */
public final class ReferencePages {
    private static final String NOTICE =
            "<!-- Written by `ventcheck rules reference`. Edit the packs, not this page. -->\n\n";
    private static final String DEPARTURES = "Departures from the printed texts";

    private ReferencePages() {}

    /** Whether a text is one of these pages. */
    public static boolean isOne(String text) {
        return text.startsWith(NOTICE.strip());
    }

    /** The pages by file name. The first pack, with those that it extends, gets a page for each topic; any other one page. */
    public static Map<String, String> of(List<Pack> packs) {
        Set<String> chain = packs.get(0).layers().stream()
                .map(layer -> layer.manifest().id())
                .collect(Collectors.toSet());
        List<Pack> main =
                packs.stream().filter(pack -> chain.contains(pack.id())).toList();
        Map<String, String> pages = new LinkedHashMap<>();
        StringBuilder index =
                new StringBuilder(NOTICE + "# Reference\n\nFor `" + packs.get(0).id() + "`:\n\n");
        for (PackListing listing : PackListing.values()) {
            pages.put(
                    listing.id() + ".md",
                    buildTopicPage(listing.title(), listing.about(), main, pack -> listOwnRows(listing, pack)));
            index.append("- " + formatLink(listing.title(), listing.id()) + "\n");
        }
        pages.put(
                "departures.md",
                buildTopicPage(
                        DEPARTURES,
                        "Where a publication has a misprint or a gap, or contradicts itself, and what the pack does about it.",
                        packs,
                        ReferencePages::listDepartures));
        index.append("\nFor every pack: " + formatLink(DEPARTURES, "departures") + ".\n\n");
        packs.stream()
                .filter(pack -> !main.contains(pack))
                .forEach(pack -> pages.put(pack.id() + ".md", buildPackPage(pack)));
        appendTable(
                index,
                "",
                packs.stream()
                        .map(pack -> buildIndexRow(pack, !main.contains(pack)))
                        .toList());
        pages.put("README.md", index.toString());
        return pages;
    }

    private static String formatLink(String text, String page) {
        return "[" + text + "](" + page + ".md)";
    }

    private static String buildPackPage(Pack pack) {
        String parent = pack.parent()
                .map(each -> " This is what it adds to `" + each.id() + "`.")
                .orElse("");
        StringBuilder page =
                new StringBuilder(NOTICE + "# " + pack.id() + "\n\n" + formatTitle(pack) + "." + parent + "\n");
        for (PackListing listing : PackListing.values()) {
            appendTable(page, "\n## " + listing.title() + "\n\n", listOwnRows(listing, pack));
        }
        return page.toString();
    }

    private static String buildTopicPage(
            String title, String about, List<Pack> packs, Function<Pack, List<Map<String, String>>> rows) {
        StringBuilder page = new StringBuilder(NOTICE + "# " + title + "\n\n" + about + "\n");
        for (Pack pack : packs) {
            appendTable(page, "\n## " + pack.id() + "\n\n" + formatTitle(pack) + "\n\n", rows.apply(pack));
        }
        return page.toString();
    }

    private static String formatTitle(Pack pack) {
        return escape(pack.top().manifest().title());
    }

    private static Map<String, String> buildIndexRow(Pack pack, boolean hasPage) {
        return PackListing.row(
                "pack", hasPage ? formatLink(pack.id(), pack.id()) : pack.id(),
                "version", pack.version(),
                "title", pack.top().manifest().title(),
                "extends", pack.parent().map(Pack::id).orElse(""),
                "years", pack.years().toString());
    }

    private static List<Map<String, String>> listOwnRows(PackListing listing, Pack pack) {
        Set<Map<String, String>> inherited = pack.parent().stream()
                .flatMap(parent -> listing.rows(parent).stream())
                .map(Timeline.Span::value)
                .collect(Collectors.toSet());
        List<Map<String, String>> rows = new ArrayList<>();
        for (Timeline.Span<String, Map<String, String>> span : listing.rows(pack)) {
            if (!inherited.contains(span.value())) {
                Map<String, String> row = new LinkedHashMap<>(span.value());
                row.put(
                        "years",
                        span.years().equals(pack.years()) ? "" : span.years().toString());
                rows.add(row);
            }
        }
        return listing == PackListing.PARAMETERS ? ParameterRows.folded(rows) : rows;
    }

    private static List<Map<String, String>> listDepartures(Pack pack) {
        return Departure.of(pack.top()).stream()
                .map(each -> PackListing.row(
                        "source", each.cite(),
                        "departure", each.text(),
                        "where in the pack", each.where().isEmpty() ? "throughout" : each.where()))
                .toList();
    }

    /** Appends {@code heading} and a table without its empty columns, or nothing if there are no {@code rows}. */
    private static void appendTable(StringBuilder page, String heading, List<Map<String, String>> rows) {
        if (rows.isEmpty()) {
            return;
        }
        List<String> columns = rows.get(0).keySet().stream()
                .filter(column -> rows.stream()
                        .anyMatch(row -> !row.getOrDefault(column, "").isEmpty()))
                .toList();
        page.append(heading + "| " + String.join(" | ", columns) + " |\n|" + "---|".repeat(columns.size()) + "\n");
        for (Map<String, String> row : rows) {
            page.append(columns.stream()
                    .map(column ->
                            column.equals("id") ? "`" + row.get(column) + "`" : escape(row.getOrDefault(column, "")))
                    .collect(Collectors.joining(" | ", "| ", " |\n")));
        }
    }

    private static String escape(String text) {
        return text.strip().replaceAll("\\s+", " ").replaceAll("[|*<\\\\]", "\\\\$0");
    }
}
