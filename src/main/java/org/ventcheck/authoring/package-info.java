/** Internal: what policy staff do with a pack: start one, lint it and change its parameters. */
@NullMarked
package org.ventcheck.authoring;

import org.jspecify.annotations.NullMarked;
