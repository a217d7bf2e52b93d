/** Where the views stand. */
@NullMarked
package org.lacuna.ui.perspective;

import org.jspecify.annotations.NullMarked;
