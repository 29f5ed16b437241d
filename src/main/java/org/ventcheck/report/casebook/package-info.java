/** Internal: the formats of a casebook's status, log and replay, and its export. */
@NullMarked
package org.ventcheck.report.casebook;

import org.jspecify.annotations.NullMarked;
