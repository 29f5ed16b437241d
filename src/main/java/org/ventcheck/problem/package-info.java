/** Internal: places in files, what is wrong there, and the nearest names to a misspelt one. */
@NullMarked
package org.ventcheck.problem;

import org.jspecify.annotations.NullMarked;
