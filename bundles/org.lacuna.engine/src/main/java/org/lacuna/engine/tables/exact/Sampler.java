package org.lacuna.engine.tables.exact;

/** A stream of tables from the fibre, for one thread. */
interface Sampler {
  /** The next table, on the face. The array may be used again. */
  long[] next();

  /** Whether the stream has ever left the table that it started from. */
  default boolean hasMoved() {
    return true;
  }
}
