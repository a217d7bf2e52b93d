package org.lacuna.io;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.model.options.InputException;

/** Seeded damage to a text, and what any reader owes to it. */
public final class Mangling {
  private static final String NOISE = "0123456789-+/.,;:[]{}()|\"'*~^=#% \n\txeT";

  private Mangling() {}

  public static String of(String text, Random random) {
    StringBuilder mangled = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0 && !mangled.isEmpty(); edits--) {
      int at = random.nextInt(mangled.length());
      mangled.replace(
          at,
          at + (random.nextInt(12) == 0 ? 900 : random.nextInt(4)),
          random.nextInt(4) == 0
              ? ""
              : String.valueOf(NOISE.charAt(random.nextInt(NOISE.length()))));
    }
    return mangled.toString();
  }

  public static void requireAnswerOrPlacedError(String text, Runnable reader) {
    try {
      reader.run();
    } catch (InputException | LimitException e) {
      assertTrue(e.getMessage().matches("(?s)\\S+:\\d+:\\d+: .*;.*"), text + "\n" + e.getMessage());
    } catch (RuntimeException e) {
      throw new AssertionError(text, e);
    }
  }
}
