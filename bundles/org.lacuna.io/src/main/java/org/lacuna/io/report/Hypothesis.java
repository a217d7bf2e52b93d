package org.lacuna.io.report;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.lacuna.model.terms.TableTerms;

/** A log-linear model in a statistician's words. */
public final class Hypothesis {
  private Hypothesis() {}

  /** As in "Admit and Gender are independent given Dept". */
  public static String of(TableTerms table) {
    List<Set<Integer>> margins = table.largestMargins();
    List<Integer> uniform =
        table.allAxes().stream()
            .filter(axis -> margins.stream().noneMatch(margin -> margin.contains(axis)))
            .toList();
    if (uniform.size() == table.axes().size()) {
      return "all cells are equally likely";
    }
    return associations(table, margins)
        + (uniform.isEmpty()
            ? ""
            : "; the levels of " + names(table, uniform) + " are equally likely throughout")
        + (table.zeros().isEmpty() ? "" : ", among the cells that can occur");
  }

  private static String associations(TableTerms table, List<Set<Integer>> margins) {
    if (margins.size() == 1) {
      return "the joint distribution of " + names(table, margins.get(0)) + " is free";
    }
    List<Integer> given =
        table.allAxes().stream()
            .filter(axis -> margins.stream().allMatch(margin -> margin.contains(axis)))
            .toList();
    List<List<Integer>> rests =
        margins.stream()
            .map(margin -> margin.stream().filter(axis -> !given.contains(axis)).toList())
            .toList();
    if (rests.stream().flatMap(List::stream).distinct().count()
        == rests.stream().mapToLong(List::size).sum()) {
      return listed(rests.stream().map(table::marginName).toList())
          + " are independent"
          + (given.isEmpty() ? "" : " given " + names(table, given));
    }
    int axes = table.axes().size();
    if (margins.size() == axes * (axes - 1) / 2
        && margins.stream().allMatch(margin -> margin.size() == 2)) {
      return "each two variables have one association, whatever the levels of the others";
    }
    return "the only associations are within "
        + listed(margins.stream().map(margin -> table.marginName(List.copyOf(margin))).toList());
  }

  private static String names(TableTerms table, Collection<Integer> axes) {
    return listed(axes.stream().map(axis -> table.axes().get(axis).name()).toList());
  }

  private static String listed(List<String> words) {
    return words.size() == 1
        ? words.get(0)
        : String.join(", ", words.subList(0, words.size() - 1))
            + " and "
            + words.get(words.size() - 1);
  }
}
