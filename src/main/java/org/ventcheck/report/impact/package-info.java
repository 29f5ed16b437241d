/** Internal: the formats of {@code rules impact}. */
@NullMarked
package org.ventcheck.report.impact;

import org.jspecify.annotations.NullMarked;
