/** Internal: what the rules that compare files match and conclude. */
@NullMarked
package org.ventcheck.facts.fleet;

import org.jspecify.annotations.NullMarked;
