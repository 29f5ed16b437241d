/** Internal: text and hashes of files, batches, and the one writer that replaces a file whole. */
@NullMarked
package org.ventcheck.io;

import org.jspecify.annotations.NullMarked;
