/** Permutation groups that are too large to list, and their actions on sets and vectors. */
@NullMarked
package org.lacuna.engine.group;

import org.jspecify.annotations.NullMarked;
