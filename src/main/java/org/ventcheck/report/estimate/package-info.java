/** Internal: the formats of {@code estimate} and {@code calc}. */
@NullMarked
package org.ventcheck.report.estimate;

import org.jspecify.annotations.NullMarked;
