/** Internal: the casebook's SQLite file: stored files by hash, and a chain of entries that is only added to. */
@NullMarked
package org.ventcheck.casebook.store;

import org.jspecify.annotations.NullMarked;
