/** The manual, read from the Markdown pages that the jar carries. */
@NullMarked
package org.lacuna.io.manual;

import org.jspecify.annotations.NullMarked;
