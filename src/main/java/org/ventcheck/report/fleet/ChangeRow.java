package org.ventcheck.report.fleet;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ventcheck.check.Assessment;
import org.ventcheck.facts.fleet.Change;
import org.ventcheck.pack.Term;

/** The change in one gas from the previous year, in one source type of a submission or in all its types. */
public record ChangeRow(Assessment file, String type, Term gas, Change change) {
    /** The keys of {@link Change#parts}, in order. */
    public static final List<String> CAUSES =
            List.copyOf(Change.none(List.of()).parts().keySet());

    /** Streams a row for each of {@code changesByType} and each of {@code gases} that has a figure in both years. */
    static Stream<ChangeRow> streamRows(Assessment file, Map<String, Change> changesByType, List<Term> gases) {
        return changesByType.entrySet().stream()
                .flatMap(type -> gases.stream().map(gas -> new ChangeRow(file, type.getKey(), gas, type.getValue())))
                .filter(row -> row.change.before().has(row.gas.id())
                        && row.change.after().has(row.gas.id()));
    }

    /** Returns the tonnes of {@code gas} in the part of {@code change} that is due to {@code cause}. */
    static double getTonnes(Change change, String cause, Term gas) {
        return Objects.requireNonNull(change.parts().get(cause)).of(gas.id());
    }

    public double tonnes() {
        return change.whole().of(gas.id());
    }
}
