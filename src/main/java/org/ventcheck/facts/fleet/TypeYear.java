package org.ventcheck.facts.fleet;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ventcheck.quantity.Tonnes;

/**
 * All of a facility's sources of one type in one year, taken together.
 *
 * @param absent whether the file says that there are none
 * @param emission null if the type is unanswered or a source has no figure
 * @param emitted whether any of its gas reached the air, and is not known to be nothing
 * @param elsewhere what becomes of the gas that does not reach the air, such as flared, in the order of the alphabet
 * @param methods the methods in effect, in the order of the alphabet
 * @param measurements how many amounts of the year its methods take, other than counts and zeros
 * @param fingerprint the same for two years if every input of the year is
 */
public record TypeYear(
        int year,
        boolean absent,
        @Nullable Tonnes emission,
        boolean emitted,
        List<String> elsewhere,
        List<String> methods,
        int measurements,
        long fingerprint) {}
