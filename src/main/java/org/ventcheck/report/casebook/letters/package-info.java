/** Internal: what a casebook says to each operator, and the answer workbooks. */
@NullMarked
package org.ventcheck.report.casebook.letters;

import org.jspecify.annotations.NullMarked;
