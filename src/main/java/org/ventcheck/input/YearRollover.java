package org.ventcheck.input;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.SourceEntry;
import org.ventcheck.facility.SourcePeriod;
import org.ventcheck.facility.Submission;
import org.ventcheck.input.form.TreeOperations;
import org.ventcheck.pack.Catalogue;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;
import org.ventcheck.tree.Node;

/** What holds when a year ends, and so when the next starts: each source's last period and each gas's last analysis. */
final class YearRollover {
    private final Submission submission;
    private final Catalogue catalogue;

    private YearRollover(SubmissionReader.ParsedSubmission read) {
        this.submission = read.submission();
        this.catalogue = read.edition().catalogue();
    }

    /** Takes a readable file's tree, with every list written out in it. */
    static Node startOf(Node tree, SubmissionReader.ParsedSubmission read) {
        YearRollover next = new YearRollover(read);
        Iterator<SourceEntry> sources = next.submission.sources().iterator();
        return tree.mapValues(entry -> switch (Names.fold(entry.key())) {
            case "gases" -> entry.value().mapValues(gas -> next.keepLastAnalysis(gas.value()));
            case "sources" ->
                entry.value().isBlank()
                        ? entry.value()
                        : TreeOperations.sequence(SpanReader.items(entry.value()))
                                .mapItems(item -> next.source(item, sources.next()));
            default -> entry.value();
        });
    }

    private Node keepLastAnalysis(Node gas) {
        List<Node> analyses = SpanReader.items(TreeOperations.get(gas, "analyses"));
        return analyses.size() < 2
                ? gas
                : gas.with(
                        "analyses",
                        TreeOperations.sequence(
                                List.of(Collections.max(analyses, Comparator.comparing(this::readSampleTime)))));
    }

    private Instant readSampleTime(Node analysis) {
        ZoneId zone = submission.facility().zone();
        return Objects.requireNonNull(MomentParser.read(analysis.under("sampled"), "sampled", zone, new Problems()))
                .instant();
    }

    /** An input that only periods gave is taken from the last of them, so that it is asked for again. */
    private Node source(Node node, SourceEntry source) {
        Map<Location, Node> periods = new HashMap<>();
        SpanReader.items(node.under("periods")).forEach(period -> periods.put(period.location(), period));
        Node next = node.filterKeys(key -> !Names.fold(key).equals("periods"));
        Node ownData = TreeOperations.get(node, "data");
        Node data = ownData;
        String method = source.method();
        for (SourcePeriod period : submission.operations().periodsOf(source.id())) {
            Node given = Objects.requireNonNull(periods.get(period.location()));
            boolean lasts = period.inService()
                    && period.span().until()
                            == submission.operations().year().span().until();
            for (Node.Entry input : TreeOperations.get(given, "data").entries()) {
                if (lasts
                        || (period.inService()
                                && TreeOperations.get(ownData, input.key()).isBlank())) {
                    data = data.with(input.key(), input.value());
                }
            }
            for (String key : lasts ? List.of("to", "method") : List.<String>of()) {
                next = TreeOperations.get(given, key).isBlank() ? next : next.with(key, TreeOperations.get(given, key));
            }
            method = lasts && period.method() != null ? period.method() : method;
        }
        return periods.isEmpty() ? next : withInputs(next, data, source.type(), method);
    }

    /** The source with those of {@code data} that its method or its type takes. */
    private Node withInputs(Node source, Node data, String type, @Nullable String method) {
        Set<String> taken = new HashSet<>();
        Stream.concat(
                        Stream.ofNullable(method).map(catalogue.methods()::get),
                        Objects.requireNonNull(catalogue.sourceTypes().get(type)).methods().stream())
                .forEach(each -> taken.addAll(each.inputs().keySet()));
        Node inputs = data.filterKeys(key -> Names.match(key, taken) != null);
        return inputs.entries().isEmpty()
                ? source.filterKeys(key -> !Names.fold(key).equals("data"))
                : source.with("data", inputs);
    }
}
