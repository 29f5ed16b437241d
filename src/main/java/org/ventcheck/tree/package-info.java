/** Internal: a parsed document whose every node knows its place; reading it, and editing YAML text. */
@NullMarked
package org.ventcheck.tree;

import org.jspecify.annotations.NullMarked;
