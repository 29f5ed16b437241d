/** Internal: what differs between two packs, and whom that affects. */
@NullMarked
package org.ventcheck.authoring.impact;

import org.jspecify.annotations.NullMarked;
