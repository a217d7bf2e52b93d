/** Vectors in orbits, for each question that has some. */
@NullMarked
package org.lacuna.reports.listings;

import org.jspecify.annotations.NullMarked;
