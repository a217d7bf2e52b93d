/** Reads the cells of an .xlsx file as a spreadsheet shows them. */
@NullMarked
package org.lacuna.io.workbook;

import org.jspecify.annotations.NullMarked;
