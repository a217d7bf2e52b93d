package org.lacuna.model.analysis;

import org.lacuna.engine.Algorithm;

/** How a computation is to be done. None of it changes which vectors are found. */
public record Settings(Algorithm algorithm, int threads, boolean symmetry) {
  public static Settings standard() {
    return new Settings(Algorithm.AUTO, Runtime.getRuntime().availableProcessors(), true);
  }
}
