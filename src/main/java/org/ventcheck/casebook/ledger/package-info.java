/** Internal: what each kind of entry says, and what the entries up to one of them amount to. */
@NullMarked
package org.ventcheck.casebook.ledger;

import org.jspecify.annotations.NullMarked;
