/** Internal: a rule pack as data: catalogue, parameters and rule text, year by year. */
@NullMarked
package org.ventcheck.pack;

import org.jspecify.annotations.NullMarked;
