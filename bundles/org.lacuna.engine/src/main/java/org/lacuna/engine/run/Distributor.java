package org.lacuna.engine.run;

import java.io.Serializable;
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
}
