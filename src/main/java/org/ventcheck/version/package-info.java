/** Internal: which version of a submission counts, for a directory, an upload, a fleet and a casebook alike. */
@NullMarked
package org.ventcheck.version;

import org.jspecify.annotations.NullMarked;
