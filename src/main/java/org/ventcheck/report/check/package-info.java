/** Internal: the formats of {@code check} and {@code explain}. */
@NullMarked
package org.ventcheck.report.check;

import org.jspecify.annotations.NullMarked;
