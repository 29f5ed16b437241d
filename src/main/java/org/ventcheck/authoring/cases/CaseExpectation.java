package org.ventcheck.authoring.cases;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.authoring.cases.TestReport.Mismatch;
import org.ventcheck.check.FindingResult;
import org.ventcheck.estimate.PackEstimate.Cell;
import org.ventcheck.pack.QuantityReader;
import org.ventcheck.problem.Problems;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.Tonnes;
import org.ventcheck.quantity.Units;
import org.ventcheck.tree.MappingReader;
import org.ventcheck.tree.Node;

/**
 * One mapping of what a case expects, to hold against what came out. A key that the case leaves out is not compared.
 *
 * @param label what stands before a key's name in a mismatch
 */
record CaseExpectation(MappingReader form, String label, CaseRun trial) {
    /** Figures agree to 0.01 %, so that a case can state them to five or six digits. */
    private static final double TOLERANCE = 1e-4;

    /** What rounding may leave of a difference that is expected to be zero. */
    private static final double NOISE = 1e-8;

    private static final String NONE = "none";
    private static final String AT_LEAST = "at least ";

    /** One run of a case. It gathers the faults in the case itself, and what came out otherwise than expected. */
    record CaseRun(PackTestCase example, Problems problems, List<Mismatch> mismatches) {
        CaseRun(PackTestCase example) {
            this(example, new Problems(), new ArrayList<>());
        }

        /** What the case expects, which may have these keys. */
        CaseExpectation expect(Collection<String> keys) {
            return new CaseExpectation(new MappingReader(example.expect(), keys, problems), "", this);
        }
    }

    /** The mapping under a key, which may have these keys. */
    CaseExpectation under(String key, String name, Collection<String> keys) {
        return new CaseExpectation(form.form(key, keys), label + name + " ", trial);
    }

    /** The mapping under a name that the case chose, such as a source's id. */
    CaseExpectation under(Node.Entry entry, Collection<String> keys) {
        return new CaseExpectation(
                new MappingReader(entry.value(), keys, trial.problems), label + entry.key() + " ", trial);
    }

    void text(String key, @Nullable String actual) {
        Node node = form.node(key);
        if (node != null) {
            text(new Node.Entry(key, form.location(key), node), actual);
        }
    }

    void text(Node.Entry entry, @Nullable String actual) {
        same(
                entry,
                entry.key(),
                String.valueOf(MappingReader.text(entry.value(), trial.problems)),
                actual == null ? NONE : actual);
    }

    /** A list is expected whole, in any order. */
    void list(String key, Stream<String> actual) {
        Set<String> expected = new TreeSet<>(form.texts(key));
        Set<String> found = new TreeSet<>(actual.toList());
        if (form.has(key) && !expected.equals(found)) {
            differ(key, expected.toString(), found.toString());
        }
    }

    /**
     * Under {@code findings} or {@code waived} stands either a list of all the ids, or some ids, each with all that it is
     * raised on: rows, sources, types, or the word facility.
     */
    void findings(List<FindingResult> raised, Set<String> known) {
        for (String key : List.of("findings", "waived")) {
            boolean waived = key.equals("waived");
            List<FindingResult> actual = raised.stream()
                    .filter(finding -> finding.waived() == waived)
                    .toList();
            if (!(form.node(key) instanceof Node.Mapping byId)) {
                list(key, actual.stream().map(FindingResult::id));
                continue;
            }
            for (Node.Entry entry : byId.entries()) {
                if (!known.contains(entry.key())) {
                    trial.problems.unknown(entry.location(), "finding", entry.key(), known);
                }
                same(
                        entry,
                        (waived ? "waived " : "") + entry.key(),
                        sorted(MappingReader.items(entry.value()).stream()
                                .map(item -> String.valueOf(MappingReader.text(item, trial.problems)))),
                        sorted(actual.stream()
                                .filter(finding -> finding.id().equals(entry.key()))
                                .map(FindingResult::subject)));
            }
        }
    }

    private static String sorted(Stream<String> words) {
        return words.sorted().toList().toString();
    }

    void masses(Collection<String> gases, @Nullable Emission actual) {
        masses(gases, actual == null ? null : Tonnes.of(actual));
    }

    void masses(Collection<String> gases, @Nullable Tonnes actual) {
        gases.forEach(gas -> figure(gas, "t", actual != null && actual.has(gas) ? actual.of(gas) : null));
    }

    /** Every key of the mapping is a mass, which may be a part of a whole. */
    void cells(Function<String, @Nullable Cell> actual) {
        form.keys().forEach(key -> compare(key, "t", actual.apply(key)));
    }

    /** The unit is {@code t}, or empty for a pure number. */
    void figure(String key, String unit, @Nullable Double actual) {
        compare(key, unit, actual == null ? null : new Cell(actual, true));
    }

    /** A number in any unit, which may be a part of a whole. */
    void figure(String key, String unit, double actual, boolean whole) {
        compare(key, unit, new Cell(actual, whole));
    }

    /** A figure is an amount, with a ± if it may be further off; {@code at least} one if it is not whole; or {@code none}. */
    private void compare(String key, String unit, @Nullable Cell actual) {
        String expected = form.text(key);
        if (expected != null && !(expected.equals(NONE) ? actual == null : agrees(key, expected, unit, actual))) {
            differ(
                    key,
                    expected,
                    actual == null
                            ? "no figure"
                            : ((actual.whole() ? "" : AT_LEAST) + Numbers.format(actual.tonnes(), 6) + " " + unit)
                                    .strip());
        }
    }

    private boolean agrees(String key, String expected, String unit, @Nullable Cell actual) {
        boolean whole = !expected.startsWith(AT_LEAST);
        String signed = expected.substring(whole ? 0 : AT_LEAST.length());
        String unsigned = signed.replaceFirst("^[-−]", "");
        Quantity size = new QuantityReader(Units.COMMON_YEAR, trial.problems)
                .read(new Node.Scalar(unsigned, form.location(key)), key, unit);
        return size != null
                && actual != null
                && actual.whole() == whole
                && Math.abs(Units.COMMON_YEAR.parse(unit).toBase(actual.tonnes())
                                - (unsigned.equals(signed) ? size.value() : -size.value()))
                        <= (size.isZero() ? NOISE : Math.max(size.spread(), TOLERANCE * size.value()));
    }

    private void same(Node.Entry entry, String what, String expected, String actual) {
        if (!expected.equals(actual)) {
            trial.mismatches.add(new Mismatch(label + what, expected, actual, entry.location()));
        }
    }

    void differ(String key, String expected, String actual) {
        trial.mismatches.add(new Mismatch(label + key, expected, actual, form.location(key)));
    }
}
