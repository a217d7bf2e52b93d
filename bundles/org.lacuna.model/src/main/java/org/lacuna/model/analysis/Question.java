package org.lacuna.model.analysis;

import java.util.Locale;
import org.lacuna.model.NormalityResult;
import org.lacuna.model.Result;

/** The questions that can be launched, each by the name of its command. */
public enum Question {
  HILBERT("Hilbert Basis"),
  NORMAL("Normality Test");

  private final String title;

  Question(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  public String command() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The question that a result answers. */
  public static Question of(Result result) {
    return result instanceof NormalityResult ? NORMAL : HILBERT;
  }
}
