package org.ventcheck.estimate;

import java.util.List;
import org.ventcheck.pack.Pack;
import org.ventcheck.pack.Term;

/**
 * What a report's estimates were made by.
 *
 * @param judging the pack whose totals the others stand beside
 * @param gwp the set of warming potentials
 * @param gases all that any of the estimating packs may have a figure of, in any year
 * @param categories likewise
 */
public record EstimateContext(Pack judging, List<Pack> packs, String gwp, List<Term> gases, List<String> categories) {}
