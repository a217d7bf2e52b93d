package org.lacuna.ui.results;

import java.math.BigInteger;
import java.util.Optional;
import org.lacuna.engine.arith.IntVector;
import org.lacuna.model.Orbit;
import org.lacuna.ui.pictures.ElementPictures;
import org.lacuna.ui.pictures.Picture;

/** A selected vector of a result, which the Element view draws. */
public record Element(Shown shown, String heading, IntVector vector) {
  /** The drawing. It may solve a linear program, so this is for jobs. */
  public Picture picture() {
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
}
