/**
 * The nonnegative integer solutions of A·x = b: whether there are any, and how far each entry
 * ranges.
 */
@NullMarked
package org.lacuna.engine.fibre;

import org.jspecify.annotations.NullMarked;
