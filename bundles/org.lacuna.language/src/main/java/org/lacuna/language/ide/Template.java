package org.lacuna.language.ide;

/** Whole models to start from. */
public enum Template {
  LINE_SUMS("table with all line sums", "table Name 4x4x3"),
  NAMED_AXES(
      "table with named axes and margins",
      """
      table Name {
        axis Sex: Male, Female
        axis Smoker: Yes, No
        axis Age: 4
        margins [Sex Smoker] [Sex Age] [Smoker Age]
      }"""),
  ZEROS("table with structural zeros", "table Name 3x3 { zeros (1, 1), (2, 2), (3, 3) }"),
  SEMIGRAPHOID("semigraphoid on named variables", "semigraphoid Name { variables a, b, c, d }"),
  COUNTS(
      "table with observed counts",
      """
      table Name {
        axis Sex: Male, Female
        axis Smoker: Yes, No
        margins [Sex] [Smoker]
        counts 12, 30, 7, 41
      }"""),
  FORMULAS(
      "table with several formulas to compare",
      """
      table Name {
        axis Dose: 0, 1, 2
        axis Cured: No, Yes
        counts 9, 1, 7, 3, 4, 6
        response Cured
        formula Flat ~ 1
        formula Trend ~ score(Dose)
      }"""),
  IMPLICATION(
      "semigraphoid with a question of implication",
      """
      semigraphoid Name {
        variables a, b, c, d
        given (a, b | c), (a, c | d), (a, d | b)
        then (a, c | b)
      }"""),
  COMPLETE_CUTS("cuts of a complete graph", "cuts Name complete 5"),
  CUTS("cuts of any graph", "cuts Name { edges 1-2, 2-3, 3-4, 1-4 }"),
  CONE("cone in the integer lattice", "cone Name { generators (1, 0), (2, 5) }"),
  CONSTRAINTS(
      "cone by inequalities and congruences",
      "cone Name { inequalities (1, 0), (-1, 3) congruences (1, 1) mod 2 }"),
  POLYHEDRON(
      "polyhedron by inequalities",
      "polyhedron Name { constraints 2 x + 3 y <= 7, x >= 0, y >= 0 }"),
  FAMILY(
      "family of monoids",
      """
      monoid Name(n) {
        coordinates x[1..n]
        generators i in 1..n, j in i..n: x[i] + x[j] as g(i, j)
      }
      Name(3)"""),
  SURVEY(
      "survey of a family",
      """
      survey Name {
        members n in 3..5: Birkhoff(n)
        ask normal, facets
      }"""),
  MONOID("monoid in its own lattice", "monoid Name { generators (1, 0), (1, 1), (1, 3) }");

  /** The name in every template, which the user replaces. */
  public static final String PLACEHOLDER = "Name";

  private final String title;
  private final String text;

  Template(String title, String text) {
    this.title = title;
    this.text = text;
  }

  public String title() {
    return title;
  }

  public String text() {
    return text;
  }
}
