package org.lacuna.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lacuna.model.Model;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.InputException;
import org.lacuna.model.terms.ModelText;

class LibraryCallTest {
  @Test
  void itExpandsACallAsTheGrammarDoesOrGivesUp() {
    Language language = new Language();
    int read = 0;
    for (Model family : language.library().models()) {
      for (String arguments :
          List.of("(0)", "(1)", "(03)", "(3,2)", "(2, 3)", "(0, 0)", "(3, 2,2)", "(2, 2, 2, 2)")) {
        String text = family.getName() + arguments;
        Optional<String> expected;
        try {
          expected =
              Optional.of(ModelText.of(language.models(new SourceText("call", text)).get(0)));
        } catch (InputException e) {
          expected = Optional.empty();
        }
        assertEquals(expected, LibraryCall.of(text).map(ModelText::of), text);
        read += expected.isPresent() ? 1 : 0;
      }
    }
    assertTrue(read > 12);
    assertEquals(Optional.empty(), LibraryCall.of("Unknown(3)"));
  }
}
