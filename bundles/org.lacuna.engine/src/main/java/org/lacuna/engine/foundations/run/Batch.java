package org.lacuna.engine.foundations.run;

import java.io.Serializable;

/** Units of work that are independent of each other. Threads and clusters run the same units. */
public interface Batch<R extends Serializable> extends Serializable {
  int size();

  /**
   * One unit's result. A unit may be repeated, and relies on no other that a different run
   * computed.
   */
  R compute(int index, Run run);

  /** What kind of work it is, for reports. */
  String name();

  /**
   * Whether a unit may need an executor's memory, or a long time, so that a driver should not try
   * it.
   */
  default boolean needsRoom() {
    return false;
  }

  /** Whether a unit may take hours, so that no other should be made to wait behind it. */
  default boolean isSlow() {
    return false;
  }
}
