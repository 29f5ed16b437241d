/** The cells of a workbook as its user sees them, row by row. */
package org.ventcheck.input.sheet;
