/** Internal: what differs between two versions of a facility's file. */
@NullMarked
package org.ventcheck.diff;

import org.jspecify.annotations.NullMarked;
