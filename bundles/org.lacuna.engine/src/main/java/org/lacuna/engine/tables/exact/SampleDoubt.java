package org.lacuna.engine.tables.exact;

/** Why a sampled effect is unsettled. Stored results have these names. */
public enum SampleDoubt {
  /** The chains have visited few tables. */
  FEW_TABLES,
  /** They have seldom changed the statistic. */
  FEW_SUMS,
  /**
   * No sampled table goes beyond the observed statistic, and it is not proven that no table does.
   */
  BOUNDARY,
  /** The sample disagrees with the unconditional fit. */
  FAR_FROM_FIT
}
