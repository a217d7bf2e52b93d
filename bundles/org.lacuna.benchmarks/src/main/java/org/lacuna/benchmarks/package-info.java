/** JMH benchmarks of the engine's three hot loops. */
@NullMarked
package org.lacuna.benchmarks;

import org.jspecify.annotations.NullMarked;
