package org.lacuna.language.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.lacuna.language.Finding;
import org.lacuna.language.Language;
import org.lacuna.language.Parsed;
import org.lacuna.model.Axis;
import org.lacuna.model.DataFile;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.Model;
import org.lacuna.model.NamedFormula;
import org.lacuna.model.TableModel;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.Assignment;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.MergedLevel;
import org.lacuna.model.options.Option;
import org.lacuna.model.options.Setting;
import org.lacuna.model.terms.Formulas;
import org.lacuna.model.terms.ModelText;
import org.lacuna.model.terms.Names;

/**
 * The table of a text that names a given data file and has a given response, with the edits that a
 * form makes to it. All else in the text stays as it is written.
 */
public record LinkedTable(String text, TableModel table) {

  /**
   * The responses of the tables that name a file: first of those with models, and then in their
   * order.
   */
  public static List<Optional<String>> responses(Parsed parsed, String file) {
    return naming(parsed, file)
        .sorted(Comparator.comparing(table -> table.getFormulas().isEmpty()))
        .map(table -> Optional.ofNullable(table.getResponse()))
        .toList();
  }

  private static Stream<TableModel> naming(Parsed parsed, String file) {
    return parsed.models().stream()
        .flatMap(
            model ->
                model instanceof TableModel table
                        && table.getData() != null
                        && file.equals(table.getData().getPath())
                    ? Stream.of(table)
                    : Stream.empty());
  }

  /**
   * If there is no such table, it is added to the text, and reads the file as the first other one
   * does.
   */
  public static LinkedTable of(
      Language language, SourceText source, String file, String name, Optional<String> response) {
    Parsed parsed = language.parse(source.text());
    if (parsed.hasErrors()) {
      Finding first = parsed.findings().stream().filter(Finding::isError).findFirst().orElseThrow();
      throw source.error(first.offset(), first.message());
    }
    for (TableModel table : naming(parsed, file).toList()) {
      if (response.equals(Optional.ofNullable(table.getResponse()))) {
        return new LinkedTable(source.text(), table);
      }
    }
    TableModel table = LacunaFactory.eINSTANCE.createTableModel();
    table.setData(LacunaFactory.eINSTANCE.createDataFile());
    table.getData().setPath(file);
    for (TableModel other : naming(parsed, file).limit(1).toList()) {
      table.setData(EcoreUtil.copy(other.getData()));
      table.getAxes().addAll(EcoreUtil.copyAll(other.getAxes()));
      table.getZeros().addAll(EcoreUtil.copyAll(other.getZeros()));
    }
    response.ifPresent(table::setResponse);
    table.setName(
        unused(
            name + response.map(axis -> "_" + axis).orElse(""),
            true,
            parsed.models().stream().map(Model::getName).toList()));
    String text =
        (source.text().isBlank() ? "" : source.text().stripTrailing() + "\n\n")
            + ModelText.of(table)
            + "\n";
    List<Model> models = language.parse(text).models();
    return new LinkedTable(text, (TableModel) models.get(models.size() - 1));
  }

  private static String unused(String stem, boolean mayBeBare, List<String> taken) {
    int number = 1;
    while (taken.contains(mayBeBare && number == 1 ? stem : stem + number)) {
      number++;
    }
    return mayBeBare && number == 1 ? stem : stem + number;
  }

  private String replaced(Span span, String replacement) {
    return text.substring(0, span.offset()) + replacement + text.substring(span.end());
  }

  private static Span span(EObject object) {
    return Span.of(NodeModelUtils.getNode(object));
  }

  /** The text with one more formula, under a name of its own that starts with a stem. */
  public String withFormula(String stem, String formula) {
    String name =
        unused(stem, false, table.getFormulas().stream().map(NamedFormula::getName).toList());
    int brace = span(table).end() - 1;
    return replaced(
        new Span(brace, 0),
        (text.charAt(brace - 1) == '\n' ? "  " : "\n  ")
            + ModelText.of(Formulas.written(Optional.of(name), formula))
            + "\n");
  }

  /** Its line goes too, if nothing else is on it. */
  public String withoutFormula(int position) {
    Span span = span(table.getFormulas().get(position));
    int start = text.lastIndexOf('\n', span.offset()) + 1;
    int end = text.indexOf('\n', span.end()) + 1;
    boolean isAlone =
        end > 0
            && text.substring(start, span.offset()).isBlank()
            && text.substring(span.end(), end).isBlank();
    return replaced(isAlone ? new Span(start, end - start) : span, "");
  }

  /** The text with two formulas exchanged. */
  public String withExchanged(int position, int later) {
    Span first = span(table.getFormulas().get(position));
    Span second = span(table.getFormulas().get(later));
    return replaced(
        new Span(first.offset(), second.end() - first.offset()),
        text.substring(second.offset(), second.end())
            + text.substring(first.end(), second.offset())
            + text.substring(first.offset(), first.end()));
  }

  /** The values of a setting of the data file, or none. */
  public List<String> setting(Option<?> option) {
    return table.getData().getSettings().stream()
        .filter(setting -> setting.getKey().equalsIgnoreCase(option.word()))
        .flatMap(setting -> setting.getValues().stream())
        .toList();
  }

  public boolean has(Option<?> option) {
    return table.getData().getSettings().stream()
        .anyMatch(setting -> setting.getKey().equalsIgnoreCase(option.word()));
  }

  /** Whether another table reads its file in the same way, and orders the levels alike. */
  public boolean readsLike(LinkedTable other) {
    return EcoreUtil.equals(table.getData(), other.table.getData())
        && new EcoreUtil.EqualityHelper()
            .equals(
                List.<EObject>copyOf(table.getAxes()), List.<EObject>copyOf(other.table.getAxes()));
  }

  /** The text with other axes. What cuts, merges or orders a column that is none of them goes. */
  public String withAxes(List<String> axes, boolean sortsNumbers) {
    Predicate<String> isGone = name -> !axes.isEmpty() && Names.find(name, axes) < 0;
    Predicate<String> isKept =
        value -> Assignment.of(value, ',').filter(given -> isGone.test(given.name())).isEmpty();
    List<Setting> settings =
        List.of(
            new Setting(DataOptions.AXES, axes),
            new Setting(DataOptions.CUT, setting(DataOptions.CUT).stream().filter(isKept).toList()),
            new Setting(
                DataOptions.MERGE,
                setting(DataOptions.MERGE).stream()
                    .filter(value -> !isGone.test(MergedLevel.of(value).axis()))
                    .toList()),
            sortsNumbers && !has(DataOptions.ORDER)
                ? DataOptions.ORDER.set(DataOptions.NUMBERS_SORTED)
                : new Setting(
                    DataOptions.ORDER,
                    setting(DataOptions.ORDER).stream().filter(isKept).toList()));
    StringBuilder changed =
        new StringBuilder(
            withSettings(
                settings.stream().<Option<?>>map(Setting::option).toList(),
                settings.stream().filter(Setting::isComplete).toList()));
    int shift = changed.length() - text.length();
    for (int a = table.getAxes().size() - 1; a >= 0; a--) {
      Span span = span(table.getAxes().get(a));
      int start = span.offset() + (span.offset() > span(table.getData()).offset() ? shift : 0);
      if (isGone.test(table.getAxes().get(a).getName())) {
        changed.delete(start, start + span.length());
      }
    }
    return changed.toString();
  }

  /** No values leave the choice to the reader. */
  public String withSetting(Option<?> option, List<String> values) {
    return withSettings(
        List.of(option), values.isEmpty() ? List.of() : List.of(new Setting(option, values)));
  }

  /**
   * The text with one more setting. Its values join those that it has, if it may be given several
   * times.
   */
  public String with(Setting setting) {

    List<String> earlier =
        setting.option().type() == Option.Texts.class ? setting(setting.option()) : List.of();
    return withSettings(
        List.of(setting.option()),
        List.of(
            new Setting(
                setting.option(),
                Stream.concat(earlier.stream(), setting.values().stream()).distinct().toList())));
  }

  /** The text with some settings in the place of all that it has for some options. */
  public String withSettings(List<Option<?>> options, List<Setting> settings) {
    DataFile data = EcoreUtil.copy(table.getData());
    data.getSettings()
        .removeIf(
            written ->
                Setting.of(written).filter(known -> options.contains(known.option())).isPresent());
    settings.forEach(setting -> data.getSettings().add(setting.written()));
    return replaced(span(table.getData()), ModelText.of(data));
  }

  /**
   * The text with an axis's levels cut or merged. A clause that orders its old levels gets the new
   * ones, or goes if those are not known.
   */
  public String withRecoding(String axis, Setting recoding, List<String> order) {
    // A column is cut once, so new limits take the place of the old.
    List<String> values = new ArrayList<>(setting(recoding.option()));
    values.removeIf(
        earlier ->
            recoding.option().equals(DataOptions.CUT)
                && Assignment.of(earlier, ',').filter(cut -> cut.name().equals(axis)).isPresent());
    values.addAll(recoding.values());
    String recoded = withSetting(recoding.option(), values);
    for (Axis known : table.getAxes()) {
      if (known.getName().equals(axis)) {
        Axis ordered = EcoreUtil.copy(known);
        ordered.getLevels().clear();
        ordered.getLevels().addAll(order);
        Span span = span(known);
        int start =
            span.offset()
                + (span.offset() > span(table.getData()).offset()
                    ? recoded.length() - text.length()
                    : 0);
        return recoded.substring(0, start)
            + (order.size() < 2 ? "" : ModelText.of(ordered))
            + recoded.substring(start + span.length());
      }
    }
    return recoded;
  }

  /** The text with an axis's levels in some order. */
  public String withLevels(String axis, List<String> levels) {
    Axis ordered = LacunaFactory.eINSTANCE.createAxis();
    ordered.setName(axis);
    ordered.getLevels().addAll(levels);
    return table.getAxes().stream()
        .filter(known -> known.getName().equals(axis))
        .findFirst()
        .map(known -> replaced(span(known), ModelText.of(ordered)))
        .orElseGet(
            () ->
                replaced(new Span(span(table.getData()).end(), 0), "\n  " + ModelText.of(ordered)));
  }
}
