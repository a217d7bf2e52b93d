/**
 * Results in their models' own terms, as widget-free reports that the command prints and the
 * workbench draws.
 */
@NullMarked
package org.lacuna.reports.layout;

import org.jspecify.annotations.NullMarked;
