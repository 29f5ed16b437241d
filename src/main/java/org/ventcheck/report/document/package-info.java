/** Internal: the report model that every command builds, and the selection of its renderer. */
@NullMarked
package org.ventcheck.report.document;

import org.jspecify.annotations.NullMarked;
