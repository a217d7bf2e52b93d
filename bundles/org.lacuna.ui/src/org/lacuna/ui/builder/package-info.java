/** The editor of a data file, in which models are ticked together and compared. */
@NullMarked
package org.lacuna.ui.builder;

import org.jspecify.annotations.NullMarked;
