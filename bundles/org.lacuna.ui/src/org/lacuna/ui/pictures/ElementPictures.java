package org.lacuna.ui.pictures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.arith.RationalVector;
import org.lacuna.io.report.Elements;
import org.lacuna.io.report.Report;
import org.lacuna.model.analysis.Subject;
import org.lacuna.model.terms.ConeTerms;
import org.lacuna.model.terms.CutTerms;
import org.lacuna.model.terms.SemigraphoidTerms;

/** Chooses how a vector is drawn in its model's terms. */
public final class ElementPictures {
  private ElementPictures() {}

  /**
   * The vector, then the combination of generators that gives it. The holes are for plane cones.
   */
  public static Picture of(
      Subject subject,
      String heading,
      IntVector vector,
      Optional<RationalVector> weights,
      Supplier<List<IntVector>> holes) {
    List<Picture> parts = new ArrayList<>();
    Picture title = new SectionPicture(Report.Section.of(heading));
    if (subject.terms() instanceof SemigraphoidTerms terms) {
      parts.addAll(List.of(title, new ImsetPicture(terms, vector)));
    } else if (subject.terms() instanceof CutTerms terms) {
      parts.addAll(List.of(title, new GraphPicture(terms, vector)));
    } else {
      parts.add(new SectionPicture(Elements.vector(subject, heading, vector)));
    }
    if (subject.terms() instanceof ConeTerms && vector.size() == 2 && weights.isPresent()) {
      parts.add(
          new PlanePicture(
              subject.columns(),
              Lattice.spannedBy(subject.cone(false).lattice(), 2),
              holes.get(),
              vector));
    }
    weights.ifPresent(w -> parts.add(new SectionPicture(Elements.weights(subject, w))));
    return new PictureStack(parts);
  }
}
