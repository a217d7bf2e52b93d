package org.lacuna.engine.foundations.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The input is sound but lies past a limit of size, memory or time, which the message names. */
public class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;
  private final transient List<Relief> reliefs;

  /** What may bring a computation within its limit. A front end may know an option for it. */
  public enum Relief {
    MORE_SAMPLES("draw more samples"),
    EXACT_COUNT("count exactly and allow more time"),
    PIECES("ask about the table's pieces"),
    COARSER_LATTICE("use a coarser lattice"),
    LOWER_DEGREE("bound the degree"),
    NO_SYMMETRY("run without the symmetry"),
    MORE_ROOM("make room, and run the same command again"),
    OTHER_FOLDER("keep the checkpoint in a folder with more room"),
    OTHER_ALGORITHM("use the combined algorithm"),
    AUDIT("to see which figures clash, audit them as a published table");

    private final String advice;

    Relief(String advice) {
      this.advice = advice;
    }

    public String advice() {
      return advice;
    }
  }

  public LimitException(String reason, Relief... reliefs) {
    super(
        reliefs.length == 0
            ? reason
            : Arrays.stream(reliefs)
                .map(Relief::advice)
                .collect(Collectors.joining(", or ", reason + "; ", "")));
    this.reason = reason;
    this.reliefs = List.of(reliefs);
  }

  /** The message without the reliefs. */
  public String reason() {
    return reason;
  }

  public List<Relief> reliefs() {
    return reliefs;
  }
}
