package org.ventcheck.time;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Some stretches of time.
 *
 * @param spans in order, with none empty and no two touching
 */
public record TimeSet(List<Span> spans) {
    public static final TimeSet NONE = new TimeSet(List.of());

    public static TimeSet of(Span span) {
        return of(List.of(span));
    }

    /** All the time that any of the spans covers. */
    public static TimeSet of(Collection<Span> any) {
        List<Span> joined = new ArrayList<>();
        for (Span span :
                any.stream().sorted(Comparator.comparingLong(Span::from)).toList()) {
            Span last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null && span.from() <= last.until()) {
                joined.set(joined.size() - 1, new Span(last.from(), Math.max(last.until(), span.until())));
            } else if (span.seconds() > 0) {
                joined.add(span);
            }
        }
        return new TimeSet(List.copyOf(joined));
    }

    public TimeSet plus(TimeSet other) {
        return of(Stream.concat(spans.stream(), other.spans.stream()).toList());
    }

    public TimeSet without(TimeSet other) {
        List<Span> left = new ArrayList<>();
        for (Span span : spans) {
            long from = span.from();
            for (int i = other.firstEndingAfter(from);
                    i < other.spans.size() && other.spans.get(i).from() < span.until();
                    i++) {
                left.add(new Span(from, Math.max(from, other.spans.get(i).from())));
                from = other.spans.get(i).until();
            }
            left.add(new Span(Math.min(from, span.until()), span.until()));
        }
        return of(left);
    }

    /** The time that is in both. */
    public TimeSet within(TimeSet other) {
        return without(without(other));
    }

    public long seconds() {
        return spans.stream().mapToLong(Span::seconds).sum();
    }

    /** The seconds of this time that lie in a span. */
    public long seconds(Span within) {
        long seconds = 0;
        for (int i = firstEndingAfter(within.from());
                i < spans.size() && spans.get(i).from() < within.until();
                i++) {
            seconds += spans.get(i).overlap(within);
        }
        return seconds;
    }

    public boolean holds(long moment) {
        int index = firstEndingAfter(moment);
        return index < spans.size() && spans.get(index).holds(moment);
    }

    public boolean isEmpty() {
        return spans.isEmpty();
    }

    private int firstEndingAfter(long moment) {
        int low = 0;
        int high = spans.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (spans.get(middle).until() <= moment) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
