/** Internal: the facts and functions that the rules of every pack share. */
@NullMarked
package org.ventcheck.facts;

import org.jspecify.annotations.NullMarked;
