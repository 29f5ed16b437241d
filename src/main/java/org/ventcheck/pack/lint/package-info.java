/** Internal: the checks of a pack that need no compiler. */
@NullMarked
package org.ventcheck.pack.lint;

import org.jspecify.annotations.NullMarked;
