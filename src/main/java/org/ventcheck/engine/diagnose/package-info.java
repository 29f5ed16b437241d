/** Internal: puts the compilers' messages into the words of a rule's author. */
@NullMarked
package org.ventcheck.engine.diagnose;

import org.jspecify.annotations.NullMarked;
