/** Internal: finds packs and reads their folders. */
@NullMarked
package org.ventcheck.pack.load;

import org.jspecify.annotations.NullMarked;
