/**
 * Matrices that are only numbers, as people type them into other programs and as those print them.
 */
@NullMarked
package org.lacuna.io.matrices;

import org.jspecify.annotations.NullMarked;
