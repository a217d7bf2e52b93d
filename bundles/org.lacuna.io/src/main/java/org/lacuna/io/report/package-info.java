/**
 * Results in their models' own terms, as widget-free reports that the command prints and the
 * workbench draws.
 */
@NullMarked
package org.lacuna.io.report;

import org.jspecify.annotations.NullMarked;
