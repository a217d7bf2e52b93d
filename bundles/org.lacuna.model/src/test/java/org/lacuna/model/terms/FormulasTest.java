package org.lacuna.model.terms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacuna.model.options.Wording;

class FormulasTest {
  private static final List<String> AXES = List.of("Age", "Sex", "x", "X");

  private static String margins(String text, Optional<String> response) {
    return Formulas.parse(text, AXES, response).margins().toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      AGE*sex   => [[Age, Sex]]
      x + X     => [[x], [X]]
      Age*Other => [[Age, Other]]
      """)
  void aNameIsFoundAsWrittenOrInTheOnlyLetterCaseThatFits(String text, String margins) {
    assertEquals(margins, margins(text, Optional.empty()));
  }

  @Test
  void aDotLeavesOutTheResponse() {
    assertEquals("[[Age], [x], [X]]", margins(".", Optional.of("Sex")));
  }

  @Test
  void aFlawHasItsPlaceAndTakesAnotherExample() {
    FormulaParser.Flaw flaw =
        assertThrows(FormulaParser.Flaw.class, () -> margins("Age * * Sex +", Optional.empty()));
    assertTrue(flaw.offset >= 6);
    assertTrue(
        flaw.failure("write a term")
            .withoutPlace(Wording.FLAGS)
            .endsWith("should stand here; write a term"));
  }
}
