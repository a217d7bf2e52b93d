package org.lacuna.model.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.lacuna.model.CountRange;
import org.lacuna.model.PrintedFigure;
import org.lacuna.model.Release;
import org.lacuna.model.TableModel;

/**
 * A hidden figure lies in its own range, and in that of all hidden cells or of all hidden totals.
 */
public final class HiddenRanges {
  private HiddenRanges() {}

  static @Nullable CountRange ofAll(TableModel table, boolean isTotal) {
    return isTotal ? table.getHiddenTotals() : table.getHidden();
  }

  static boolean areDisjoint(@Nullable CountRange one, @Nullable CountRange other) {
    return one != null && other != null && (isAbove(one, other) || isAbove(other, one));
  }

  private static boolean isAbove(CountRange upper, CountRange lower) {
    return lower.getMost() != null && upper.getLeast().compareTo(lower.getMost()) > 0;
  }

  /**
   * In a file, a mark such as {@code >10} may stand beside marks for which the user gives 1..4.
   * Then the others get that range as their own, and the range of all is widened to take in the
   * mark.
   */
  public static void makeRoomForMarks(TableModel table) {
    if (table.getHidden() == null && table.getHiddenTotals() == null) {
      return;
    }
    List<TableShape.Factor> axes = TableTerms.axes(table);
    List<Map<String, Publication.Heading>> headings = Publication.headings(table, axes);
    List<PrintedFigure> cells = new ArrayList<>();
    List<PrintedFigure> totals = new ArrayList<>();
    for (Release release : table.getReleases()) {
      List<Integer> own = Publication.axes(table, release, axes.size());
      for (PrintedFigure figure : release.getFigures()) {
        if (figure.getCount() == null) {
          boolean isTotal =
              Publication.place(figure, own, headings).stream()
                  .anyMatch(Publication.Heading::isTotal);
          (isTotal ? totals : cells).add(figure);
        }
      }
    }
    makeRoom(table.getHidden(), cells);
    makeRoom(table.getHiddenTotals(), totals);
  }

  private static void makeRoom(@Nullable CountRange all, List<PrintedFigure> hidden) {
    if (all == null || hidden.stream().noneMatch(figure -> areDisjoint(figure.getRange(), all))) {
      return;
    }
    CountRange given = EcoreUtil.copy(all);
    for (PrintedFigure figure : hidden) {
      CountRange own = figure.getRange();
      if (own == null) {
        figure.setRange(EcoreUtil.copy(given));
      } else if (areDisjoint(own, given)) {
        all.setLeast(all.getLeast().min(own.getLeast()));
        all.setMost(
            all.getMost() == null || own.getMost() == null
                ? null
                : all.getMost().max(own.getMost()));
      } else {
        CountRange both = EcoreUtil.copy(given);
        both.setLeast(given.getLeast().max(own.getLeast()));
        if (own.getMost() != null) {
          both.setMost(
              given.getMost() == null ? own.getMost() : given.getMost().min(own.getMost()));
        }
        figure.setRange(both);
      }
    }
  }
}
