package org.lacuna.ui.wizards;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.lacuna.engine.run.LimitException;
import org.lacuna.io.data.DataTable;
import org.lacuna.io.data.TableModels;
import org.lacuna.io.data.TableReader;
import org.lacuna.io.imports.Imported;
import org.lacuna.io.imports.Imports;
import org.lacuna.model.Model;
import org.lacuna.model.files.InputException;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.terms.ModelChecks;
import org.lacuna.model.terms.ModelText;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.terms.Words;

/**
 * What is entered on the import page, and the model that it becomes.
 *
 * @param kind a position in {@link #KINDS}
 */
record ImportInput(int kind, String files, String pasted, String keep, String count) {
  static final List<String> KINDS =
      List.of(
          "A cone from Normaliz, 4ti2 or LattE",
          "A matrix whose rows are the generators",
          "A matrix whose columns are the generators",
          "A table of counts",
          "A table with one row for each case",
          "A table as a two-way grid",
          "Published margins, one file each");
  static final int FIRST_TABLE = 3;
  static final int PUBLISHED = KINDS.size() - 1;

  /** The model's text and name, or else a problem. */
  record Preview(String text, String name, String notes, String problem) {}

  Preview preview() {
    try {
      List<String> notes = new ArrayList<>();
      Model model = read(notes);
      ModelChecks.require(model, "");
      return new Preview(
          ModelText.of(model) + "\n",
          Objects.toString(model.getName(), "imported"),
          String.join("\n", notes),
          "");
    } catch (InputException | LimitException | InvalidPathException e) {
      return new Preview(
          "",
          "",
          "",
          String.valueOf(e.getMessage())
              .replaceFirst(
                  "(add --generators|name the column with --count).*",
                  "say so under 'Read as' or 'Count column'"));
    }
  }

  private Model read(List<String> notes) {
    List<Path> paths =
        files.isBlank()
            ? List.of()
            : Arrays.stream(files.split(File.pathSeparator, -1))
                .map(name -> Path.of(name))
                .toList();
    Supplier<List<SourceText>> sources =
        () ->
            paths.isEmpty()
                ? List.of(new SourceText("<pasted>", pasted.replace("\r\n", "\n")))
                : paths.stream().map(SourceText::read).toList();
    if (kind < FIRST_TABLE) {
      Imported imported =
          kind == 0 && !paths.isEmpty() && Imports.isProject(paths.get(0))
              ? Imports.project(paths.get(0))
              : Imports.read(
                      sources.get().get(0),
                      kind == 0
                          ? Optional.empty()
                          : Optional.of(Imports.Direction.values()[kind - 1]))
                  .orElseThrow(
                      () ->
                          new InputException(
                              "This is no input of Normaliz, 4ti2 or LattE. Choose how to read it."));
      notes.addAll(imported.notes());
      return imported.model();
    }
    boolean published = kind == PUBLISHED;
    List<DataTable> tables =
        sources.get().stream()
            .map(
                source ->
                    TableReader.read(
                        source,
                        TableReader.Layout.values()[published ? 0 : kind - FIRST_TABLE],
                        Optional.of(count).filter(name -> !name.isBlank())))
            .toList();
    if (published) {
      return TableModels.published(tables);
    }
    List<String> axes = TableModels.axisNames(tables.get(0));
    String lineSums =
        TableTerms.lineSums(axes.size()).stream()
            .map(
                margin ->
                    margin.stream()
                        .map(a -> Words.quoted(axes.get(a)))
                        .collect(Collectors.joining(" ", "[", "]")))
            .collect(Collectors.joining(" "));
    return TableModels.observed(tables.get(0), keep.isBlank() ? lineSums : keep);
  }
}
