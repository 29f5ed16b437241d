package org.ventcheck.facts.fleet;

import java.util.List;

/**
 * A submission whose facility has more that count for the year, each for other fields.
 *
 * @param others their files
 */
public record SplitFiling(String facilityType, List<String> others) {}
