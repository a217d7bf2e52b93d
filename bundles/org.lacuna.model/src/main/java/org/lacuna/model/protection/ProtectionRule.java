package org.lacuna.model.protection;

import java.math.BigInteger;
import org.lacuna.engine.tables.margins.SumSystem;
import org.lacuna.model.CountRange;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.ProtectionResult;

/**
 * Which figures are sensitive, and what a reader knows of one that is hidden.
 *
 * @param threshold the least figure that is not sensitive
 * @param width how far apart the ends of a sensitive figure's feasibility interval must be
 */
public record ProtectionRule(long threshold, boolean hidesZeros, Reader reader, long width) {
  /** Stored results have these names. */
  public enum Reader {
    /** That a hidden figure is not 0, unless zeros are hidden too. */
    NONZERO,
    /** That too, and which of the hidden figures are below the threshold. */
    SMALL,
    /** Only that it is a count. */
    NOTHING
  }

  public static ProtectionRule of(ProtectionResult result) {
    return new ProtectionRule(
        result.getThreshold(),
        result.isZerosHidden(),
        Reader.valueOf(result.getReader()),
        result.getWidth());
  }

  public boolean isSensitive(long value) {
    return value < threshold && (value > 0 || hidesZeros);
  }

  /**
   * A reader who rules out a hidden 0 would be misled by one, and might reason from there to a true
   * count.
   */
  public boolean mayHide(long value) {
    return value > 0 || hidesZeros || reader == Reader.NOTHING;
  }

  /** The least value that the reader allows for a hidden figure. */
  public long least(long value) {
    if (reader == Reader.SMALL && value >= threshold) {
      return threshold;
    }
    return reader == Reader.NOTHING || hidesZeros ? 0 : Math.min(1, value);
  }

  public long most(long value) {
    return reader == Reader.SMALL && value < threshold ? threshold - 1 : SumSystem.UNBOUNDED;
  }

  CountRange range(long value) {
    CountRange range = LacunaFactory.eINSTANCE.createCountRange();
    range.setLeast(BigInteger.valueOf(least(value)));
    range.setMost(most(value) == SumSystem.UNBOUNDED ? null : BigInteger.valueOf(most(value)));
    return range;
  }
}
