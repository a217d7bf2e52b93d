package org.lacuna.language.ide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.lacuna.model.LacunaPackage;
import org.lacuna.model.Model;
import org.lacuna.model.TableModel;
import org.lacuna.model.terms.ModelChecks;
import org.lacuna.model.terms.TableShape;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.terms.Terms;
import org.lacuna.model.text.Words;

/**
 * Which cell each number of a list of counts belongs to.
 *
 * @param axes those that the list runs over: all, or a published margin's
 */
public record CellLabels(TableTerms table, List<Integer> axes, List<Span> counts) {
  /** The lists of a sound model. */
  static List<CellLabels> of(Model model) {
    List<CellLabels> lists = new ArrayList<>();
    if (model instanceof TableModel written
        && written.getData() == null
        && ModelChecks.of(model).isEmpty()
        && Terms.of(model) instanceof TableTerms table) {
      lists.add(
          new CellLabels(
              table,
              table.shape().allAxes(),
              spans(written, LacunaPackage.Literals.TABLE_MODEL__COUNTS)));
      for (int m = 0; m < written.getPublished().size(); m++) {
        lists.add(
            new CellLabels(
                table,
                table.hypothesis().margins().get(m),
                spans(
                    written.getPublished().get(m),
                    LacunaPackage.Literals.PUBLISHED_MARGIN__COUNTS)));
      }
    }
    lists.removeIf(list -> list.counts.isEmpty() || list.axes.isEmpty());
    return lists;
  }

  private static List<Span> spans(EObject owner, EStructuralFeature feature) {
    return NodeModelUtils.findNodesForFeature(owner, feature).stream().map(Span::of).toList();
  }

  private List<Integer> levels(int count) {
    Deque<Integer> levels = new ArrayDeque<>();
    int rest = count;
    for (int a = axes.size() - 1; a >= 0; a--) {
      levels.push(rest % table.shape().size(axes.get(a)));
      rest /= table.shape().size(axes.get(a));
    }
    return List.copyOf(levels);
  }

  /** The cell of the count at a place in the text, as in "Sex = Male, Age = 2". */
  Optional<String> at(int offset) {
    return IntStream.range(0, counts.size())
        .filter(c -> counts.get(c).touches(offset))
        .mapToObj(c -> table.shape().where(axes, levels(c)))
        .findFirst();
  }

  /** For the last count on each line of the text, the cells of that line. */
  public Map<Span, String> byLine(String text) {
    Map<Span, String> labels = new LinkedHashMap<>();
    int first = 0;
    for (int c = 0; c < counts.size(); c++) {
      if (c + 1 == counts.size()
          || text.substring(counts.get(c).end(), counts.get(c + 1).offset()).contains("\n")) {
        labels.put(counts.get(c), range(levels(first), levels(c)));
        first = c + 1;
      }
    }
    return labels;
  }

  /** The levels that two cells share, and the others from first to last. */
  private String range(List<Integer> from, List<Integer> to) {
    StringJoiner parts = new StringJoiner(" · ");
    boolean varies = false;
    for (int a = 0; a < axes.size(); a++) {
      TableShape.Factor axis = table.shape().axes().get(axes.get(a));
      if (varies && (from.get(a) > 0 || to.get(a) < axis.levels().size() - 1)) {
        return table.shape().where(axes, from) + "  to  " + table.shape().where(axes, to);
      }
      varies |= !from.get(a).equals(to.get(a));
      parts.add(
          (Words.isNumber(axis.levels().get(0)) ? axis.name() + ": " : "")
              + Words.some(axis.levels().subList(from.get(a), to.get(a) + 1)));
    }
    return parts.toString();
  }
}
