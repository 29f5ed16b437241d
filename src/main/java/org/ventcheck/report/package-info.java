/** Internal: the formats, and the phrases and text layout that all reports share. */
@NullMarked
package org.ventcheck.report;

import org.jspecify.annotations.NullMarked;
