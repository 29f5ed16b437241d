/** Internal: other published methods beside the surveyed figures, and one method on its own. */
@NullMarked
package org.ventcheck.estimate;

import org.jspecify.annotations.NullMarked;
