package org.lacuna.language.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TypingTest {
  /** The text after some keys, with | at the cursor. */
  private static String typed(String before, String keys) {
    int caret = before.indexOf('|');
    StringBuilder text = new StringBuilder(before).deleteCharAt(caret);
    for (char key : keys.toCharArray()) {
      int at = key == '\b' ? caret - 1 : caret;
      String input = key == '\b' ? "" : String.valueOf(key);
      Typing effect =
          Typing.of(text.toString(), at, input)
              .orElse(new Typing(new Edit(new Span(at, caret - at), input), at + input.length()));
      text.replace(effect.edit().span().offset(), effect.edit().span().end(), effect.edit().text());
      caret = effect.caret();
    }
    return text.insert(caret, '|').toString();
  }

  @Test
  void bracketsCloseAndAreTypedOver() {
    assertEquals("table { margins [1|]}", typed("|", "table { margins [1"));
    assertEquals(
        "table Two 2x2 { margins [1] [2] }\n|", typed("|", "table Two 2x2 { margins [1] [2] }\n"));
    assertEquals("a |", typed("|", "a (\b"));
    assertEquals("(|a)", typed("|a)", "("));
    assertEquals("// (|", typed("|", "// ("));
    assertEquals("\"a [b\" (|)", typed("|", "\"a [b\" ("));
  }

  @Test
  void linesAreIndented() {
    assertEquals(
        "semigraphoid S {\n  variables a, b\n  |\n}",
        typed("|", "semigraphoid S {\nvariables a, b\n"));
    assertEquals("cuts {\n  edges 1-2\n}\n|", typed("|", "cuts {\nedges 1-2\n}\n"));
  }

  @Test
  void anyTextComesOutAsItWasTypedOnceItsBracketsMatch() {
    Random random = new Random(1);
    List<String> pieces =
        List.of(
            "a",
            " ",
            "\n",
            "(1, 2)",
            "[a\nb]",
            "{ (x) \n[y] }",
            "{\n}",
            "// (\n",
            "/* { */",
            "\"[\"",
            "((1))");
    for (int i = 0; i < 2000; i++) {
      String text =
          random
              .ints(random.nextInt(9), 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining());
      assertEquals(text.replaceAll("\\s", "") + "|", typed("|", text).replaceAll("\\s", ""), text);
    }
  }
}
