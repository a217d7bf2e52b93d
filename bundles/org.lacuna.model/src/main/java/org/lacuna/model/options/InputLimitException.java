package org.lacuna.model.options;

import org.lacuna.engine.foundations.run.LimitException;

/** A limit whose failure has a place, or a remedy that names an option. */
public final class InputLimitException extends LimitException implements Failure.Carrier {
  private static final long serialVersionUID = 1L;

  private final transient Failure failure;

  public InputLimitException(Failure failure) {
    super(failure.worded(Wording.FLAGS));
    this.failure = failure;
  }

  @Override
  public Failure failure() {
    return failure;
  }
}
