/** Internal: the regulator's record: receiving, deciding, closing and replaying, each as one transaction. */
@NullMarked
package org.ventcheck.casebook;

import org.jspecify.annotations.NullMarked;
