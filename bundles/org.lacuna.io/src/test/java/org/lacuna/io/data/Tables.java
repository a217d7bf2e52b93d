package org.lacuna.io.data;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.input.InputFile;
import org.lacuna.model.options.Assumption;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.Option;
import org.lacuna.model.options.Wording;
import org.lacuna.model.terms.Names;

/** Reads tables from bytes, and keeps the reader's notes. */
final class Tables {
  final List<String> notes = new ArrayList<>();
  Optional<String> sheet = Optional.empty();
  String axes = "";
  List<String> scored = List.of();
  DataOptions.Blanks blanks = DataOptions.Blanks.AUTO;
  DataOptions.Absent absent = DataOptions.Absent.AUTO;
  Progress progress = Progress.NONE;

  DataTable read(InputFile file) {
    Choices choices =
        Choices.NONE
            .with(DataOptions.AXES, new Option.Columns(Names.split(axes)))
            .with(DataOptions.BLANKS, blanks)
            .with(DataOptions.ABSENT, absent);
    return TableReader.read(file, new TableRequest(choices, List.of(), scored), said(notes));
  }

  /** Keeps the lines that the command would print at once. */
  static Consumer<Assumption> said(List<String> lines) {
    return assumption -> {
      if (assumption.weight() != Assumption.Weight.ROUTINE) {
        lines.add(assumption.line(Wording.FLAGS));
      }
    };
  }

  DataTable read(InputStream in) {
    return read(
        new InputFile(
            "t", in, 0, new InputFile.Reading(sheet, Optional.empty(), said(notes), progress)));
  }

  DataTable read(byte[] bytes) {
    return read(new ByteArrayInputStream(bytes));
  }

  /** As in "a x 9|a y 1", sorted. */
  static String cells(DataTable table) {
    return table.counts().entrySet().stream()
        .map(cell -> String.join(" ", cell.getKey()) + " " + cell.getValue())
        .sorted()
        .collect(Collectors.joining("|"));
  }

  void assertNoted(String part) {
    assertTrue(
        part.isEmpty() ? notes.isEmpty() : notes.stream().anyMatch(note -> note.contains(part)),
        notes.toString());
  }
}
