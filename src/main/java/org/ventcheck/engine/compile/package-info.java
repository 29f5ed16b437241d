/** Internal: compiles rules, caches them and makes them stoppable. */
@NullMarked
package org.ventcheck.engine.compile;

import org.jspecify.annotations.NullMarked;
