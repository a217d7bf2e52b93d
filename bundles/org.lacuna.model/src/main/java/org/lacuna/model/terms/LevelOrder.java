package org.lacuna.model.terms;

import java.math.BigDecimal;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lacuna.model.TableModel;
import org.lacuna.model.options.Assignment;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.Setting;
import org.lacuna.model.text.Words;

/** What follows from the order of an axis's levels: the baseline, and the scores of words. */
public final class LevelOrder {
  private static final Pattern LEADING_NUMBER =
      Pattern.compile("([<≤>≥]?)=? ?(-?\\d{1,3}(?:,\\d{3})+|-?\\d{1,15}(?:\\.\\d{1,15})?).*");

  /** Words for degrees, from the least to the most. They only propose an order to the user. */
  private static final List<String> DEGREES =
      List.of(
          "strongly disagree",
          "none",
          "never",
          "control",
          "placebo",
          "very low",
          "poor",
          "bad",
          "worse",
          "disagree",
          "low",
          "rarely",
          "small",
          "mild",
          "young",
          "short",
          "light",
          "fair",
          "sometimes",
          "same",
          "neutral",
          "mid",
          "middle",
          "med",
          "medium",
          "moderate",
          "good",
          "better",
          "agree",
          "often",
          "high",
          "large",
          "severe",
          "old",
          "long",
          "heavy",
          "very good",
          "very high",
          "always",
          "excellent",
          "strongly agree");

  private LevelOrder() {}

  /** As R sorts the levels of a factor: numbers by their values, and words as a dictionary does. */
  public static List<String> sorted(List<String> levels) {
    if (Statistic.areNumbers(levels)) {
      List<BigDecimal> values = Statistic.scores(new TableShape.Factor("", levels));
      return IntStream.range(0, levels.size())
          .boxed()
          .sorted(Comparator.comparing(values::get))
          .map(levels::get)
          .toList();
    }
    return levels.stream().sorted(Collator.getInstance(Locale.ENGLISH)).toList();
  }

  /** A reader's record that the levels of some axes stand as its file first has them. */
  public static Assumption ofFile(String place, List<String> axes) {
    return Assumption.Kind.LEVEL_ORDER
        .at(
            place,
            "levels are in the order in which the file first has them, and the first is the baseline")
        .or("they should be sorted as in R", DataOptions.ORDER.set(DataOptions.SORTED))
        .about(axes)
        .routine();
  }

  /** One assumption for each axis of words that some terms score. */
  public static List<Assumption> scores(TableTerms table, Collection<Term> terms) {
    List<Assumption> assumptions = new ArrayList<>();
    for (TableShape.Factor axis : table.shape().axes()) {
      Set<Term.Part> score = Term.of(Term.Kind.SCORE, axis.name()).parts();
      if (!Statistic.areNumbers(axis.levels())
          && terms.stream().anyMatch(term -> term.parts().containsAll(score))) {
        assumptions.add(scores("", axis, "in their order").routine());
      }
    }
    return assumptions;
  }

  private static Assumption scores(String place, TableShape.Factor axis, String how) {
    List<String> scored =
        IntStream.range(0, axis.levels().size())
            .mapToObj(i -> axis.levels().get(i) + " = " + (i + 1))
            .toList();
    return Assumption.Kind.SCORES
        .at(
            place,
            "the levels of '"
                + axis.name()
                + "' get their scores "
                + how
                + ": "
                + Words.some(scored))
        .about(List.of(axis.name()));
  }

  /** A reader's assumptions about a sound table, with those that its formulas add. */
  public static List<Assumption> weighed(TableModel model, List<Assumption> read) {
    List<Assumption> all = new ArrayList<>(read);
    if (model.getFormulas().isEmpty()) {
      return weighed(all, Optional.empty(), false);
    }
    TableTerms table = TableTerms.of(model);
    all.addAll(
        scores(
            table,
            table.hypothesis().formulas().stream()
                .flatMap(formula -> formula.terms().stream())
                .toList()));
    return weighed(all, Optional.of(table), false);
  }

  /**
   * Scores are in doubt where their order is only the file's. Otherwise that order matters only to
   * a baseline.
   */
  public static List<Assumption> weighed(
      List<Assumption> all, Optional<Terms> terms, boolean hasBaseline) {
    Optional<Assumption> order =
        all.stream().filter(one -> one.kind() == Assumption.Kind.LEVEL_ORDER).findFirst();
    List<TableShape.Factor> unordered =
        order.isPresent() && terms.orElse(null) instanceof TableTerms table
            ? table.shape().axes().stream()
                .filter(axis -> order.get().axes().contains(axis.name()))
                .toList()
            : List.of();
    List<Assumption> weighed = new ArrayList<>();
    for (Assumption one : all) {
      if (one.kind() == Assumption.Kind.SCORES) {
        weighed.add(
            unordered.stream()
                .filter(axis -> one.axes().contains(axis.name()) && axis.levels().size() > 2)
                .findFirst()
                .flatMap(axis -> doubt(order.orElseThrow().place(), axis))
                .orElse(one));
      } else if (one.kind() != Assumption.Kind.LEVEL_ORDER
          || (hasBaseline
              && unordered.stream()
                  .anyMatch(axis -> !sorted(axis.levels()).equals(axis.levels())))) {
        weighed.add(one);
      }
    }
    return weighed.stream().distinct().toList();
  }

  /** Classes that rise in equal steps, as 25-34, 35-44 and 45-54 do, are in no doubt. */
  private static Optional<Assumption> doubt(String place, TableShape.Factor axis) {
    List<String> levels = axis.levels();
    Optional<List<String>> byNumbers = ranked(levels, LevelOrder::leadingNumber);
    Assumption doubt =
        scores(place, axis, "by their first appearance").doubtful(setting(axis, levels));
    if (byNumbers.equals(Optional.of(levels))) {
      double[] starts =
          levels.stream().mapToDouble(level -> leadingNumber(level).orElseThrow()).toArray();
      double step = starts[1] - starts[0];
      return IntStream.range(2, starts.length)
              .allMatch(i -> Math.abs(starts[i] - starts[i - 1] - step) <= step / 5)
          ? Optional.empty()
          : Optional.of(
              doubt.or("their numbers are the scores", "write each level as a bare number"));
    }
    Optional<List<String>> likely =
        byNumbers
            .or(
                () ->
                    ranked(
                        levels,
                        level ->
                            Optional.of((double) DEGREES.indexOf(level.toLowerCase(Locale.ROOT)))
                                .filter(rank -> rank >= 0)))
            .filter(other -> !other.equals(levels));
    return Optional.of(
        likely
            .map(other -> doubt.or("their order is " + Words.some(other), setting(axis, other)))
            .orElseGet(() -> doubt.or("they have another order", DataOptions.ORDER.set())));
  }

  private static Setting setting(TableShape.Factor axis, List<String> levels) {
    return DataOptions.ORDER.set(new Assignment(axis.name(), levels).text(','));
  }

  private static Optional<Double> leadingNumber(String level) {
    Matcher parts = LEADING_NUMBER.matcher(level);
    if (!parts.matches()) {
      return Optional.empty();
    }
    double value = Double.parseDouble(parts.group(2).replace(",", ""));
    return Optional.of(
        parts.group(1).isEmpty()
            ? value
            : "<≤".contains(parts.group(1)) ? Math.nextDown(value) : Math.nextUp(value));
  }

  /** Nothing unless each level has a rank of its own. */
  private static Optional<List<String>> ranked(
      List<String> levels, Function<String, Optional<Double>> rank) {
    Map<Double, String> byRank = new TreeMap<>();
    levels.forEach(level -> rank.apply(level).ifPresent(own -> byRank.put(own, level)));
    return Optional.of(List.copyOf(byRank.values()))
        .filter(ranked -> ranked.size() == levels.size());
  }
}
