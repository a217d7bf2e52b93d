package org.lacuna.ui.builder;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lacuna.language.ide.LinkedTable;
import org.lacuna.model.terms.Formula;
import org.lacuna.model.terms.Formulas;

/**
 * An edit of the models' text. It is made in a job, so it must touch no widget.
 *
 * @param notice what to say of it, beside a link that undoes it, or nothing
 * @param mustWork whether it is refused if the table cannot be read after it, even while there is
 *     no model
 * @param then follows on the UI thread, once the result is shown
 */
record Change(
    Function<LinkedTable, String> text, String notice, boolean mustWork, Consumer<Study> then) {
  static Change of(Function<LinkedTable, String> text) {
    return new Change(text, "", false, study -> {});
  }

  /** One that may surprise, and so says what it has done. */
  static Change announced(String notice, Function<LinkedTable, String> text) {
    return new Change(text, notice, true, study -> {});
  }

  /**
   * Adds a model under a name with a stem, unless the table has it. A second press may come before
   * the row of the first is shown.
   */
  static Change adding(String stem, Formula formula, List<String> axes) {
    return of(
        linked ->
            linked.table().getFormulas().stream()
                    .anyMatch(
                        known ->
                            Formulas.parse(
                                    known.getText(),
                                    axes,
                                    Optional.ofNullable(linked.table().getResponse()))
                                .isSameAs(formula))
                ? linked.text()
                : linked.withFormula(stem, formula.text()));
  }

  Change andThen(Consumer<Study> next) {
    return new Change(text, notice, mustWork, next);
  }
}
