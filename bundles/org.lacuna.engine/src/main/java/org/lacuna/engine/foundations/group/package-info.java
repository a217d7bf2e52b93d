/** Permutation groups that are too large to list, and their actions on sets and vectors. */
@NullMarked
package org.lacuna.engine.foundations.group;

import org.jspecify.annotations.NullMarked;
