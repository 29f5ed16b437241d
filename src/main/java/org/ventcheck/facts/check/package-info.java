/** Internal: what the three steps of a method match and conclude. */
@NullMarked
package org.ventcheck.facts.check;

import org.jspecify.annotations.NullMarked;
