package org.lacuna.io.workbook;

import java.util.List;
import org.lacuna.io.text.Origin;
import org.lacuna.io.text.Row;

/** The rows of one sheet that are not empty, all as wide as the block that has anything in it. */
public record Sheet(Origin origin, List<Row> rows) {}
