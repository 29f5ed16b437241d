/** Internal: rewrites the texts of a format 1 pack as format 2. */
@NullMarked
package org.ventcheck.pack.migration;

import org.jspecify.annotations.NullMarked;
