package org.ventcheck.pack;

import java.util.Objects;
import java.util.function.Supplier;

/** The edition whose rules are running on this thread, which the functions of rules answer for. */
public final class CurrentEdition {
    private static final ThreadLocal<Edition> RUNNING = new ThreadLocal<>();

    private CurrentEdition() {}

    /** Does some work with the given edition answering. */
    public static <T> T within(Edition edition, Supplier<T> work) {
        Edition outer = RUNNING.get();
        RUNNING.set(edition);
        try {
            return work.get();
        } finally {
            RUNNING.set(outer);
        }
    }

    public static Edition get() {
        return Objects.requireNonNull(RUNNING.get(), "no rules are running");
    }

    /** A gas as the catalogue spells it. */
    public static String titleOf(String gas) {
        Term term = get().catalogue().emissions().get(gas);
        return term == null ? gas : term.title();
    }
}
