/** The language's editor services, plugged into the platform's Generic Editor. */
@NullMarked
package org.lacuna.ui.editor;

import org.jspecify.annotations.NullMarked;
