/** From inequalities, equations and congruences to generators. */
@NullMarked
package org.lacuna.engine.constraints;

import org.jspecify.annotations.NullMarked;
