/** The folder that a user works in: its files, their earlier versions, and what the rules make of them. */
@NullMarked
package org.ventcheck.workspace;

import org.jspecify.annotations.NullMarked;
