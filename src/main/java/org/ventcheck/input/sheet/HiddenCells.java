package org.ventcheck.input.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ventcheck.input.sheet.DisplayedCell.Caveat;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.problem.Problems;

/** Gathers the cells that were used though they have a caveat, so that a sheet gets one remark for each caveat. */
public final class HiddenCells {
    private static final int MOST_NAMED = 10;

    private final Map<Cause, List<Location>> groups = new LinkedHashMap<>();

    private record Cause(String file, String sheet, Caveat caveat) {}

    /** Takes a cell whose value is used. */
    public void add(Location at, Caveat caveat) {
        List<Location> cells = groups.computeIfAbsent(
                new Cause(at.file(), Objects.requireNonNullElse(at.sheet(), ""), caveat), cause -> new ArrayList<>());
        if (cells.size() <= MOST_NAMED) {
            cells.add(at);
        }
    }

    /** Notes the remarks, whose kinds are the caveats' names, as {@code hidden-row}. */
    public void remarkOn(Problems problems) {
        groups.forEach((cause, group) -> {
            String cells = String.join(
                    ", ", group.stream().limit(MOST_NAMED).map(Location::cell).toList());
            problems.remark(
                    Names.fold(cause.caveat().name()),
                    group.get(0),
                    Map.of("sheet", cause.sheet(), "cells", cells + (group.size() > MOST_NAMED ? ", …" : "")));
        });
    }
}
