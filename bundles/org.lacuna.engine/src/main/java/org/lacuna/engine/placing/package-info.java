/**
 * Placing triangulations that skip what adds nothing: the hull, its pyramids and their lattice
 * points.
 */
@NullMarked
package org.lacuna.engine.placing;

import org.jspecify.annotations.NullMarked;
