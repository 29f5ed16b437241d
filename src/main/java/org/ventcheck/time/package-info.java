/** Internal: spans of time, and a meter's readings summed over them. */
@NullMarked
package org.ventcheck.time;

import org.jspecify.annotations.NullMarked;
