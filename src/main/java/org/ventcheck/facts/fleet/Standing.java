package org.ventcheck.facts.fleet;

import org.ventcheck.facts.Subject;
import org.ventcheck.pack.SourceType;
import org.ventcheck.problem.Location;
import org.ventcheck.problem.Names;
import org.ventcheck.quantity.Quantity;
import org.ventcheck.quantity.Tonnes;

/**
 * One source type of a facility, beside the same type on the whole fleet in that year.
 *
 * @param total the facility's figure in tonnes, all gases together
 */
public record Standing(SourceType spec, Location location, double total, Peers peers) implements Subject {
    public String type() {
        return spec.id();
    }

    public Quantity tonnes() {
        return Tonnes.mass(total);
    }

    public Quantity median() {
        return Tonnes.mass(peers.median());
    }

    /** How many facilities have a figure for the type, this one among them. */
    public int facilities() {
        return peers.facilities();
    }

    /** How many times larger or smaller than the median the figure is; 1 at least. */
    public double factor() {
        return Math.max(total / peers.median(), peers.median() / total);
    }

    /** How far it lies from the median, in robust standard deviations. Infinite if it is off and the others agree. */
    public double deviations() {
        return total == peers.median() ? 0 : StrictMath.log(factor()) / peers.spread();
    }

    @Override
    public String label() {
        return "the source type " + Names.quote(type());
    }
}
