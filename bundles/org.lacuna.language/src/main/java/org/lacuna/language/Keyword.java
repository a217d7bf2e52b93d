package org.lacuna.language;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.lacuna.model.terms.Words;

/** The keywords, each with the model keyword it belongs under and an example of its use. */
public enum Keyword {
  TABLE("", "table Name 6x4x3"),
  SEMIGRAPHOID("", "semigraphoid Name 5"),
  CUTS("", "cuts Name complete 5"),
  CONE("", "cone Name { generators (1, 0), (1, 3) }"),
  MONOID("", "monoid Name { generators (1, 0), (1, 3) }"),
  AXIS("table", "axis Sex: Male, Female"),
  MARGINS("table", "margins [1 2] [2 3]"),
  ZEROS("table", "zeros (1, 1), (2, 2)"),
  VARIABLES("semigraphoid", "variables a, b, c"),
  COMPLETE("cuts", "cuts Name complete 5"),
  EDGES("cuts", "edges 1-2, 2-3"),
  GENERATORS("cone", "generators (1, 0), (1, 3)"),
  SYMMETRY("cone", "symmetry (1 2 3), (1 2)");

  private final String owner;
  private final String example;

  Keyword(String owner, String example) {
    this.owner = owner;
    this.example = example;
  }

  public static Optional<Keyword> of(String word) {
    return Arrays.stream(values())
        .filter(keyword -> keyword.name().equalsIgnoreCase(word))
        .findFirst();
  }

  /** The keyword that a word is probably a misspelling of. */
  public static Optional<String> meantBy(String word) {
    return of(word).isPresent()
        ? Optional.empty()
        : Words.closest(word, Arrays.stream(values()).map(Keyword::word).toList());
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean startsModel() {
    return owner.isEmpty();
  }

  public String example() {
    return example;
  }
}
