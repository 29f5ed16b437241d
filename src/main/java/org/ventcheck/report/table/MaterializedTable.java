package org.ventcheck.report.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table with all its rows at hand, as text and pages need it. */
public record MaterializedTable(List<Column> columns, List<List<@Nullable Object>> rows) {}
