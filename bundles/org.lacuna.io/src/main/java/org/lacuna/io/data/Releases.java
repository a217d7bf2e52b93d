package org.lacuna.io.data;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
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
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lacuna.io.input.InputFile;
import org.lacuna.model.CountRange;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.PrintedFigure;
import org.lacuna.model.Release;
import org.lacuna.model.TableModel;
import org.lacuna.model.TotalHeading;
import org.lacuna.model.audit.Rereading;
import org.lacuna.model.options.Assignment;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.Phrase;
import org.lacuna.model.options.Setting;
import org.lacuna.model.terms.HiddenRanges;
import org.lacuna.model.terms.Names;
import org.lacuna.model.text.Typography;
import org.lacuna.model.text.Words;

/**
 * Makes one table model from files as they were published. Axes are matched as those of margins
 * are.
 */
final class Releases {
  private static final LacunaFactory FACTORY = LacunaFactory.eINSTANCE;

  private static final Pattern EXCLUDING =
      Pattern.compile("(?i)\\b(excl|except|without\\b|less\\b|other than)");

  private final DisclosureControl control;
  private final Consumer<Assumption> notes;
  private final Map<String, Set<String>> axes = new LinkedHashMap<>();

  /** For each axis, the levels of each heading of a total. */
  private final Map<String, Map<String, Set<String>>> totals = new LinkedHashMap<>();

  /** For each axis, the levels that each file so far speaks of. */
  private final Map<String, List<Set<String>>> coverage = new HashMap<>();

  private Releases(DisclosureControl control, Consumer<Assumption> notes) {
    this.control = control;
    this.notes = notes;
  }

  /**
   * @param paths finds the files that the request names
   * @param hidden a range for the hidden cells, unless an option gives one
   */
  static TableModel of(
      List<InputFile> files,
      TableRequest request,
      Function<String, Path> paths,
      @Nullable CountRange hidden,
      Consumer<Assumption> notes) {
    DisclosureControl control =
        withinAxes(files, request, DisclosureControl.of(request.choices(), paths));
    return of(
        files.stream()
            .flatMap(file -> TableReader.printed(file, request, control, notes).stream())
            .toList(),
        request,
        control,
        hidden,
        notes);
  }

  /**
   * Files of true counts. One alone is read as any observed table is, so it may list cases and be
   * summed over some columns, unless it prints subtotals.
   */
  static TableModel ofTrueCounts(
      List<InputFile> files,
      TableRequest request,
      Function<String, Path> paths,
      Consumer<Assumption> notes) {
    DisclosureControl control = DisclosureControl.of(request.choices(), paths);
    Set<String> subtotals = control.declared().keySet();
    TableRows first = TableReader.firstRows(files.get(0));
    if (files.size() > 1
        || request.choices().has(DataOptions.BREAKDOWNS)
        || !Collections.disjoint(subtotals, first.header())
        || first.body().stream().anyMatch(row -> !Collections.disjoint(subtotals, row.cells()))) {
      return of(files, request, paths, null, notes);
    }
    // The axes that no table has are summed over anyway.
    boolean namesAxes =
        request.axes().isEmpty()
            && !request.mentioned().isEmpty()
            && request.mentioned().stream().allMatch(name -> Names.find(name, first.header()) >= 0);
    DataTable table =
        TableReader.read(
            files.get(0),
            namesAxes ? request.with(new Setting(DataOptions.AXES, request.mentioned())) : request,
            notes);
    return of(List.of(PrintedTable.ofCounts(table)), request, control, null, notes);
  }

  private static TableModel of(
      List<PrintedTable> tables,
      TableRequest request,
      DisclosureControl control,
      @Nullable CountRange hidden,
      Consumer<Assumption> notes) {
    TableModel table = new Releases(control, notes).model(tables, request.spelling());
    table.setHidden(control.range(DataOptions.HIDDEN_RANGE).orElse(hidden));
    control.range(DataOptions.HIDDEN_TOTALS_RANGE).ifPresent(table::setHiddenTotals);
    TableModel read =
        TableModels.withinLimit(
            Rereading.of(table, request.choices()), tables.get(0).shape().source());
    HiddenRanges.makeRoomForMarks(read);
    return read;
  }

  /**
   * Without the subtotals whose parts are on an axis of another name. Those are read as levels, and
   * then joined by a {@link Rereading}.
   */
  private static DisclosureControl withinAxes(
      List<InputFile> files, TableRequest request, DisclosureControl control) {
    if (files.size() < 2 || control.subtotals().isEmpty()) {
      return control;
    }
    Map<String, Set<String>> labels = new HashMap<>();
    for (InputFile file : files) {
      PrintedTable table = TableReader.printed(file, request, control, note -> {}).get(0);
      for (int a = 0; a < table.totals().size(); a++) {
        Set<String> own =
            labels.computeIfAbsent(
                Typography.folded(table.shape().axes().get(a)), name -> new HashSet<>());
        own.addAll(table.shape().levels().get(a));
        own.addAll(table.totals().get(a).keySet());
      }
    }
    labels.remove("");
    List<Assignment> kept = new ArrayList<>(control.subtotals());
    kept.removeIf(
        sum ->
            labels.values().stream()
                    .anyMatch(
                        own -> own.contains(sum.name()) && Collections.disjoint(own, sum.parts()))
                && labels.values().stream().anyMatch(own -> own.containsAll(sum.parts())));
    return new DisclosureControl(control.choices(), kept, control.nested());
  }

  private TableModel model(List<PrintedTable> tables, DataOptions.Spelling spelling) {
    List<DataTable> shapes =
        PublishedMargins.alike(tables.stream().map(PrintedTable::shape).toList(), spelling, notes);
    List<List<String>> names = PublishedMargins.match(shapes, axes, notes);
    TableModel table = TableModels.table(shapes.get(0).source(), axes);

    control.rounded(false).ifPresent(table::setRounded);
    control.choices().get(DataOptions.ROUNDED_TOTALS).ifPresent(table::setRoundedTotals);
    table.setRoundedAtRandom(control.choices().has(DataOptions.RANDOMLY_ROUNDED));
    List<String> breakdowns =
        tables.stream().flatMap(own -> own.breakdown().stream()).distinct().toList();
    if (!breakdowns.isEmpty()) {
      table.getUntotalled().addAll(breakdowns);
      table.getDistinct().add(TableModels.margin(breakdowns));
    }
    for (int t = 0; t < tables.size(); t++) {
      table.getReleases().add(release(tables.get(t), shapes.get(t), names.get(t)));
    }
    addUnprinted();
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
    new ControlNotes(control, axes, totals, notes).check(tables);
    return table;
  }

  /** A declared subtotal that no file prints is still a heading of the axis that has its parts. */
  private void addUnprinted() {
    Map<String, List<String>> declared = control.declared();
    for (String label : declared.keySet()) {
      Set<String> parts = PrintedTable.parts(label, declared, 0);
      axes.forEach(
          (axis, levels) -> {
            Set<String> own = new LinkedHashSet<>(levels);
            own.retainAll(parts);
            if (!levels.contains(label)
                && (control.nested().contains(label) ? !own.isEmpty() : own.equals(parts))) {
              totals.computeIfAbsent(axis, any -> new LinkedHashMap<>()).putIfAbsent(label, own);
            }
          });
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
                        + "'")
                .remedy(Phrase.of("correct ", DataOptions.SUBTOTAL));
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
          if (!table.isWhole(a, label) && !control.declared().containsKey(label)) {
            Assumption sum =
                Assumption.Kind.SUBTOTAL
                    .at(
                        shape.source().place(1),
                        "'"
                            + label
                            + "' is taken as the sum of "
                            + Names.quoted(List.copyOf(levels)))
                    .or("it sums others", DataOptions.SUBTOTAL.set());
            notes.accept(EXCLUDING.matcher(label).find() ? sum.doubtful() : sum);
          } else if (PrintedTable.mayBeALevel(label) && !control.declared().containsKey(label)) {
            notes.accept(
                Assumption.Kind.TOTALS
                    .at(shape.source().place(1), "'" + label + "' is taken as a total")
                    .or("it is a level", DataOptions.NO_TOTAL.set(axis)));
          }
        });
    noteOtherLevels(shape, axis, covered);
    return names;
  }

  /**
   * If each of two files has a level that the other lacks, those may be the same cases under other
   * names.
   */
  private void noteOtherLevels(DataTable shape, String axis, Set<String> covered) {
    List<Set<String>> earlier = coverage.computeIfAbsent(axis, any -> new ArrayList<>());
    boolean isCrossing =
        earlier.stream()
            .anyMatch(other -> !other.containsAll(covered) && !covered.containsAll(other));
    earlier.add(covered);
    List<String> lacking =
        axes.getOrDefault(axis, Set.of()).stream()
            .filter(level -> !covered.contains(level))
            .toList();
    if (!lacking.isEmpty()) {
      Assumption silent =
          Assumption.Kind.OTHER_LEVELS
              .at(
                  shape.source().place(1),
                  "this file is taken to say nothing of "
                      + Names.quoted(lacking)
                      + " under '"
                      + axis
                      + "'")
              .or("its levels are another file's, or sums of those", DataOptions.SUBTOTAL.set());
      notes.accept(isCrossing ? silent.doubtful() : silent);
    }
  }

  private Release release(PrintedTable table, DataTable shape, List<String> names) {
    Release release = FACTORY.createRelease();
    table.breakdown().or(shape.source()::stem).ifPresent(release::setName);
    release.setMargin(TableModels.margin(names));
    List<Map<String, String>> headings =
        IntStream.range(0, names.size())
            .mapToObj(a -> headings(table, shape, a, names.get(a)))
            .toList();
    List<Entry> entries = new ArrayList<>(table.figures());
    TableModels.withinLimit(
        TableModels.table(
            shape.source(),
            IntStream.range(0, names.size())
                .boxed()
                .collect(Collectors.toMap(names::get, shape.levels()::get))),
        shape.source());
    List<List<String>> absent = shape.absentAreImpossible() ? List.of() : table.absent();
    if (!absent.isEmpty()) {
      notes.accept(
          Assumption.Kind.ABSENT_CELLS
              .at(
                  shape.source().place(1),
                  Words.count(absent.size(), "cell") + " with no row taken as a published 0")
              .or("such cells cannot occur", DataOptions.ABSENT.set("impossible")));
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
      entry
          .mark()
          .flatMap(mark -> control.toldOf(mark).or(() -> DisclosureControl.rangeOf(mark)))
          .ifPresent(figure::setRange);
      BigInteger base = control.rounded(table.isTotal(entry)).orElse(BigInteger.ONE);
      if (entry.value().mod(base).signum() != 0) {
        throw shape
            .source()
            .error(entry.line(), "the figure " + entry.value() + " is no multiple of " + base)
            .remedy("correct it")
            .remedy(Phrase.of("give the right base with ", DataOptions.ROUNDED))
            .remedy(Phrase.of("if only totals are rounded, use ", DataOptions.ROUNDED_TOTALS));
      }
      figures.add(figure);
    }
    release.getFigures().addAll(figures);
    return release;
  }
}
