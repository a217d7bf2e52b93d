/**
 * The paper's first approach, written apart from the default method so that each can check the
 * other. It shares integer arithmetic and permutations with the rest of the engine, and nothing
 * else.
 */
@NullMarked
package org.lacuna.engine.cones.symmetric;

import org.jspecify.annotations.NullMarked;
