package org.ventcheck.input.series;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ventcheck.problem.Location;
import org.ventcheck.time.TimeSet;
import org.ventcheck.tree.Node;

/**
 * What a facility file says of a series.
 *
 * @param time the headings of the moments: one, or those of the date and the time of day; empty to detect them
 * @param step null for the commonest spacing
 * @param stamp {@code start} or {@code end}: which end of its step a row's moment is
 * @param rollover the reading at which a counter starts again from zero
 * @param decimalMark {@code '.'}, {@code ','}, or 0 if it is not stated
 * @param missing the sentinels, which mark a missing reading
 * @param good the words for a good reading; empty for the defaults
 * @param where headings, each with the value that a row must have there
 * @param zone that of the moments that have no offset
 * @param service the time over which an amount is spread, if its step has any
 */
public record SeriesRequest(
        String name,
        String file,
        Node.Scalar column,
        List<Node.Scalar> time,
        Node.@Nullable Scalar unit,
        @Nullable ReadingStep step,
        @Nullable String stamp,
        @Nullable SeriesKind kind,
        @Nullable Double rollover,
        char decimalMark,
        @Nullable List<Double> missing,
        Node.@Nullable Scalar quality,
        List<String> good,
        Map<Node.Scalar, String> where,
        @Nullable ZoneId zone,
        ZoneId facilityZone,
        TimeSet service,
        Location location) {}
