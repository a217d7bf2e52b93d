package org.lacuna.engine;

import org.lacuna.engine.placing.Checkpoints;
import org.lacuna.engine.run.Distributor;
import org.lacuna.engine.run.Progress;
import org.lacuna.engine.run.Run;

/**
 * What a computation may use: threads here, perhaps other machines, and a place to keep its state.
 *
 * @param budgetShare what every budget of work is multiplied by
 */
public record Resources(
    int threads, Distributor distributor, Checkpoints checkpoints, double budgetShare) {
  public static Resources local(int threads) {
    return new Resources(threads, Distributor.LOCAL, Checkpoints.NONE, 1);
  }

  public Run start(Progress progress) {
    return new Run(threads, progress, distributor, budgetShare);
  }
}
