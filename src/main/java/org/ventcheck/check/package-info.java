/** Internal: from a submission to its assessment, and the results that other features build on. */
@NullMarked
package org.ventcheck.check;

import org.jspecify.annotations.NullMarked;
