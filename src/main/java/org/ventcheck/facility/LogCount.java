package org.ventcheck.facility;

import org.ventcheck.problem.Location;
import org.ventcheck.quantity.Quantity;

/**
 * A count in a source's table, beside the rows of the log that it stands for.
 *
 * @param source the source's id
 * @param row the table's row, such as a kind of component
 * @param counted what the source's figure rests on; zero if the table lacks the row
 * @param logged the log's rows of that kind in the table's time
 */
public record LogCount(String source, String row, Quantity counted, Quantity logged, Location location) {}
