/** Rows of cells, and plain spellings of what people type. */
@NullMarked
package org.lacuna.io.text;

import org.jspecify.annotations.NullMarked;
