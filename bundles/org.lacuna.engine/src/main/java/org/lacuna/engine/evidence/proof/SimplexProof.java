package org.lacuna.engine.evidence.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.lacuna.engine.cones.cone.DualBasis;
import org.lacuna.engine.cones.simplex.Subdivision;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.arith.Lattice;
import org.lacuna.engine.foundations.arith.ReducedBasis;
import org.lacuna.engine.foundations.run.Run;

/**
 * The proof for a simplex: cuts while it is large, and then a word on each point of its
 * parallelepiped.
 */
record SimplexProof(GeneratorSpan span, BasisProof basis, ProofText text, Run run) {
  private static final BigInteger LARGE_VOLUME = BigInteger.valueOf(2000);

  /** Takes the corners in the whole lattice. */
  void write(List<IntVector> corners) {
    run.poll();
    int rank = corners.size();
    List<IntVector> inSpan = corners.stream().map(corner -> corner.valuesOf(span.axes())).toList();
    List<IntVector> reversed = new ArrayList<>(inSpan);
    Collections.reverse(reversed);
    // Hermite's normal form on the reversed corners has forms that vanish on all later corners.
    List<IntVector> forms = new ArrayList<>();
    for (IntVector row : Lattice.graph(reversed, rank).basis()) {
      forms.add(0, row.slice(rank, 2 * rank));
    }
    BigInteger volume = BigInteger.ONE;
    for (int c = 0; c < rank; c++) {
      volume = volume.multiply(forms.get(c).dot(inSpan.get(c)));
    }
    Optional<IntVector> cut =
        volume.compareTo(LARGE_VOLUME) > 0 ? lowPoint(inSpan, volume) : Optional.empty();
    if (cut.isPresent()) {
      writeCut(corners, cut.get(), volume);
      return;
    }
    text.line("box");
    text.lines(forms.stream().map(span::lift).toList());
    List<IntVector> values = forms.stream().map(form -> form.valuesOf(inSpan)).toList();
    new Box(corners, values, volume.longValueExact()).write(0);
  }

  private Optional<IntVector> lowPoint(List<IntVector> corners, BigInteger volume) {
    DualBasis dual = DualBasis.of(corners, corners.size());
    List<IntVector> units = new ArrayList<>();
    for (IntVector weights : IntVector.transpose(dual.forms(), corners.size())) {
      units.add(weights.times(volume).divide(dual.scale()));
    }
    return Subdivision.lowPoint(new ReducedBasis(units, run::poll), volume);
  }

  private void writeCut(List<IntVector> corners, IntVector weights, BigInteger volume) {
    IntVector centre = weights.combination(corners, span.ambient()).divide(volume);
    text.line("cut", weights, volume, basis.summand(centre));
    for (int c = 0; c < corners.size(); c++) {
      if (weights.signum(c) > 0) {
        List<IntVector> part = new ArrayList<>(corners);
        part.set(c, centre);
        write(part);
      }
    }
  }

  /** The points of a parallelepiped, in the lexicographic order of their weights. */
  private final class Box {
    private final List<IntVector> corners;
    private final List<IntVector> values;
    private final long volume;
    private final long[] weights;
    private final List<IntVector> low = new ArrayList<>();
    private int lastBelow;

    Box(List<IntVector> corners, List<IntVector> values, long volume) {
      this.corners = corners;
      this.values = values;
      this.volume = volume;
      this.weights = new long[corners.size()];
    }

    void write(int corner) {
      if (corner == weights.length) {
        writePoint(IntVector.of(weights.clone()));
        return;
      }
      // The volume is at most 2^28, so nothing here overflows.
      long earlier = 0;
      for (int c = 0; c < corner; c++) {
        earlier = (earlier + values.get(corner).mod(c, volume) * weights[c]) % volume;
      }
      long height = values.get(corner).word(corner);
      long stride = volume / height;
      for (long weight = (volume - earlier) / height % stride; weight < volume; weight += stride) {
        weights[corner] = weight;
        write(corner + 1);
      }
    }

    private void writePoint(IntVector point) {
      if (point.isZero()) {
        return;
      }
      for (int i = 0; i < low.size(); i++) {
        int tried = (lastBelow + i) % low.size();
        if (low.get(tried).isBelow(point)) {
          lastBelow = tried;
          text.line(tried + 1);
          return;
        }
      }
      run.poll();
      low.add(point);
      text.line(
          0,
          basis.summand(
              point.combination(corners, span.ambient()).divide(BigInteger.valueOf(volume))));
    }
  }
}
