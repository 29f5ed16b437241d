/** Internal: many facilities and years, judged together. */
@NullMarked
package org.ventcheck.fleet;

import org.jspecify.annotations.NullMarked;
