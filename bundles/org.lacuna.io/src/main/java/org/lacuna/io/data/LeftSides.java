package org.lacuna.io.data;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.Option;
import org.lacuna.model.terms.LeftSide;
import org.lacuna.model.terms.Names;
import org.lacuna.model.text.Words;

/**
 * Gives the left side of a formula its meaning in a file: the counts, or the events of a logit
 * model. Any other is passed over, as a doubt.
 */
final class LeftSides {
  private LeftSides() {}

  /** The request, with the options that the left side stands for. */
  static TableRequest applied(
      LeftSide left, TableRows rows, TableRequest request, Consumer<Assumption> notes) {
    List<Integer> columns =
        left.columns().stream().map(name -> Names.find(name, rows.header())).toList();
    Choices choices = request.choices();
    boolean areNumbers =
        !columns.isEmpty() && columns.stream().allMatch(c -> c >= 0 && rows.isNumeric(c));
    if (left.form() != LeftSide.Form.NAME) {
      // One column of numbers shows what is meant, so a bad cell in the other is an error.
      if (!columns.contains(-1)
          && columns.stream().anyMatch(rows::isNumeric)
          && choices
              .anyOf(
                  List.of(
                      DataOptions.EVENTS,
                      DataOptions.COUNT,
                      DataOptions.LAYOUT,
                      DataOptions.RESPONSE))
              .isEmpty()) {
        Option<String> other =
            left.form() == LeftSide.Form.TRIALS ? DataOptions.TRIALS : DataOptions.NON_EVENTS;
        return request
            .with(DataOptions.EVENTS.set(left.columns().get(0)))
            .with(other.set(left.columns().get(1)));
      }
      notes.accept(
          passedOver(left, rows)
              .or(
                  "it stands for events and trials",
                  "write two columns of numbers as events/trials, with no other option for the counts")
              .doubtful());
      return request;
    }
    String name = left.columns().get(0);
    if (Stream.of(DataOptions.RESPONSE, DataOptions.COUNT, DataOptions.EVENTS)
        .flatMap(option -> choices.get(option).stream())
        .anyMatch(name::equalsIgnoreCase)) {
      return request;
    }
    boolean isFree =
        choices.anyOf(List.of(DataOptions.COUNT, DataOptions.EVENTS)).isEmpty()
            && request.layout() == DataOptions.Layout.AUTO
            && Names.find(name, request.names()) < 0
            && request.weights().filter(name::equalsIgnoreCase).isEmpty();
    if (areNumbers && isFree) {
      if (rows.body().stream().allMatch(row -> row.numbers().get(columns.get(0)).matches("[01]"))) {
        notes.accept(
            Assumption.Kind.LEFT_SIDE
                .at(
                    rows.place(),
                    "the column '"
                        + name
                        + "' before the ~ is taken as the counts, though it holds only 0 and 1")
                .or("it is the response of a logit model", DataOptions.RESPONSE.set(name))
                .doubtful(DataOptions.COUNT.set(name)));
      }
      return request.with(DataOptions.COUNT.set(name));
    }
    Assumption passed = passedOver(left, rows).doubtful();
    notes.accept(
        choices.has(DataOptions.RESPONSE)
            ? passed
            : passed.or("it is the response of a logit model", DataOptions.RESPONSE.set(name)));
    return request;
  }

  private static Assumption passedOver(LeftSide left, TableRows rows) {
    return Assumption.Kind.LEFT_SIDE.at(
        rows.place(),
        "'"
            + Words.shortened(left.text())
            + "' before the ~ is passed over, and the formula describes the counts");
  }
}
