/** Internal: streams a meter's export and sums its readings. */
@NullMarked
package org.ventcheck.input.series;

import org.jspecify.annotations.NullMarked;
