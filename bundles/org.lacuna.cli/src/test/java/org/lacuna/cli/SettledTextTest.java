package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;
import org.lacuna.language.ide.SettledText;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Setting;

/** What a click on a doubt's link does to a model's text. */
class SettledTextTest {
  private static final String RELEASE =
      """
      // kept
      table Wards {
        // as printed
        axis Ward: A, B, England
        release [Ward]: (A) = ?, (B) = 4, (England) = 7
      }
      table Other 2x2
      """;

  private static JsonObject audit(Setting setting) {
    String text = SettledText.of(Lacuna.LANGUAGE, RELEASE, "Wards", setting);
    assertTrue(
        text.startsWith("// kept\n")
            && text.contains("// as printed\n")
            && text.endsWith("\ntable Other 2x2\n"),
        text);
    return Lacuna.json("margins", "-e", text, "--model=Wards");
  }

  @Test
  void aConfirmationEarnsTheAllClear() {
    assertTrue(Lacuna.json("margins", "-e", RELEASE, "--model=Wards").get("safe").isJsonNull());
    assertTrue(audit(DataOptions.NO_TOTAL.set("Ward")).get("safe").getAsBoolean());
  }

  @Test
  void anotherReadingRewritesTheTableAlone() {
    assertFalse(audit(DataOptions.SUBTOTAL.set("England = A + B")).get("safe").getAsBoolean());
  }

  @Test
  void aDataClauseGainsTheSetting() {
    assertEquals(
        "table T { data \"t.csv\" (count n, missing drop) formula ~ A }",
        SettledText.of(
            Lacuna.LANGUAGE,
            "table T { data \"t.csv\" (count n) formula ~ A }",
            "T",
            DataOptions.MISSING.set("drop")));
  }

  @Test
  void aTableThatHasGoneIsNamed() {
    assertTrue(
        assertThrows(
                InputException.class,
                () ->
                    SettledText.of(
                        Lacuna.LANGUAGE, RELEASE, "Gone", DataOptions.MISSING.set("drop")))
            .getMessage()
            .contains("'Gone'"));
  }
}
