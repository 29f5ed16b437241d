package org.ventcheck.facts.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.ventcheck.facts.Source;
import org.ventcheck.pack.Method;
import org.ventcheck.pack.Topic;
import org.ventcheck.quantity.Dimension;
import org.ventcheck.quantity.Numbers;
import org.ventcheck.quantity.Quantity;

/** A source's routes taken together. */
public final class Fate implements SourceDecision {
    private final Source source;
    private final Quantity emitted;
    private final boolean covered;

    public Fate(Source source, List<Route> routes) {
        List<Quantity> shares = new ArrayList<>(routes.size());
        boolean anyCovered = false;
        for (Route route : routes) {
            Quantity share = route.emitted();
            if (share != null) {
                shares.add(share);
            }
            anyCovered |= route.fate().equals(Route.COVERED);
        }
        shares.sort(Comparator.comparing(Quantity::name));
        this.source = source;
        this.emitted = Quantity.sum(shares, Dimension.NONE).named("share emitted");
        this.covered = anyCovered;
    }

    @Override
    public Source source() {
        return source;
    }

    /** The share that reaches the air and is in no other source's figure. */
    public Quantity emitted() {
        return emitted;
    }

    /** Whether there is such a share, so that the source needs a method. */
    public boolean emits() {
        return !emitted.isZero();
    }

    public boolean partlyCovered() {
        return covered;
    }

    /** The method that the file declares is the one in effect. */
    public MethodInUse useDeclared() {
        return new MethodInUse(this, Objects.requireNonNull(source.declared(), "the source declares no method"), true);
    }

    /** The rules choose a method. */
    public MethodInUse choose(Method method) {
        return new MethodInUse(this, method, false);
    }

    public NoMethod noMethod() {
        return new NoMethod(this);
    }

    @Override
    public Topic topic() {
        return Topic.FATE;
    }

    @Override
    public String summary() {
        return emits()
                ? Numbers.format(emitted.value() * 100, 5) + " % is emitted and must be quantified"
                : "nothing is left to quantify";
    }
}
