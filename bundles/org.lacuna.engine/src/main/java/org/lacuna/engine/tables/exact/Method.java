package org.lacuna.engine.tables.exact;

/** How exact p-values were found. Results are stored with these titles. */
public enum Method {
  ENUMERATION("enumeration"),
  DIRECT("direct sampling"),
  MARKOV_BASIS("Markov chain on a Markov basis"),
  LATTICE("Markov chain on lattice combinations");

  private final String title;

  Method(String title) {
    this.title = title;
  }

  @Override
  public String toString() {
    return title;
  }
}
