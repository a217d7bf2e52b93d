package org.lacuna.io.data;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lacuna.io.text.Origin;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.ClassLimits;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.MergedLevel;
import org.lacuna.model.options.Option;
import org.lacuna.model.options.Phrase;
import org.lacuna.model.terms.Names;
import org.lacuna.model.terms.Statistic;
import org.lacuna.model.terms.TableShape;
import org.lacuna.model.text.Words;

/** Cuts columns of numbers into classes and then merges levels, as the user has asked. */
final class Recoding {
  private final List<Entry> entries;
  private final List<String> axes;
  private final Origin source;

  /** For each axis that was cut, its levels from the least class on. */
  private final Map<Integer, List<String>> classes = new HashMap<>();

  private Recoding(List<Entry> entries, List<String> axes, Origin source) {
    this.entries = entries;
    this.axes = axes;
    this.source = source;
  }

  static List<String> cutAxes(Choices choices) {
    return choices.all(DataOptions.CUT).stream().map(text -> ClassLimits.of(text).axis()).toList();
  }

  /** The columns that it is about. */
  static List<String> axes(Choices choices) {
    return Stream.concat(
            cutAxes(choices).stream(),
            choices.all(DataOptions.MERGE).stream().map(text -> MergedLevel.of(text).axis()))
        .toList();
  }

  /** The table is still empty, and gets the classes in their order. */
  static List<Entry> applied(List<Entry> read, DataTable table, Choices choices) {
    if (axes(choices).isEmpty()) {
      return read;
    }
    List<Entry> entries =
        read.stream()
            .map(
                entry ->
                    new Entry(
                        new ArrayList<>(entry.labels()), entry.count(), entry.line(), entry.rows()))
            .toList();
    Recoding recoding = new Recoding(entries, TableModels.axisNames(table), table.source());
    choices.all(DataOptions.CUT).forEach(text -> recoding.cut(ClassLimits.of(text)));
    choices.all(DataOptions.MERGE).forEach(text -> recoding.merge(MergedLevel.of(text)));
    recoding.classes.forEach((axis, levels) -> table.levels().get(axis).addAll(levels));
    return entries;
  }

  private int axis(String name, Option<?> option) {
    int axis = Names.position(name, axes);
    if (axis < 0) {
      throw new InputException(
              Phrase.of(
                  option,
                  " names '"
                      + Words.shortened(name)
                      + "', which is no axis; use "
                      + Words.some(axes)))
          .at(source.place(1));
    }
    return axis;
  }

  private static String level(String label) {
    return label.isEmpty() ? "NA" : label;
  }

  private List<String> levels(int axis) {
    return entries.stream().map(entry -> level(entry.labels().get(axis))).distinct().toList();
  }

  private void rename(int axis, Map<String, String> names) {
    for (Entry entry : entries) {
      String label = entry.labels().get(axis);
      entry.labels().set(axis, names.getOrDefault(level(label), label));
    }
  }

  /** A missing value stays a level of its own, and a class without a row is none. */
  private void cut(ClassLimits limits) {
    int axis = axis(limits.axis(), DataOptions.CUT);
    List<String> numbers =
        levels(axis).stream().filter(label -> !BlankLabels.isMissing(label)).toList();
    if (!Statistic.areNumbers(numbers)) {
      String odd =
          numbers.stream()
              .filter(label -> !Statistic.areNumbers(List.of(label)))
              .findFirst()
              .orElse(numbers.get(0));
      long line =
          entries.stream()
              .filter(entry -> entry.labels().get(axis).equals(odd))
              .mapToLong(Entry::line)
              .min()
              .orElse(1);
      throw source.error(
          line,
          "'"
              + Words.shortened(odd)
              + "' under '"
              + axes.get(axis)
              + "' is no number like the others, so that column cannot be cut into classes; correct it, or merge its levels instead");
    }
    List<BigDecimal> values = Statistic.scores(new TableShape.Factor("", numbers));
    Map<String, String> names = new HashMap<>();
    for (int i = 0; i < numbers.size(); i++) {
      names.put(numbers.get(i), limits.classOf(values.get(i)));
    }
    rename(axis, names);
    classes.put(axis, limits.classes().stream().filter(names::containsValue).toList());
  }

  private void merge(MergedLevel sum) {
    int axis = axis(sum.axis(), DataOptions.MERGE);
    List<String> levels = levels(axis);
    Map<String, String> names = new HashMap<>();
    for (String part : sum.parts()) {
      if (Names.find(part, levels) < 0) {
        throw new InputException(
                Phrase.of(
                    DataOptions.MERGE,
                    " names '"
                        + Words.shortened(part)
                        + "', which is no level of '"
                        + axes.get(axis)
                        + "'; use "
                        + Names.quoted(levels)))
            .at(source.place(1));
      }
      names.put(Names.spelled(part, levels), sum.name());
    }
    if (levels.contains(sum.name()) && !names.containsKey(sum.name())) {
      throw new InputException(
              Phrase.of(
                  DataOptions.MERGE,
                  " calls a sum '"
                      + Words.shortened(sum.name())
                      + "', which is another level of '"
                      + axes.get(axis)
                      + "'; add that to the sum, or choose another name"))
          .at(source.place(1));
    }
    rename(axis, names);
    classes.computeIfPresent(
        axis,
        (key, own) -> own.stream().map(name -> names.getOrDefault(name, name)).distinct().toList());
  }
}
