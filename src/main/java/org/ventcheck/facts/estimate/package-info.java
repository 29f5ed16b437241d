/** Internal: what an estimating pack matches and concludes. */
@NullMarked
package org.ventcheck.facts.estimate;

import org.jspecify.annotations.NullMarked;
