package org.lacuna.ui.results;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.io.report.Elements;
import org.lacuna.io.report.MoveForms;
import org.lacuna.io.report.Report;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.MarkovResult;
import org.lacuna.model.Orbit;
import org.lacuna.ui.pictures.ElementPictures;
import org.lacuna.ui.pictures.Picture;
import org.lacuna.ui.pictures.PolyhedronPicture;
import org.lacuna.ui.pictures.SectionPicture;

/** A selected vector of a result, which the Element view draws. */
public record Element(Shown shown, String heading, IntVector vector) {
  /** The drawing. It may solve a linear program, so this is for jobs. */
  public Picture picture() {
    if (isMove()) {
      return new SectionPicture(section());
    }
    if (shown.result() instanceof HilbertResult basis && basis.isPolyhedron()) {
      return PolyhedronPicture.of(shown.subject(), basis, heading, vector);
    }
    return ElementPictures.of(
        shown.subject(),
        heading,
        vector,
        Optional.of(shown.elements().weights(vector)),
        () ->
            shown.orbits().stream()
                .filter(Orbit::isHole)
                .limit(2000)
                .flatMap(orbit -> shown.elements().page(orbit, BigInteger.ZERO, 12).stream())
                .toList());
  }

  private boolean isMove() {
    return shown.result() instanceof MarkovResult;
  }

  /** The vector in its model's terms. */
  public Report.Section section() {
    return isMove()
        ? new MoveForms(shown.subject()).section(heading, vector)
        : Elements.vector(shown.subject(), heading, vector);
  }

  /** The names of its entries. */
  public List<String> labels() {
    return isMove() ? shown.subject().columnLabels() : shown.subject().rowLabels();
  }
}
