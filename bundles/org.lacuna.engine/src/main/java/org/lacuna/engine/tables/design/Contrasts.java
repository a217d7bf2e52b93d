package org.lacuna.engine.tables.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.LimitException;

/**
 * A model's parameters, as R's treatment contrasts have them: one for each term and each choice of
 * levels other than the first, and then one for each sum of a covariate.
 *
 * <p>The largest margin may be <em>absorbed</em>. Its terms then get no parameters. Each of its
 * sums is a <em>group</em> of cells with a level of its own, and only differences within a group
 * count. So a logit model has a few parameters, however many covariate patterns there are.
 */
public final class Contrasts {
  /** The most parameters for which a square matrix is built. */
  public static final int MOST = 4400;

  private final LogLinearModel model;
  private final List<List<Integer>> terms;
  private final List<Parameter> parameters = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final int[] groupOf;
  private final List<int[]> groups = new ArrayList<>();

  /** A parameter of a margin's term or of a covariate. */
  public sealed interface Parameter {}

  /** Some axes, with a level of each. */
  public record Levels(List<Integer> axes, List<Integer> levels) implements Parameter {}

  /** A covariate's position, and one of its sums. */
  public record Slope(int covariate, int sum) implements Parameter {}

  /** A cell's logarithm is the sum of these values times their parameters. */
  public record Row(int[] parameters, long[] values) {}

  private Contrasts(LogLinearModel model, Optional<Set<Integer>> absorbed) {
    this.model = model;
    this.terms = terms(model, absorbed);
    if (count(model, terms) > MOST) {
      throw new LimitException(
          "this needs a matrix of the model's parameters, and they are more than the limit of 4,400; merge the rarest levels, or keep smaller margins");
    }
    int[] firsts = new int[terms.size()];
    for (int t = 0; t < terms.size(); t++) {
      firsts[t] = parameters.size();
      for (int index = 0; index < model.parameters(terms.get(t)); index++) {
        parameters.add(levels(terms.get(t), index));
      }
    }
    int[][] slopes = new int[model.covariates().size()][];
    for (int k = 0; k < slopes.length; k++) {
      slopes[k] = new int[model.covariates().get(k).count()];
      for (int sum : model.covariates().get(k).order()) {
        slopes[k][sum] = parameters.size();
        parameters.add(new Slope(k, sum));
      }
    }
    model.cells().forEach(place -> rows.add(row(place, firsts, slopes)));
    this.groupOf = new int[rows.size()];
    absorbed.ifPresent(this::group);
  }

  /** With every parameter. */
  public static Contrasts of(LogLinearModel model) {
    return new Contrasts(model, Optional.empty());
  }

  public static Contrasts absorbing(LogLinearModel model) {
    return new Contrasts(model, largest(model));
  }

  /** How many parameters there would be. */
  public static long count(LogLinearModel model, boolean absorbing) {
    return count(model, terms(model, absorbing ? largest(model) : Optional.empty()));
  }

  private static long count(LogLinearModel model, List<List<Integer>> terms) {
    return terms.stream().mapToLong(model::parameters).sum()
        + model.covariates().stream().mapToLong(Covariate::count).sum();
  }

  private static Optional<Set<Integer>> largest(LogLinearModel model) {
    return model.margins().stream()
        .max(Comparator.comparingInt(margin -> model.places(margin).length));
  }

  private static List<List<Integer>> terms(LogLinearModel model, Optional<Set<Integer>> absorbed) {
    return model.terms().stream()
        .filter(term -> absorbed.filter(margin -> margin.containsAll(term)).isEmpty())
        .map(term -> term.stream().sorted().toList())
        .sorted(
            Comparator.<List<Integer>>comparingInt(List::size)
                .thenComparing(
                    term -> IntVector.of(term.stream().mapToInt(axis -> axis).toArray())))
        .toList();
  }

  /** Within a term, the first axis runs fastest. */
  private Levels levels(List<Integer> term, int index) {
    List<Integer> levels = new ArrayList<>();
    int rest = index;
    for (int axis : term) {
      levels.add(1 + rest % (model.sizes().get(axis) - 1));
      rest /= model.sizes().get(axis) - 1;
    }
    return new Levels(term, levels);
  }

  private Row row(int place, int[] firsts, int[][] slopes) {
    int[] levels = new int[model.sizes().size()];
    for (int axis = levels.length - 1, rest = place; axis >= 0; rest /= model.sizes().get(axis--)) {
      levels[axis] = rest % model.sizes().get(axis);
    }
    int[] own = new int[firsts.length + slopes.length];
    long[] values = new long[own.length];
    int count = 0;
    for (int t = 0; t < firsts.length; t++) {
      int index = 0;
      int step = 1;
      for (int axis : terms.get(t)) {
        index = levels[axis] == 0 || index < 0 ? -1 : index + (levels[axis] - 1) * step;
        step *= model.sizes().get(axis) - 1;
      }
      if (index >= 0) {
        own[count] = firsts[t] + index;
        values[count++] = 1;
      }
    }
    for (int k = 0; k < slopes.length; k++) {
      Covariate covariate = model.covariates().get(k);
      if (covariate.values()[place] != 0) {
        own[count] = slopes[k][covariate.sums()[place]];
        values[count++] = covariate.values()[place];
      }
    }
    return new Row(Arrays.copyOf(own, count), Arrays.copyOf(values, count));
  }

  private void group(Set<Integer> margin) {
    Map<Integer, IntStream.Builder> members = new LinkedHashMap<>();
    int[] places = model.projected(margin);
    for (int c = 0; c < places.length; c++) {
      members.computeIfAbsent(places[c], place -> IntStream.builder()).add(c);
    }
    for (IntStream.Builder group : members.values()) {
      groups.add(group.build().toArray());
      Arrays.stream(groups.get(groups.size() - 1))
          .forEach(cell -> groupOf[cell] = groups.size() - 1);
    }
  }

  public List<Parameter> parameters() {
    return parameters;
  }

  /** One for each of the model's cells. Its parameters ascend. */
  public List<Row> rows() {
    return rows;
  }

  /** The cells of each group, or nothing if no margin is absorbed. */
  public List<int[]> groups() {
    return groups;
  }

  int groupOf(int cell) {
    return groupOf[cell];
  }
}
