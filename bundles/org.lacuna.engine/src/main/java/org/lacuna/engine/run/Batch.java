package org.lacuna.engine.run;

import java.io.Serializable;

/** Units of work that are independent of each other. Threads and clusters run the same units. */
public interface Batch<R extends Serializable> extends Serializable {
  int size();

  /**
   * One unit's result. It depends on nothing but the batch and the index, so it may be repeated.
   */
  R compute(int index, Run run);

  /** What kind of work it is, for reports. */
  String name();
}
