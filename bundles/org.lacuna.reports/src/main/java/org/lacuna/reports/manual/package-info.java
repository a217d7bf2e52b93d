/** The manual, read from the Markdown pages that the jar carries. */
@NullMarked
package org.lacuna.reports.manual;

import org.jspecify.annotations.NullMarked;
