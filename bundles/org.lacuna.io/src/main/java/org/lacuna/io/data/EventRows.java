package org.lacuna.io.data;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lacuna.io.text.Row;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.Phrase;
import org.lacuna.model.options.Setting;
import org.lacuna.model.text.Words;

/**
 * Grouped data for a logit model. Each row of events and trials becomes two rows of counts, on an
 * axis that is named after the events.
 */
final class EventRows {
  /** No file can have this heading. */
  private static final String COUNTS = "\tcounts";

  private static final List<String> OUTCOMES = List.of("no", "yes");

  private EventRows() {}

  /** The request for the rows that {@link #of} gives. */
  static TableRequest request(TableRequest given, TableRows rows) {
    if (given.count().isPresent() || given.layout() != DataOptions.Layout.AUTO) {
      throw rows.error("events and trials say where the counts are")
          .remedy(Phrase.leaveOut(DataOptions.COUNT).then(Phrase.of(" and ", DataOptions.LAYOUT)));
    }
    TableRequest request = given.with(DataOptions.COUNT.set(COUNTS));
    String events = given.choices().get(DataOptions.EVENTS).orElseThrow();
    return given.axes().isEmpty()
        ? request
        : request.with(
            new Setting(
                DataOptions.AXES,
                Stream.concat(given.axes().stream(), Stream.of(events)).toList()));
  }

  static TableRows of(TableRows rows, Choices choices) {
    if (choices.has(DataOptions.TRIALS) == choices.has(DataOptions.NON_EVENTS)
        || !choices.has(DataOptions.EVENTS)) {
      throw rows.error("grouped data need a column of events and one more")
          .remedy(
              Phrase.of("give ", DataOptions.EVENTS)
                  .then(Phrase.of(", with either ", DataOptions.TRIALS))
                  .then(Phrase.of(" or ", DataOptions.NON_EVENTS)));
    }
    int events = rows.column(choices.get(DataOptions.EVENTS).orElseThrow());
    int other =
        rows.column(
            choices
                .get(DataOptions.TRIALS)
                .or(() -> choices.get(DataOptions.NON_EVENTS))
                .orElseThrow());
    if (events == other || !rows.across().isEmpty()) {
      throw rows.error(
          "events and trials need two columns under one header row; check their names");
    }
    List<Row> body = new ArrayList<>();
    for (Row row : rows.body()) {
      BigInteger yes =
          Counts.read(row.numbers().get(events), rows.header().get(events), row, rows.source());
      BigInteger rest =
          Counts.read(row.numbers().get(other), rows.header().get(other), row, rows.source());
      BigInteger no = choices.has(DataOptions.TRIALS) ? rest.subtract(yes) : rest;
      if (no.signum() < 0) {
        throw rows.source()
            .error(
                row.line(),
                "there are "
                    + Words.count(yes, "event")
                    + " in "
                    + Words.count(rest, "trial")
                    + "; correct the row, or check the order of the two columns");
      }
      for (String outcome : OUTCOMES) {
        List<String> cells = new ArrayList<>(row.cells());
        List<String> numbers = new ArrayList<>(row.numbers());
        for (List<String> own : List.of(cells, numbers)) {
          own.set(events, outcome);
          own.set(other, (outcome.equals(OUTCOMES.get(0)) ? no : yes).toString());
        }
        body.add(new Row(cells, numbers, row.stored(), row.merged(), row.line(), row.separator()));
      }
    }
    List<String> header = new ArrayList<>(rows.header());
    header.set(other, COUNTS);
    return new TableRows(rows.source(), rows.line(), header, List.of(), body);
  }
}
