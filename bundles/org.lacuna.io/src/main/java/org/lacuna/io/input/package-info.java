/** A user's file, as a text, as a sheet, or as a stream of rows. */
@NullMarked
package org.lacuna.io.input;

import org.jspecify.annotations.NullMarked;
