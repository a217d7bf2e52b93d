package org.lacuna.io.data;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.input.InputFile;
import org.lacuna.model.Axis;
import org.lacuna.model.ReadingOption;
import org.lacuna.model.TableModel;
import org.lacuna.model.files.Encodings;
import org.lacuna.model.files.InputException;
import org.lacuna.model.terms.ModelChecks;
import org.lacuna.model.terms.Words;

/**
 * Gives a table that names a data file the axes and counts of that file. The last file read is
 * remembered while it is unchanged.
 */
public final class DataFiles {
  /**
   * The settings of a {@code data} clause, which are the command's options without their dashes.
   */
  private static final List<String> KEYS =
      List.of(
          "count",
          "weights",
          "axes",
          "absent",
          "layout",
          "blanks",
          "spellings",
          "sheet",
          "encoding",
          "hidden",
          "subtotal");

  private static final Pattern FLAG = Pattern.compile("--(" + String.join("|", KEYS) + ")\\b");

  private volatile @Nullable Read last;

  private record Read(List<Object> key, DataTable table, List<String> notes) {}

  /** The file's path is taken from the folder. The result is checked as any model is. */
  public TableModel complete(
      TableModel table, Path folder, Consumer<String> notes, Progress progress) {
    Map<String, List<String>> settings = settings(table);
    Secrecy secrecy =
        new Secrecy(
            settings.getOrDefault("hidden", List.of()),
            "",
            Optional.ofNullable(table.getRounded()),
            settings.getOrDefault("subtotal", List.of()));
    if (secrecy.isGiven()) {
      return published(table, secrecy, folder, notes, progress);
    }
    DataTable data = read(table, folder, notes, progress);
    List<String> names = TableModels.axisNames(data);
    Map<String, Set<String>> orders = new HashMap<>();
    for (Axis axis : table.getAxes()) {
      int position = names.indexOf(axis.getName());
      if (position < 0) {
        throw new InputException(
            "the file has no axis '" + axis.getName() + "'; use " + Words.some(names));
      }
      if (!axis.getLevels().containsAll(data.levels().get(position))) {
        throw new InputException(
            "an axis beside a data file gives the order of all its levels, and those of '"
                + axis.getName()
                + "' are "
                + Names.quoted(List.copyOf(data.levels().get(position)))
                + "; list each of them");
      }
      orders.put(axis.getName(), new LinkedHashSet<>(axis.getLevels()));
      if (axis.getLevels().size() > data.levels().get(position).size()) {
        List<String> others =
            axis.getLevels().stream()
                .filter(level -> !data.levels().get(position).contains(level))
                .toList();
        notes.accept(
            data.source()
                .note(
                    1,
                    "no row has "
                        + Names.quoted(others)
                        + " under '"
                        + axis.getName()
                        + "', so those cells count as absent"));
      }
    }
    return withClausesOf(table, TableModels.counted(data, orders));
  }

  private static TableModel withClausesOf(TableModel table, TableModel whole) {
    whole.setName(table.getName());
    whole.setResponse(table.getResponse());
    whole.getMargins().addAll(EcoreUtil.copyAll(table.getMargins()));
    whole.getZeros().addAll(EcoreUtil.copyAll(table.getZeros()));
    whole.getFormulas().addAll(EcoreUtil.copyAll(table.getFormulas()));
    ModelChecks.require(whole, "");
    return whole;
  }

  private static TableModel published(
      TableModel table, Secrecy secrecy, Path folder, Consumer<String> notes, Progress progress) {
    if (!table.getAxes().isEmpty() || !table.getTotals().isEmpty()) {
      throw new InputException("a published file gives its own axes and totals; remove those here");
    }
    Consumer<String> said = note -> notes.accept(asSettings(note));
    TableModel whole =
        opened(
            table,
            folder,
            said,
            progress,
            input -> Releases.of(List.of(input), options(table), secrecy, said));
    whole.setHidden(EcoreUtil.copy(table.getHidden()));
    return withClausesOf(table, whole);
  }

  /** The file that a clause names. */
  public static Path path(String written, Path folder) {
    try {
      return folder.resolve(written);
    } catch (InvalidPathException e) {
      throw new InputException("'" + written + "' is no path; correct it");
    }
  }

  private static Map<String, List<String>> settings(TableModel table) {
    Map<String, List<String>> settings = new HashMap<>();
    for (ReadingOption setting : table.getData().getSettings()) {
      String key = setting.getKey().toLowerCase(Locale.ROOT);
      if (!KEYS.contains(key)) {
        throw new InputException(
            "a data file has no setting '"
                + setting.getKey()
                + "'; use "
                + String.join(", ", KEYS));
      }
      if (settings.put(key, List.copyOf(setting.getValues())) != null
          || (setting.getValues().size() > 1
              && !List.of("axes", "hidden", "subtotal").contains(key))) {
        throw new InputException(
            "the setting '"
                + key
                + "' has more than one value; give one, and put a comma before the next setting");
      }
    }
    return settings;
  }

  private static Function<String, Optional<String>> one(TableModel table) {
    Map<String, List<String>> settings = settings(table);
    return key -> Optional.ofNullable(settings.get(key)).map(values -> values.get(0));
  }

  private static TableOptions options(TableModel table) {
    Function<String, Optional<String>> one = one(table);
    return new TableOptions(
        choice(TableOptions.Layout.class, "layout", one),
        one.apply("count"),
        settings(table).getOrDefault("axes", List.of()),
        mentioned(table),
        choice(TableOptions.Blanks.class, "blanks", one),
        choice(TableOptions.Spelling.class, "spellings", one),
        choice(TableOptions.Absent.class, "absent", one),
        one.apply("weights"));
  }

  private static <T> T opened(
      TableModel table,
      Path folder,
      Consumer<String> notes,
      Progress progress,
      Function<InputFile, T> reader) {
    Function<String, Optional<String>> one = one(table);
    try (InputFile input =
        InputFile.open(
            path(table.getData().getPath(), folder),
            new InputFile.Reading(
                one.apply("sheet"),
                one.apply("encoding").map(Encodings::named),
                notes,
                progress))) {
      return reader.apply(input);
    } catch (InputException e) {
      throw new InputException(asSettings(String.valueOf(e.getMessage())));
    }
  }

  private DataTable read(TableModel table, Path folder, Consumer<String> notes, Progress progress) {
    TableOptions options = options(table);
    Path file = path(table.getData().getPath(), folder);
    List<Object> key =
        List.of(
            file, file.toFile().lastModified(), file.toFile().length(), options, settings(table));
    Read read = last;
    if (read == null || !read.key().equals(key)) {
      List<String> said = new ArrayList<>();
      read =
          new Read(
              key,
              opened(
                  table,
                  folder,
                  said::add,
                  progress,
                  input -> TableReader.read(input, options, said::add)),
              said);
      last = read;
    }
    read.notes().forEach(note -> notes.accept(asSettings(note)));
    return read.table();
  }

  /** A remedy that names an option of the command names the setting instead. */
  private static String asSettings(String message) {
    return FLAG.matcher(message).replaceAll("the setting $1");
  }

  private static List<String> mentioned(TableModel table) {
    Set<String> names = new TreeSet<>();
    Stream.ofNullable(table.getResponse()).forEach(names::add);
    table.getAxes().forEach(axis -> names.add(axis.getName()));
    table.getMargins().forEach(margin -> names.addAll(margin.getAxes()));
    table.getFormulas().forEach(formula -> names.addAll(MarginFormula.names(formula.getText())));
    return List.copyOf(names);
  }

  /** The first choice of each kind leaves it to the reader. */
  private static <E extends Enum<E>> E choice(
      Class<E> type, String key, Function<String, Optional<String>> settings) {
    List<E> all = List.of(type.getEnumConstants());
    List<String> words =
        all.stream().map(constant -> constant.name().toLowerCase(Locale.ROOT)).toList();
    String word = settings.apply(key).orElse(words.get(0));
    if (!words.contains(word)) {
      throw new InputException(
          "the setting '"
              + key
              + "' cannot be '"
              + word
              + "'; use "
              + String.join(" or ", words.subList(1, words.size())));
    }
    return all.get(words.indexOf(word));
  }
}
