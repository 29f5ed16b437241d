/** Internal: cuts a year wherever something changes, runs the rules on each piece, and puts the pieces together. */
@NullMarked
package org.ventcheck.check.year;

import org.jspecify.annotations.NullMarked;
