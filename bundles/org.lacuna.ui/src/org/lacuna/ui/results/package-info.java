/** The editor of result files, and the list of orbits that it shares with the Orbits view. */
@NullMarked
package org.lacuna.ui.results;

import org.jspecify.annotations.NullMarked;
