package org.lacuna.model.audit;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lacuna.model.TableModel;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.InputException;
import org.lacuna.model.options.Option;
import org.lacuna.model.options.Phrase;
import org.lacuna.model.options.Setting;

/** Applies settings to a table that holds its own figures, and so has no file to read again. */
public final class ModelSettings {
  /** These have never had an effect on a model, and are not refused. */
  private static final List<Option<?>> IDLE =
      List.of(DataOptions.COUNT, DataOptions.LAYOUT, DataOptions.BLANKS, DataOptions.SPELLINGS);

  private ModelSettings() {}

  /** The table itself if nothing changes, and otherwise a copy. */
  public static TableModel applied(TableModel table, List<Setting> settings) {

    for (Setting setting : settings) {
      Option<?> option = setting.option();
      if (!IDLE.contains(option)
          && !option.equals(DataOptions.CONFIRM)
          && (table.getReleases().isEmpty() || !Rereading.OPTIONS.contains(option))) {
        throw new InputException(
            Phrase.of(
                option,
                " is for a CSV file; in a model, "
                    + (DataOptions.OF_PUBLICATIONS.contains(option)
                        ? "write a 'release' with 'hidden', 'rounded' and 'total'"
                        : option.equals(DataOptions.ABSENT)
                            ? "list the impossible cells under 'zeros'"
                            : "write its axes, 'margins', 'response' and 'weights' as they are meant")));
      }
    }
    Choices choices = Choices.NONE.with(settings);
    TableModel settled = Rereading.of(table, choices);
    if (choices.all(DataOptions.CONFIRM).contains(Assumption.Kind.IMPORTED.word())) {
      settled = EcoreUtil.copy(settled);
      settled.getDoubts().clear();
    }
    return settled;
  }
}
