package org.ventcheck.facts.check;

import org.jspecify.annotations.Nullable;
import org.ventcheck.facility.Outlet;
import org.ventcheck.facility.Share;
import org.ventcheck.facts.Source;
import org.ventcheck.facts.Subject;
import org.ventcheck.pack.SourceType;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Quantity;

/** One share of a source's waste gas and where the file sends it. A source without {@code to} has one leg to nowhere. */
public final class Leg implements Subject {
    private final Source source;
    private final @Nullable Share share;
    private final @Nullable Outlet outlet;
    private final @Nullable Source meter;
    private final boolean deducted;

    Leg(Source source, @Nullable Share share, @Nullable Outlet outlet, @Nullable Source meter, boolean deducted) {
        this.source = source;
        this.share = share;
        this.outlet = outlet;
        this.meter = meter;
        this.deducted = deducted;
    }

    public Source source() {
        return source;
    }

    /** The destination or the outlet's id; empty if the file does not say. */
    public String to() {
        return share == null ? "" : share.destination();
    }

    public Quantity share() {
        return share == null ? Share.WHOLE : share.fraction();
    }

    /** Whether all of the source's gas goes this way. */
    public boolean whole() {
        return source.entry().to().size() <= 1;
    }

    /** Whether the source's type reaches the air by its nature. */
    public boolean always() {
        return source.spec().always();
    }

    public @Nullable Outlet outlet() {
        return outlet;
    }

    /** The outlet's kind; empty for a built-in destination. */
    public String kind() {
        return outlet == null ? "" : outlet.kind();
    }

    /** The source that measures the outlet, or null. Of several it is the one that deducts this source, or else the first. */
    public @Nullable Source meter() {
        return meter;
    }

    /** Whether that meter deducts this source. */
    public boolean deducted() {
        return deducted;
    }

    /** The share goes where the file says, and ends as the given word says: recycled, flared. None reaches the air. */
    public Route endsAs(String fate) {
        return new Route(this, fate, null, true);
    }

    /** The share goes where the file says and ends as the given word says, but a part of it reaches the air. */
    public Route endsAs(String fate, Quantity escaping) {
        return new Route(this, fate, share().times(escaping), true);
    }

    /** The share goes where the file says, and reaches the air. */
    public Route vented() {
        return new Route(this, Route.VENTED, share(), true);
    }

    /** The share reaches the air at the source, whatever the file says. */
    public Route ventedLocally() {
        return new Route(this, Route.VENTED, share(), false);
    }

    /** The share is in another source's figure already. */
    public Route covered() {
        return new Route(this, Route.COVERED, null, true);
    }

    @Override
    public Source owner() {
        return source;
    }

    @Override
    public SourceType spec() {
        return source.spec();
    }

    @Override
    public String label() {
        return source.label() + (share == null ? "" : " (its share to " + Names.quote(to()) + ")");
    }

    @Override
    public Location location() {
        return share == null ? source.location() : share.location();
    }
}
