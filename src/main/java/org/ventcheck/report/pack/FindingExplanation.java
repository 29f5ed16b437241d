package org.ventcheck.report.pack;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ventcheck.pack.Edition;
import org.ventcheck.pack.FindingType;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.RuleFile;
import org.ventcheck.pack.RuleText;
import org.ventcheck.pack.Timeline;
import org.ventcheck.pack.Token;
import org.ventcheck.report.TerminalWriter;
import org.ventcheck.report.TerminalWriter.Style;
import org.ventcheck.report.document.ReportSection;
import org.ventcheck.report.document.TextRenderer;

/** Tells what a finding means, how much it weighs in each year, and which rules raise it. */
public final class FindingExplanation {
    private FindingExplanation() {}

    /** Explains one of the pack's findings. */
    public static void write(TerminalWriter out, Pack pack, String id) throws IOException {
        List<Timeline.Span<String, FindingType>> versions =
                Timeline.of(pack, edition -> edition.catalogue().findings()).stream()
                        .filter(span -> span.key().equals(id))
                        .toList();
        FindingType type = versions.get(versions.size() - 1).value();
        String severities = versions.stream()
                .map(span -> (span.value().off()
                                ? "switched off"
                                : span.value().severity().id()) + " (" + span.years() + ")")
                .collect(Collectors.joining(", "));
        ReportSection root = new ReportSection(id + ", a finding of " + pack.label())
                .addParagraph(type.about())
                .addBlankLine()
                .addLabelled("  Severity  ", severities, Style.PLAIN)
                .addLabelled("  Message   ", type.message(), Style.PLAIN)
                .addLabelled("  To do     ", type.remedy(), Style.PLAIN)
                .addLabelled("  Basis     ", PackListing.citation(type) + " (" + type.basis() + ")", Style.PLAIN);
        Set<String> raisers = findRaisingFunctions(pack, id);
        for (RuleFile file : pack.ruleFiles()) {
            for (RuleText rule : file.rules()) {
                if (mentionsFinding(file.tokens(rule.then(), rule.end()), id, raisers)) {
                    addRule(root, pack, file, rule);
                }
            }
        }
        TextRenderer.render(root, out);
    }

    /** The functions that name the finding, or call one that does. */
    private static Set<String> findRaisingFunctions(Pack pack, String id) {
        Set<String> raisers = new HashSet<>();
        int known = -1;
        while (known < raisers.size()) {
            known = raisers.size();
            for (RuleFile file : pack.ruleFiles()) {
                for (RuleFile.Definition each : file.definitions()) {
                    if (mentionsFinding(file.tokens(each.start(), each.end()), id, raisers)) {
                        raisers.add(each.name());
                    }
                }
            }
        }
        return raisers;
    }

    private static boolean mentionsFinding(List<Token> tokens, String id, Set<String> functions) {
        return tokens.stream()
                .anyMatch(token -> token.text().equals(id)
                        || (token.kind() == Token.Kind.WORD && functions.contains(token.text())));
    }

    private static void addRule(ReportSection root, Pack pack, RuleFile file, RuleText rule) {
        String years = Timeline.of(pack, Edition::rules).stream()
                .filter(span -> span.key().equals(rule.name()))
                .map(span -> span.years().toString())
                .collect(Collectors.joining(", "));
        ReportSection section = root.addSection(
                        "Raised by \"" + rule.name() + "\"" + (rule.id().isEmpty() ? "" : " (" + rule.id() + ")"))
                .addParagraph(rule.cite() + "; " + (years.isEmpty() ? "switched off" : "in force " + years), Style.DIM)
                .addParagraph(rule.location().toString(), Style.DIM);
        file.code()
                .substring(rule.when(), rule.end())
                .lines()
                .forEach(line -> section.addLine("  " + line, Style.PLAIN));
    }
}
