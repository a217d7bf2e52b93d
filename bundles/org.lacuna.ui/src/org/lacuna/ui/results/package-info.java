/** The editor of result files, and the list of orbits that the Orbits view shows beside it. */
@NullMarked
package org.lacuna.ui.results;

import org.jspecify.annotations.NullMarked;
