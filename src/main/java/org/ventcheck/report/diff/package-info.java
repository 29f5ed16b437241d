/** Internal: the formats of {@code diff}. */
@NullMarked
package org.ventcheck.report.diff;

import org.jspecify.annotations.NullMarked;
