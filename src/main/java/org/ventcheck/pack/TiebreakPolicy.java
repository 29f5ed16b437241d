package org.ventcheck.pack;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ventcheck.problem.Names;

/** Which counts, of several files for one facility, year and revision. The pack chooses, in {@link #PARAMETER}. */
public enum TiebreakPolicy {
    /** The one with the largest totals. */
    LARGEST,
    SMALLEST,
    /** The first by file name. */
    FIRST,
    LAST;

    public static final String PARAMETER = "fleet-duplicate.counts";
    public static final List<String> WORDS =
            Stream.of(values()).map(each -> Names.fold(each.name())).toList();

    public static TiebreakPolicy of(Edition edition) {
        return valueOf(edition.parameters().get(PARAMETER).words().get(0).toUpperCase(Locale.ROOT));
    }

    /** Puts the one that counts first. */
    public <T> Comparator<T> order(ToDoubleFunction<T> tonnes, Function<T, String> file) {
        Comparator<T> byName = Comparator.comparing(file);
        return switch (this) {
            case LARGEST -> Comparator.comparingDouble(tonnes).reversed().thenComparing(byName);
            case SMALLEST -> Comparator.comparingDouble(tonnes).thenComparing(byName);
            case FIRST -> byName;
            case LAST -> byName.reversed();
        };
    }
}
