/** The views: orbits, one element, the defining matrix, and the plot of a run. */
@NullMarked
package org.lacuna.ui.views;

import org.jspecify.annotations.NullMarked;
