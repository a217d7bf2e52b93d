package org.lacuna.engine.foundations.run;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;

/** Runs batches of work somewhere. */
public interface Distributor {
  /** On the run's own threads. */
  Distributor LOCAL =
      new Distributor() {
        @Override
        public <R extends Serializable> List<R> map(Batch<R> batch, Run run) {
          return run.map(batch.size(), i -> batch.compute(i, run));
        }
      };

  /** The results of all units, in order. */
  <R extends Serializable> List<R> map(Batch<R> batch, Run run);

  /** How many units run at once. */
  default int cores(Run run) {
    return run.threads();
  }

  /** The bytes of memory of a machine that runs units. */
  default long memory(Run run) {
    return run.memory().budget();
  }

  /** Whether the machines that run units see a file of this one. */
  default boolean sees(Path file, Run run) {
    return true;
  }
}
