/** Internal: runs a pack's worked examples. */
@NullMarked
package org.ventcheck.authoring.cases;

import org.jspecify.annotations.NullMarked;
