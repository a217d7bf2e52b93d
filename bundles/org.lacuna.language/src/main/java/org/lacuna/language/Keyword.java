package org.lacuna.language;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.lacuna.model.text.Words;

/** The keywords, each with what it starts and an example of its use. */
public enum Keyword {
  TABLE(Role.MODEL, "table Name 6x4x3"),
  SEMIGRAPHOID(Role.MODEL, "semigraphoid Name 5"),
  CUTS(Role.MODEL, "cuts Name complete 5"),
  CONE(Role.MODEL, "cone Name { generators (1, 0), (1, 3) }"),
  MONOID(Role.MODEL, "monoid Name { generators (1, 0), (1, 3) }"),
  POLYHEDRON(Role.MODEL, "polyhedron Name { constraints 2 x + 3 y <= 7, x >= 0, y >= 0 }"),
  MODEL(Role.MODEL, "model Name = Birkhoff(4)"),
  SURVEY(Role.MODEL, "survey Name { members n in 3..5: Birkhoff(n) }"),
  IMPORT(Role.MODEL, "import \"families.lac\""),
  LET(Role.CLAUSE, "let after(i, n) = i mod n + 1"),
  COORDINATES(Role.CLAUSE, "coordinates x[1..n, 1..n], y"),
  LEVELS(Role.CLAUSE, "levels i in 1..n: 2"),
  MEMBERS(Role.CLAUSE, "members n in 3..5: Birkhoff(n)"),
  ASK(Role.CLAUSE, "ask normal, markov"),
  LIMIT(Role.CLAUSE, "limit 60"),
  IN(Role.OPERATOR, "i in 1..n, j in 1..n where i < j: x[i, j]"),
  WHERE(Role.OPERATOR, "i in 1..n, j in 1..n where i < j: x[i, j]"),
  AS(Role.OPERATOR, "generators i in 1..n: x[i] as e(i)"),
  IF(Role.OPERATOR, "if i < j then 1 else 0"),
  ELSE(Role.OPERATOR, "if i < j then 1 else 0"),
  AND(Role.OPERATOR, "i < j and j < k"),
  OR(Role.OPERATOR, "i = j or j = k"),
  NOT(Role.OPERATOR, "not i in S"),
  DIV(Role.OPERATOR, "n div 2"),
  CONSTRAINTS(Role.CLAUSE, "constraints 2 x + 3 y <= 7, x = 1 mod 2"),
  VERTICES(Role.CLAUSE, "vertices (0, 0), (7/2, 0)"),
  RAYS(Role.CLAUSE, "rays (1, 0), (1, 3)"),
  LEVEL(Role.CLAUSE, "level (0, 0, 1)"),
  AXIS(Role.CLAUSE, "axis Sex: Male, Female"),
  MARGINS(Role.CLAUSE, "margins [1 2] [2 3]"),
  ZEROS(Role.CLAUSE, "zeros (1, 1), (2, 2)"),
  VARIABLES(Role.CLAUSE, "variables a, b, c"),
  EDGES(Role.CLAUSE, "edges 1-2, 2-3"),
  GENERATORS(Role.CLAUSE, "generators (1, 0), (1, 3)"),
  SYMMETRY(Role.CLAUSE, "symmetry (1 2 3), (1 2)"),
  SUBSPACE(Role.CLAUSE, "subspace (1, 1)"),
  INEQUALITIES(Role.CLAUSE, "inequalities (1, 0), (-1, 3)"),
  EQUATIONS(Role.CLAUSE, "equations (1, 1, -2)"),
  CONGRUENCES(Role.CLAUSE, "congruences (1, 1) mod 2"),
  LATTICE(Role.CLAUSE, "lattice (2, 0), (1, 1)"),
  RELATIONS(Role.CLAUSE, "relations (1, -2, 1)"),
  GRADING(Role.CLAUSE, "grading (1, 0)"),
  CONVENTIONS(Role.CLAUSE, "conventions normaliz, undivided-degrees"),
  COUNTS(Role.CLAUSE, "counts 12, 0, 7, 30"),
  PUBLISHED(Role.CLAUSE, "published [Sex Age]: 12, 0, 7, 30"),
  RELEASE(Role.CLAUSE, "release Name [Sex]: (Male) = 12, (Female) = ?, (All) = 30"),
  TOTAL(Role.CLAUSE, "total North of District: A, B"),
  HIDDEN(Role.CLAUSE, "hidden 1..4"),
  ROUNDED(Role.CLAUSE, "rounded 5"),
  NO(Role.CLAUSE, "no total of Sex"),
  DISTINCT(Role.CLAUSE, "distinct [Smokes Drinks]"),
  DOUBT(Role.CLAUSE, "doubt \"the column Size is taken as the counts\""),
  WEIGHTS(Role.CLAUSE, "weights 1, 2.5, 1/3, 1"),
  DATA(Role.CLAUSE, "data \"survey.csv\" (count Freq, absent impossible)"),
  RESPONSE(Role.CLAUSE, "response Outcome"),
  FORMULA(Role.CLAUSE, "formula Name ~ A*B + score(C)"),
  GIVEN(Role.CLAUSE, "given (a, b | c), (a, c d)"),
  THEN(Role.CLAUSE, "then (a, b)"),
  IMSET(Role.CLAUSE, "imset 1, -1, -1, 1"),
  COMPLETE(Role.NOTHING, "cuts Name complete 5"),
  OF(Role.NOTHING, "total All of Sex"),
  TOTALS(Role.NOTHING, "hidden totals 1..4"),
  MOD(Role.NOTHING, "congruences (1, 1) mod 2"),
  AUTO(Role.NOTHING, "symmetry auto");

  /** What a keyword starts. */
  public enum Role {
    MODEL,
    CLAUSE,
    /**
     * A word within an expression. Too many names are close to one for it to be offered as a
     * correction.
     */
    OPERATOR,
    NOTHING
  }

  private final Role role;
  private final String example;

  Keyword(Role role, String example) {
    this.role = role;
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
        : Words.closest(
            word,
            Arrays.stream(values())
                .filter(keyword -> keyword.role != Role.OPERATOR)
                .map(Keyword::word)
                .toList());
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean starts(Role wanted) {
    return role == wanted;
  }

  public String example() {
    return example;
  }
}
