/** From inequalities, equations and congruences to generators. */
@NullMarked
package org.lacuna.engine.cones.constraints;

import org.jspecify.annotations.NullMarked;
