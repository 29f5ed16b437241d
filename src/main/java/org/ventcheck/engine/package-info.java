/** Internal: runs a pack on some facts, stage by stage. */
@NullMarked
package org.ventcheck.engine;

import org.jspecify.annotations.NullMarked;
