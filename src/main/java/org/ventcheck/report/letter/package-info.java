/** Internal: the model of a letter to an operator, and its renderers for Markdown, text and Word. */
@NullMarked
package org.ventcheck.report.letter;

import org.jspecify.annotations.NullMarked;
