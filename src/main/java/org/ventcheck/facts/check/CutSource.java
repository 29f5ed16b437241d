package org.ventcheck.facts.check;

import org.ventcheck.facts.Source;
import org.ventcheck.quantity.Quantity;

/**
 * How the pieces of a source's year compare. None of this moves with a cut where nothing changes.
 *
 * @param airRate the waste gas generated in an hour while it reached the air, through a meter or not; zero if it never did
 * @param otherRate the same for the rest of the time in service, as far as it has a figure; zero if there is none
 * @param airTime the time in service in which its gas reached the air, with a share of the gas as a share of the time
 * @param idleShare of the time in which the facility ran and its gas would have reached the air, the share that it was
 *     said to be out of service
 * @param unmetered for a meter, the time in which the facility ran and no meter on its outlet was in service
 */
public record CutSource(
        Source source,
        Quantity airRate,
        Quantity otherRate,
        Quantity airTime,
        Quantity idleShare,
        Quantity unmetered) {}
