package org.ventcheck.pack;

import java.util.Map;
import org.ventcheck.problem.Location;

/**
 * A way to quantify waste gas. Its formula is a rule; this is what the formula takes.
 *
 * @param anyType whether every source type allows it
 * @param traits further facts for the rules
 */
public record Method(
        String id,
        String title,
        String cite,
        boolean anyType,
        Map<String, Field> inputs,
        Map<String, String> traits,
        Location location) {}
