/** Other programs' input files, read into models. */
@NullMarked
package org.lacuna.io.imports;

import org.jspecify.annotations.NullMarked;
