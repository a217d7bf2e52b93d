/** Vectors, matrices and distributions as pictures. */
@NullMarked
package org.lacuna.io.pictures;

import org.jspecify.annotations.NullMarked;
