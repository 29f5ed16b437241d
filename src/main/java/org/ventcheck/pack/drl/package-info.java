/** Internal: scans DRL text without compiling it. */
@NullMarked
package org.ventcheck.pack.drl;

import org.jspecify.annotations.NullMarked;
