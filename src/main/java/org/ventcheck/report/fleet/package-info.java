/** Internal: the formats of {@code fleet} and {@code request}. */
@NullMarked
package org.ventcheck.report.fleet;

import org.jspecify.annotations.NullMarked;
