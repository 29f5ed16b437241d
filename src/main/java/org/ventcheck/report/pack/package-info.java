/** Internal: what the {@code rules} commands show of a pack. */
@NullMarked
package org.ventcheck.report.pack;

import org.jspecify.annotations.NullMarked;
