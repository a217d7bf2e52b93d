/** The manual inside the workbench. */
@NullMarked
package org.lacuna.ui.help;

import org.jspecify.annotations.NullMarked;
