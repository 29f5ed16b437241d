/** Internal: serialises results with Jackson Databind, which no other format loads. */
@NullMarked
package org.ventcheck.report.json;

import org.jspecify.annotations.NullMarked;
