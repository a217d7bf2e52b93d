package org.lacuna.reports.pictures;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.model.terms.SemigraphoidTerms;
import org.lacuna.reports.drawing.Colour;
import org.lacuna.reports.drawing.Pen;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.drawing.Point;

/** An imset on the lattice of subsets, with the empty set at the bottom. */
public record ImsetPicture(SemigraphoidTerms terms, IntVector imset) implements Picture {
  @Override
  public Point draw(Pen pen, Point space) {
    List<Integer> subsets = terms.subsets();
    int n = terms.variables().size();
    boolean tight = terms.variables().stream().allMatch(name -> name.length() == 1);
    List<String> labels =
        subsets.stream()
            .map(set -> set == 0 ? "∅" : terms.names(set).replace(" ", tight ? "" : " "))
            .toList();
    Map<Integer, List<Integer>> layers =
        subsets.stream().collect(Collectors.groupingBy(Integer::bitCount));
    int width =
        layers.values().stream()
            .mapToInt(
                layer -> layer.size() * (pen.width(labels.get(subsets.indexOf(layer.get(0)))) + 10))
            .max()
            .orElse(0);
    width = Math.max(width, Math.min(space.x(), 110 * n));
    int radius = pen.line() * 2 / 3;
    int rise = pen.line() * 7 / 2;
    Point[] at = new Point[subsets.size()];
    for (List<Integer> layer : layers.values()) {
      for (int i = 0; i < layer.size(); i++) {
        at[layer.get(i)] =
            new Point(
                (2 * i + 1) * width / (2 * layer.size()),
                radius + (n - Integer.bitCount(layer.get(i))) * rise);
      }
    }
    for (int set : subsets) {
      for (int v = 0; v < n; v++) {
        pen.stroke(
            at[set].x(),
            at[set].y(),
            at[set | 1 << v].x(),
            at[set | 1 << v].y(),
            1,
            pen.blend(pen.ink(), 0.12));
      }
    }
    for (int i = 0; i < subsets.size(); i++) {
      Point node = at[subsets.get(i)];
      int sign = imset.signum(i);
      Colour colour = sign == 0 ? pen.muted() : sign > 0 ? pen.cool() : pen.warm();
      pen.disc(
          node.x(), node.y(), sign == 0 ? 3 : radius, sign == 0 ? pen.paper() : colour, colour);
      if (sign != 0) {
        pen.centred(imset.get(i).toString().replace('-', '−'), node.x(), node.y(), pen.paper());
      }
      pen.centred(
          labels.get(i),
          node.x(),
          node.y() + radius + pen.line() / 2,
          sign == 0 ? pen.muted() : pen.ink());
    }
    return new Point(width, n * rise + 2 * radius + pen.line());
  }
}
