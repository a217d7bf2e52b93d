package org.lacuna.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lacuna.model.terms.ModelText;

class PlainModelsTest {
  private static final List<String> TEXTS =
      List.of(
          "table 3x3x2",
          "table A 2x2x3 { margins [1 2] , [2 3] [ ] zeros ( 1 , 1 , 2 ) , ( 2 , 1 , 1 ) } // note\n semigraphoid B2 4",
          "cuts K complete 5 cuts C { edges 1 - 2 , 2 - 3 }",
          "monoid M { generators ( 1 , -2 ) , ( 007 , 3 ) }",
          "cone { inequalities ( 1 , 0 ) equations ( 1 , -1 ) generators ( 1 , 1 ) }");

  @Test
  void whateverItReadsTheGrammarReadsAlike() {
    Language language = new Language();
    List<String> words =
        new ArrayList<>(List.of("x", "é", "Table", "/*", "-", "+", "2x", "_a", "3 x3", "mod"));
    TEXTS.forEach(text -> words.addAll(List.of(text.split(" "))));
    Random random = new Random(1);
    int read = 0;
    for (int i = 0; i < 6000; i++) {
      List<String> parts = new ArrayList<>(List.of(TEXTS.get(i % TEXTS.size()).split(" ")));
      if (i >= TEXTS.size()) {
        int at = random.nextInt(parts.size());
        parts.add(
            at,
            i % 3 == 0
                ? parts.remove(at) + words.get(random.nextInt(words.size()))
                : words.get(random.nextInt(words.size())));
        if (i % 3 == 1) {
          parts.remove(random.nextInt(parts.size()));
        }
      }
      String text = String.join(" ", parts);
      List<PlainModels.Placed> plain = PlainModels.of(text);
      assertTrue(i >= TEXTS.size() || !plain.isEmpty(), text);
      if (!plain.isEmpty()) {
        read++;
        Parsed parsed = language.parse(text);
        assertFalse(parsed.hasErrors(), text);
        assertEquals(
            parsed.models().stream()
                .map(m -> ModelText.of(m) + Parsed.region(m).getOffset())
                .toList(),
            plain.stream().map(m -> ModelText.of(m.model()) + m.offset()).toList(),
            text);
      }
    }
    assertTrue(read > 100, "read: " + read);
  }
}
