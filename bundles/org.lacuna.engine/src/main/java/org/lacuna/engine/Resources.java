package org.lacuna.engine;

import org.lacuna.engine.cones.placing.Checkpoints;
import org.lacuna.engine.foundations.run.Distributor;
import org.lacuna.engine.foundations.run.Memory;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;

/**
 * What a computation may use: threads and memory here, perhaps other machines, and a place to keep
 * its state.
 *
 * @param budgetShare what every budget of work is multiplied by
 */
public record Resources(
    int threads,
    Memory memory,
    Distributor distributor,
    Checkpoints checkpoints,
    double budgetShare) {
  /** So many threads of a process that does nothing else. */
  public static Resources local(int threads) {
    return new Resources(threads, Memory.wholeHeap(), Distributor.LOCAL, Checkpoints.NONE, 1);
  }

  /**
   * The same threads and memory, for work that stays here, keeps nothing and has its whole budgets.
   */
  public Resources here() {
    return new Resources(threads, memory, Distributor.LOCAL, Checkpoints.NONE, 1);
  }

  public Resources within(long bytes) {
    return new Resources(threads, memory.atMost(bytes), distributor, checkpoints, budgetShare);
  }

  public Resources on(Distributor machines) {
    return new Resources(threads, memory, machines, checkpoints, budgetShare);
  }

  public Resources keeping(Checkpoints keeper) {
    return new Resources(threads, memory, distributor, keeper, budgetShare);
  }

  public Resources withBudgetShare(double share) {
    return new Resources(threads, memory, distributor, checkpoints, share);
  }

  public Run start(Progress progress) {
    return new Run(threads, memory, progress, distributor, budgetShare);
  }
}
