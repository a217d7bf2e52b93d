package org.lacuna.engine.cones.series;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacuna.engine.RandomCones;
import org.lacuna.engine.cones.cone.LatticeCoordinates;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;

/** The descent through faces, against the sum over simplices. */
class FaceSeriesTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void bothGiveOneSeries(int threads) {
    Random random = new Random(39 + threads);
    int compared = 0;
    try (Run run = new Run(threads, Progress.NONE)) {
      for (int round = 0; round < 300; round++) {
        LatticeCoordinates coordinates =
            new LatticeCoordinates(
                round % 10 == 0 ? RandomCones.medium(random) : RandomCones.small(random), run);
        Optional<GradedCone> graded =
            coordinates
                .grading()
                .map(form -> GradedCone.of(coordinates, form, run))
                .filter(FaceSeries::isOfDegreeOne);
        if (graded.isPresent()) {
          compared++;
          assertEquals(
              SeriesSearch.bySimplices(graded.get(), run),
              new FaceSeries(graded.get(), run).series(),
              coordinates.source().toString());
        }
      }
    }
    assertTrue(compared > 100);
  }
}
