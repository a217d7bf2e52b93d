package org.lacuna.reports.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lacuna.reports.drawing.Colour;
import org.lacuna.reports.drawing.Pen;
import org.lacuna.reports.drawing.Point;

/** The cell of a section whose clue is shown. It learns where the cells are as they are drawn. */
public final class Spotlight {
  private final Map<Integer, Box> boxes = new LinkedHashMap<>();
  private int key = -1;
  private Optional<Grid.Clue> clue = Optional.empty();

  private record Box(Point corner, Point size, Grid.Clues clues) {}

  public Optional<Grid.Clue> clue() {
    return clue;
  }

  /** The height of that cell in the section. */
  public int top() {
    return Optional.ofNullable(boxes.get(key)).map(box -> box.corner.y()).orElse(0);
  }

  /** Chooses the cell at a place, or none. */
  public void pointAt(int x, int y) {
    choose(-1);
    boxes.forEach(
        (own, box) -> {
          if (x >= box.corner.x()
              && x < box.corner.x() + box.size.x()
              && y >= box.corner.y()
              && y < box.corner.y() + box.size.y()) {
            choose(own);
          }
        });
  }

  /** Goes to the next cell that has a clue, or with -1 to the one before. */
  public void step(int direction) {
    List<Integer> keys =
        boxes.entrySet().stream()
            .filter(box -> box.getValue().clues.of().apply(box.getKey()).isPresent())
            .map(Map.Entry::getKey)
            .toList();
    if (!keys.isEmpty()) {
      choose(
          keys.get(
              Math.floorMod(
                  keys.contains(key) ? keys.indexOf(key) + direction : Math.min(0, direction),
                  keys.size())));
    }
  }

  private void choose(int chosen) {
    key = chosen;
    clue = Optional.ofNullable(boxes.get(chosen)).flatMap(box -> box.clues.of().apply(chosen));
  }

  /** Notes a cell's box, and frames it if it is the chosen one or betrays that. */
  void draw(Pen pen, Grid.Clues clues, int own, Point corner, Point size) {
    boxes.put(own, new Box(corner, size, clues));
    if (clue.isPresent() && (own == key || clue.get().witnesses().contains(own))) {
      int right = corner.x() + size.x() - 2;
      int bottom = corner.y() + size.y() - 2;
      Colour colour = own == key ? pen.ink() : pen.cool();
      pen.stroke(corner.x(), corner.y(), right, corner.y(), 2, colour);
      pen.stroke(corner.x(), bottom, right, bottom, 2, colour);
      pen.stroke(corner.x(), corner.y(), corner.x(), bottom, 2, colour);
      pen.stroke(right, corner.y(), right, bottom, 2, colour);
    }
  }

  boolean lights(int own) {
    return clue.filter(shown -> shown.witnesses().contains(own)).isPresent();
  }
}
