package org.lacuna.io.data;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lacuna.io.input.InputFile;
import org.lacuna.io.text.Origin;
import org.lacuna.model.CountRange;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.PrintedFigure;
import org.lacuna.model.Release;
import org.lacuna.model.TableModel;
import org.lacuna.model.TotalHeading;
import org.lacuna.model.terms.Words;

/**
 * Makes one table model from files as they were published. Axes are matched as those of margins
 * are.
 */
public final class Releases {
  private static final LacunaFactory FACTORY = LacunaFactory.eINSTANCE;

  private final Secrecy secrecy;
  private final Consumer<String> notes;
  private final Map<String, Set<String>> axes = new LinkedHashMap<>();

  /** For each axis, the levels of each heading of a total. */
  private final Map<String, Map<String, Set<String>>> totals = new LinkedHashMap<>();

  private Releases(Secrecy secrecy, Consumer<String> notes) {
    this.secrecy = secrecy;
    this.notes = notes;
  }

  public static TableModel of(
      List<InputFile> files, TableOptions options, Secrecy secrecy, Consumer<String> notes) {
    List<PrintedTable> tables =
        files.stream().map(file -> TableReader.printed(file, options, secrecy, notes)).toList();
    return new Releases(secrecy, notes).model(tables, options.spelling());
  }

  private TableModel model(List<PrintedTable> tables, TableOptions.Spelling spelling) {
    List<DataTable> shapes =
        PublishedMargins.alike(tables.stream().map(PrintedTable::shape).toList(), spelling, notes);
    List<List<String>> names = PublishedMargins.match(shapes, axes);
    TableModel table = TableModels.table(shapes.get(0).source(), axes);
    secrecy.hidden().ifPresent(table::setHidden);
    secrecy.rounded().ifPresent(table::setRounded);
    for (int t = 0; t < tables.size(); t++) {
      table.getReleases().add(release(tables.get(t), shapes.get(t), names.get(t)));
    }
    totals.forEach(
        (axis, headings) ->
            headings.forEach(
                (name, levels) -> {
                  TotalHeading total = FACTORY.createTotalHeading();
                  total.setName(name);
                  total.setAxis(axis);
                  total.getLevels().addAll(levels.equals(axes.get(axis)) ? Set.of() : levels);
                  table.getTotals().add(total);
                }));
    checkUse(tables);
    return table;
  }

  private void checkUse(List<PrintedTable> tables) {
    Origin first = tables.get(0).shape().source();
    List<String> used =
        tables.stream()
            .flatMap(table -> table.figures().stream())
            .flatMap(entry -> entry.mark().stream())
            .distinct()
            .toList();
    for (String mark : secrecy.marks()) {
      if (used.stream()
          .noneMatch(new Secrecy(List.of(mark), "", Optional.empty(), List.of())::hides)) {
        notes.accept(first.warning(1, "no figure is hidden by '" + mark + "'; check the mark"));
      }
    }
    for (String mark : used) {
      Optional<CountRange> range = Secrecy.rangeOf(mark);
      if (range.isPresent()) {
        String says =
            range.get().getLeast().signum() > 0
                ? "from " + range.get().getLeast() + " to "
                : "at most ";
        notes.accept(
            first.note(
                1,
                "'"
                    + mark
                    + "' is taken to tell readers that the figure is "
                    + says
                    + range.get().getMost()
                    + "; if it does not, replace it by x"));
      } else if (mark.chars().anyMatch(Character::isDigit)) {
        notes.accept(
            first.warning(
                1,
                "'"
                    + mark
                    + "' is taken to tell readers nothing; say what they know with --hidden-range"));
      }
    }
    for (String label : secrecy.declared().keySet()) {
      if (totals.values().stream().noneMatch(headings -> headings.containsKey(label))) {
        notes.accept(
            first.warning(
                1, "no figure has the label '" + label + "' of --subtotal; check its spelling"));
      }
    }
  }

  /** For one axis of a file, the name of each of its labels in the model. */
  private Map<String, String> headings(PrintedTable table, DataTable shape, int a, String axis) {
    Map<String, String> names = new HashMap<>();
    Iterator<String> spelled = shape.levels().get(a).iterator();
    table.shape().levels().get(a).forEach(level -> names.put(level, spelled.next()));
    Set<String> all = axes.getOrDefault(axis, Set.of());
    Set<String> covered = new HashSet<>(shape.levels().get(a));
    Map<String, Set<String>> known = totals.computeIfAbsent(axis, any -> new LinkedHashMap<>());
    Map<String, Set<String>> own = new LinkedHashMap<>();
    table
        .totals()
        .get(a)
        .forEach(
            (label, parts) ->
                own.put(
                    label,
                    parts.stream()
                        .map(part -> names.getOrDefault(part, part))
                        .collect(Collectors.toCollection(LinkedHashSet::new))));
    own.values().forEach(covered::addAll);
    own.forEach(
        (label, parts) -> {
          if (!all.containsAll(parts)) {
            throw shape
                .source()
                .error(
                    1,
                    "'"
                        + label
                        + "' sums "
                        + Names.quoted(parts.stream().filter(part -> !all.contains(part)).toList())
                        + ", which no file has as a level of '"
                        + axis
                        + "'; correct --subtotal");
          }
          Set<String> levels =
              table.isWhole(a, label)
                  ? all.stream()
                      .filter(covered::contains)
                      .collect(Collectors.toCollection(LinkedHashSet::new))
                  : parts;
          String name = label;
          for (int number = 2;
              all.contains(name) || !known.getOrDefault(name, levels).equals(levels);
              number++) {
            name = label + " " + number;
          }
          known.put(name, levels);
          names.put(label, name);
          if (!table.isWhole(a, label) && !secrecy.declared().containsKey(label)) {
            notes.accept(
                shape
                    .source()
                    .note(
                        1,
                        "'"
                            + label
                            + "' is taken as the sum of "
                            + Names.quoted(List.copyOf(levels))
                            + "; otherwise say what it sums with --subtotal"));
          } else if (Totals.mayBeALevel(label) || PrintedTable.isAllOf(label)) {
            notes.accept(
                shape
                    .source()
                    .note(1, "'" + label + "' is taken as a total; if it is a level, rename it"));
          }
        });
    warnOfDoubts(table, shape, a, axis, covered);
    return names;
  }

  /** Where a level may be a total that is not marked as one. */
  private void warnOfDoubts(
      PrintedTable table, DataTable shape, int a, String axis, Set<String> covered) {
    Set<String> all = axes.getOrDefault(axis, Set.of());
    if (covered.size() > 1 && table.totals().stream().allMatch(Map::isEmpty)) {
      notes.accept(
          shape
              .source()
              .warning(
                  1,
                  "no total is found under '"
                      + axis
                      + "', so each label is a level; if one sums others, the audit is wrong until you say so with --subtotal"));
    }
    table
        .unmarkedSum(a)
        .ifPresent(
            sum ->
                notes.accept(
                    shape
                        .source()
                        .warning(
                            1,
                            "the figures fit '"
                                + sum
                                + "', but each of those is read as a level; if that is a total, say so with --subtotal")));
    if (!covered.containsAll(all)) {
      notes.accept(
          shape
              .source()
              .warning(
                  1,
                  "this file is taken to say nothing of "
                      + Names.quoted(
                          all.stream().filter(level -> !covered.contains(level)).toList())
                      + " under '"
                      + axis
                      + "'; if its levels are sums of another file's, say so with --subtotal"));
    }
  }

  private Release release(PrintedTable table, DataTable shape, List<String> names) {
    Release release = FACTORY.createRelease();
    shape.source().stem().ifPresent(release::setName);
    release.setMargin(TableModels.margin(names));
    List<Map<String, String>> headings =
        IntStream.range(0, names.size())
            .mapToObj(a -> headings(table, shape, a, names.get(a)))
            .toList();
    List<Entry> entries = new ArrayList<>(table.figures());
    List<List<String>> absent = shape.absentAreImpossible() ? List.of() : table.absent();
    if (!absent.isEmpty()) {
      notes.accept(
          shape
              .source()
              .note(
                  1,
                  Words.count(absent.size(), "cell")
                      + " with no row taken as a published 0; if such cells cannot occur, add --absent impossible"));
      absent.forEach(cell -> entries.add(new Entry(cell, Optional.empty(), 1, 1)));
    }
    release.setComplete(
        shape
                .cells()
                .compareTo(
                    BigInteger.valueOf(
                        entries.stream().filter(entry -> !table.isTotal(entry)).count()))
            > 0);
    List<PrintedFigure> figures = new ArrayList<>();
    for (Entry entry : entries) {
      PrintedFigure figure = FACTORY.createPrintedFigure();
      IntStream.range(0, names.size())
          .forEach(a -> figure.getHeadings().add(headings.get(a).get(entry.labels().get(a))));
      figure.setCount(entry.mark().isPresent() ? null : entry.value());
      entry.mark().flatMap(Secrecy::rangeOf).ifPresent(figure::setRange);
      if (secrecy
          .rounded()
          .filter(base -> base.signum() > 0 && entry.value().mod(base).signum() != 0)
          .isPresent()) {
        throw shape
            .source()
            .error(
                entry.line(),
                "the figure "
                    + entry.value()
                    + " is no multiple of "
                    + secrecy.rounded().get()
                    + "; correct it, or give the right base with --rounded");
      }
      figures.add(figure);
    }
    release.getFigures().addAll(figures);
    return release;
  }
}
