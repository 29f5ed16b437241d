package org.ventcheck.facts.check;

import org.ventcheck.facts.Source;
import org.ventcheck.problem.Location;

/**
 * A method's inputs are all there, but its formula must not be applied to them.
 *
 * @param reason a word for later rules to match
 * @param detail what is wrong, in words
 */
public record Unusable(MethodInUse use, String reason, String detail, Location location) {
    public Source source() {
        return use.source();
    }
}
