package org.lacuna.io.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.PublishedMargin;
import org.lacuna.model.TableModel;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.terms.Statistic;

/**
 * Makes a table model from one file for each margin. Axes are matched by name, and one without a
 * name by its levels.
 */
public final class PublishedMargins {
  private PublishedMargins() {}

  public static TableModel of(
      List<DataTable> files, DataOptions.Spelling spelling, Consumer<Assumption> notes) {
    List<DataTable> margins = alike(files, spelling, notes);
    Map<String, Set<String>> axes = new LinkedHashMap<>();
    List<List<String>> names = match(margins, axes, notes);
    TableModel table =
        TableModels.withinLimit(
            TableModels.table(margins.get(0).source(), axes), margins.get(0).source());
    for (int m = 0; m < margins.size(); m++) {
      PublishedMargin published = LacunaFactory.eINSTANCE.createPublishedMargin();
      published.setMargin(TableModels.margin(names.get(m)));
      published.getCounts().addAll(TableModels.counts(margins.get(m), names.get(m), axes));
      table.getPublished().add(published);
    }
    TableModels.addZeros(table, margins, names, axes);
    return table;
  }

  static List<DataTable> alike(
      List<DataTable> files, DataOptions.Spelling spelling, Consumer<Assumption> notes) {
    return spelling == DataOptions.Spelling.KEEP ? files : spelledAlike(files, notes);
  }

  /** Gathers the levels of each axis, and returns the names of each file's axes. */
  static List<List<String>> match(
      List<DataTable> margins, Map<String, Set<String>> axes, Consumer<Assumption> notes) {
    for (DataTable data : margins) {
      for (int a = 0; a < data.axes().size(); a++) {
        if (!data.axes().get(a).isEmpty()) {
          axes.computeIfAbsent(data.axes().get(a), name -> new LinkedHashSet<>())
              .addAll(data.levels().get(a));
        }
      }
    }
    Set<String> named = Set.copyOf(axes.keySet());
    List<List<String>> names = new ArrayList<>();
    for (DataTable data : margins) {
      names.add(names(data, axes, named, notes));
    }
    return names;
  }

  private static List<String> names(
      DataTable data,
      Map<String, Set<String>> axes,
      Set<String> named,
      Consumer<Assumption> notes) {
    List<String> names = new ArrayList<>();
    for (int a = 0; a < data.axes().size(); a++) {
      names.add(
          data.axes().get(a).isEmpty()
              ? nameFor(data, data.levels().get(a), names, axes, named, notes)
              : data.axes().get(a));
    }
    return TableModels.checked(data, names);
  }

  /**
   * The axis with the same levels, or else the only one whose words include these or are among
   * them.
   */
  private static String nameFor(
      DataTable data,
      Set<String> levels,
      List<String> taken,
      Map<String, Set<String>> axes,
      Set<String> named,
      Consumer<Assumption> notes) {
    List<String> equal =
        axes.keySet().stream().filter(name -> levels.equals(axes.get(name))).toList();
    if (equal.size() > 1) {
      throw data.source()
          .error(
              1,
              "an axis here has no name, and could be "
                  + String.join(" or ", equal)
                  + "; name both axes in the corner cell, as in Rows\\Columns");
    }
    List<String> similar = new ArrayList<>();
    axes.forEach(
        (name, others) -> {
          if (named.contains(name)
              && !data.axes().contains(name)
              && !taken.contains(name)
              && !Statistic.areNumbers(levels)
              && (levels.containsAll(others) || others.containsAll(levels))) {
            similar.add(name);
          }
        });
    List<String> alike = equal.isEmpty() && similar.size() == 1 ? similar : equal;
    String name = alike.isEmpty() ? "axis" + (axes.size() + 1) : alike.get(0);
    axes.computeIfAbsent(name, any -> new LinkedHashSet<>()).addAll(levels);
    if (!alike.isEmpty()) {
      Assumption matched =
          Assumption.Kind.MATCHED_AXIS
              .at(
                  data.source().place(1),
                  "the axis without a name is taken to be '"
                      + name
                      + "', which has "
                      + (equal.isEmpty() ? "some of the same" : "the same")
                      + " levels")
              .or("it is another", "name both axes in the corner cell, as in Rows\\Columns");
      notes.accept(equal.isEmpty() ? matched.doubtful() : matched.routine());
    }
    return name;
  }

  /**
   * Gives the files one spelling of each name and level. Spellings that one file keeps apart stay
   * apart in all.
   */
  private static List<DataTable> spelledAlike(List<DataTable> files, Consumer<Assumption> notes) {
    Map<String, String> names =
        replacements(files.stream().<Collection<String>>map(DataTable::axes).toList());
    Map<String, List<Collection<String>>> levels = new HashMap<>();
    for (DataTable data : files) {
      Map<String, Set<String>> own = new HashMap<>();
      for (int a = 0; a < data.axes().size(); a++) {
        own.computeIfAbsent(
                names.getOrDefault(data.axes().get(a), data.axes().get(a)),
                name -> new LinkedHashSet<>())
            .addAll(data.levels().get(a));
      }
      own.forEach(
          (name, labels) -> levels.computeIfAbsent(name, any -> new ArrayList<>()).add(labels));
    }
    Map<String, String> merged = new LinkedHashMap<>(names);
    List<DataTable> alike = new ArrayList<>();
    for (DataTable data : files) {
      List<String> axes = data.axes().stream().map(name -> names.getOrDefault(name, name)).toList();
      List<Map<String, String>> byAxis =
          axes.stream().map(name -> replacements(levels.getOrDefault(name, List.of()))).toList();
      byAxis.forEach(merged::putAll);
      alike.add(data.renamed(axes, byAxis));
    }
    if (!merged.isEmpty()) {
      notes.accept(
          Assumption.Kind.SPELLINGS
              .at(
                  files.get(0).source().place(1),
                  "spellings merged across the files: " + Spellings.listed(merged, "into"))
              .or("they are different", DataOptions.SPELLINGS.set("keep")));
    }
    return alike;
  }

  private static Map<String, String> replacements(List<Collection<String>> lists) {
    boolean keptApart =
        lists.stream().anyMatch(list -> !Spellings.commonest(List.copyOf(list)).isEmpty());
    return keptApart
        ? Map.of()
        : Spellings.commonest(lists.stream().flatMap(Collection::stream).toList());
  }
}
