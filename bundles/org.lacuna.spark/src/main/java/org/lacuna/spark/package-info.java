/** The engine's units of work on Apache Spark. */
@NullMarked
package org.lacuna.spark;

import org.jspecify.annotations.NullMarked;
