package org.ventcheck.facts.estimate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ventcheck.facts.Vocabulary;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Emission;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.QuantityException;

/**
 * A table of emission factors, laid out as row, then the input that the factors multiply, then gas. The method's input
 * {@code row} picks a row; without it every row is in the running.
 */
public final class FactorTable {
    private final Request request;
    private final String table;

    FactorTable(Request request) {
        this.request = request;
        this.table = request.trait("table");
    }

    private List<String> rows() {
        return request.has("row") ? List.of(request.data().text("row")) : Vocabulary.rows(table);
    }

    /** The inputs that the rows in the running multiply. */
    List<String> bases() {
        return rows().stream()
                .flatMap(row -> Vocabulary.rows(table + "." + row).stream())
                .distinct()
                .toList();
    }

    /** Of the figures that the inputs allow, the one with most of the given gases. */
    public Figure highestIn(String... gases) {
        List<Figure> figures = new ArrayList<>();
        for (String row : rows()) {
            for (String basis : Vocabulary.rows(table + "." + row)) {
                if (request.has(basis)) {
                    Emission emission = times(
                            table + "." + row + "." + basis, request.data().input(basis));
                    figures.add(request.calculation().yields(emission, row));
                }
            }
        }
        return Collections.max(
                figures,
                Comparator.comparingDouble(figure -> Stream.of(gases)
                        .filter(figure::has)
                        .mapToDouble(gas -> figure.of(gas).value())
                        .sum()));
    }

    static Emission times(String row, Quantity amount) {
        List<String> gases = Vocabulary.gases().stream()
                .filter(Vocabulary.rows(row)::contains)
                .toList();
        if (gases.isEmpty()) {
            throw new QuantityException("there are no factors under " + Names.quote(row), "check the table's name");
        }
        return Emission.of(gases, gas -> amount.times(Vocabulary.parameter(row, gas)));
    }
}
