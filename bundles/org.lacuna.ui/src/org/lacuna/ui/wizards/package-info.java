/** Wizards that make projects and model files. */
@NullMarked
package org.lacuna.ui.wizards;

import org.jspecify.annotations.NullMarked;
