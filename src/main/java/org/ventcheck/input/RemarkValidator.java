package org.ventcheck.input;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ventcheck.pack.GasReader;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problem;
import org.ventcheck.problem.Problems;
import org.ventcheck.problem.Remark;
import org.ventcheck.quantity.PointOrThousands;

/** Turns the remarks that leave an amount unsettled into input errors, for a command that reports no findings. */
public final class RemarkValidator {
    private RemarkValidator() {}

    /** Adds to {@code problems} an error for each such remark that it holds. */
    public static void addErrors(Problems problems) {
        List<Problem> errors = problems.remarks().stream()
                .flatMap(remark -> Stream.ofNullable(toProblem(remark)))
                .toList();
        problems.addAll(errors);
    }

    private static @Nullable Problem toProblem(Remark remark) {
        Map<String, String> values = remark.values();
        return remark.kind().equals(PointOrThousands.REMARK)
                ? new Problem(
                        remark.location(),
                        "the point in " + Names.quote(values.getOrDefault("typed", ""))
                                + " may mark thousands or decimals",
                        "write " + values.get("other") + " or " + values.get("read"))
                : GasReader.toProblem(remark);
    }
}
