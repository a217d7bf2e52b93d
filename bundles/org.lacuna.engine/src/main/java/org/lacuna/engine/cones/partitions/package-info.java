/** A large hull as files of facets, which units of work read and write on any machine. */
@NullMarked
package org.lacuna.engine.cones.partitions;

import org.jspecify.annotations.NullMarked;
