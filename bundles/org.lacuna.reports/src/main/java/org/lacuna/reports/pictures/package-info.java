/** Vectors, matrices and distributions as pictures. */
@NullMarked
package org.lacuna.reports.pictures;

import org.jspecify.annotations.NullMarked;
