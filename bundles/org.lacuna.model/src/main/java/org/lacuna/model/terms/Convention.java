package org.lacuna.model.terms;

import java.util.Locale;
import org.lacuna.model.ConeModel;
import org.lacuna.model.Model;

/**
 * What another program means by a question about its file, where Lacuna means something else. An
 * imported cone keeps these in a clause.
 */
public enum Convention {
  /**
   * Degrees are as in Normaliz: without a grading they are 1 on the extreme rays, and their common
   * divisor is divided out.
   */
  NORMALIZ,
  /** But that divisor stays. */
  UNDIVIDED_DEGREES,
  /** But without a grading, a degree is the sum of the heights over some facets. */
  DEGREES_BY_FACETS,
  /** The file's Hilbert basis is the monoid's own minimal generators. */
  OWN_BASIS,
  /** A series or a volume leaves out the points on some faces. */
  EXCLUDED_FACES;

  /** As in own-basis. Models have these words, so none is ever renamed. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public boolean holdsIn(Model model) {
    return model instanceof ConeModel cone
        && cone.getConventions().stream().anyMatch(word()::equalsIgnoreCase);
  }
}
