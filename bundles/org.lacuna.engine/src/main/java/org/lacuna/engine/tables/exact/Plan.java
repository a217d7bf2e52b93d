package org.lacuna.engine.tables.exact;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.lacuna.engine.foundations.arith.IntVector;

/**
 * How to sample, where that is needed.
 *
 * @param samples at least {@link #FEWEST_SAMPLES}, or nothing to go by the standard error
 * @param moves a Markov basis over the model's cells, if one is at hand
 */
public record Plan(OptionalLong samples, long seed, Optional<List<IntVector>> moves) {
  /** The standard error that sampling aims at. */
  public static final double TARGET_ERROR = 0.004;

  public static final int FEWEST_SAMPLES = 100;
  public static final Plan STANDARD = seeded(1);

  public static Plan seeded(long seed) {
    return new Plan(OptionalLong.empty(), seed, Optional.empty());
  }
}
