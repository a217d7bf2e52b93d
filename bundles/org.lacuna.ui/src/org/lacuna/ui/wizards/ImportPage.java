package org.lacuna.ui.wizards;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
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
import org.lacuna.model.terms.Problem;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.terms.Words;
import org.lacuna.ui.Plugin;

/** The input and how to read it, with the resulting model below. */
final class ImportPage extends WizardPage {
  private static final List<String> KINDS =
      List.of(
          "A cone from Normaliz, 4ti2 or LattE",
          "A matrix whose rows are the generators",
          "A matrix whose columns are the generators",
          "A table of counts",
          "A table with one row for each case",
          "A table as a two-way grid",
          "Published margins, one file each");
  private static final int FIRST_TABLE = 3;
  private static final int PREVIEW_CHARACTERS = 20_000;

  private final String firstFile;
  private final Consumer<String> named;
  private String modelText = "";
  private int generation;

  private record Input(int kind, String files, String pasted, String keep, String count) {}

  private record Preview(String text, String name, String notes, String problem) {}

  ImportPage(String firstFile, Consumer<String> named) {
    super("source", "Import a Cone or a Table", null);
    this.firstFile = firstFile;
    this.named = named;
    setDescription("Choose a file or paste its text. The model that it becomes is shown below.");
    setPageComplete(false);
  }

  String modelText() {
    return modelText;
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).spacing(8, 6).applyTo(page);
    Text files = field(page, "&File:", SWT.BORDER, 1, 1);
    Button browse = new Button(page, SWT.PUSH);
    browse.setText("Br&owse...");
    Text pasted = field(page, "Or &paste:", SWT.BORDER | SWT.MULTI | SWT.V_SCROLL, 2, 3);
    new Label(page, SWT.NONE).setText("&Read as:");
    Combo kind = new Combo(page, SWT.READ_ONLY);
    kind.setItems(KINDS.toArray(String[]::new));
    kind.select(0);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(kind);
    Text keep = field(page, "&Margins:", SWT.BORDER, 2, 1);
    keep.setMessage("As in [Hair Eye] [Sex]; if empty, all line sums");
    Text count = field(page, "&Count column:", SWT.BORDER, 2, 1);
    count.setMessage("Only where it is unclear");
    Text preview =
        field(
            page,
            "Model:",
            SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL,
            2,
            11);
    preview.setFont(JFaceResources.getTextFont());
    ((GridData) preview.getLayoutData()).grabExcessVerticalSpace = true;
    Listener update =
        event -> {
          if (event.widget == files
              && files.getText().matches("(?i).*\\.[ct]sv")
              && kind.getSelectionIndex() == 0) {
            kind.select(
                files.getText().contains(File.pathSeparator) ? KINDS.size() - 1 : FIRST_TABLE);
          }
          keep.setEnabled(
              kind.getSelectionIndex() >= FIRST_TABLE
                  && kind.getSelectionIndex() < KINDS.size() - 1);
          count.setEnabled(kind.getSelectionIndex() >= FIRST_TABLE);
          refresh(
              new Input(
                  kind.getSelectionIndex(),
                  files.getText(),
                  pasted.getText(),
                  keep.getText(),
                  count.getText()),
              preview);
        };
    List.of(files, pasted, kind, keep, count)
        .forEach(control -> control.addListener(SWT.Modify, update));
    browse.addListener(
        SWT.Selection,
        event -> {
          FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
          if (dialog.open() != null) {
            files.setText(
                Arrays.stream(dialog.getFileNames())
                    .map(name -> new File(dialog.getFilterPath(), name).getPath())
                    .collect(Collectors.joining(File.pathSeparator)));
          }
        });
    setControl(page);
    files.setText(firstFile);
  }

  private static Text field(Composite page, String label, int style, int span, int lines) {
    new Label(page, SWT.NONE).setText(label);
    Text text = new Text(page, style);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(span, 1)
        .hint(420, lines > 1 ? lines * text.getLineHeight() : SWT.DEFAULT)
        .applyTo(text);
    return text;
  }

  private void refresh(Input input, Text shown) {
    int wanted = ++generation;
    setPageComplete(false);
    if (input.files().isBlank() && input.pasted().isBlank()) {
      return;
    }
    Plugin.background(
        "Reading the input",
        shown,
        progress -> preview(input),
        preview -> {
          if (wanted != generation) {
            return;
          }
          modelText = preview.text();
          shown.setText(modelText.substring(0, Math.min(modelText.length(), PREVIEW_CHARACTERS)));
          setErrorMessage(preview.problem().isEmpty() ? null : preview.problem());
          setMessage(preview.notes().isEmpty() ? null : preview.notes(), WARNING);
          if (preview.problem().isEmpty()) {
            named.accept(preview.name());
          }
          setPageComplete(preview.problem().isEmpty());
        });
  }

  private static Preview preview(Input input) {
    try {
      List<String> notes = new ArrayList<>();
      Model model = read(input, notes);
      for (Problem problem : ModelChecks.of(model)) {
        throw new InputException(problem.message());
      }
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

  private static Model read(Input input, List<String> notes) {
    List<java.nio.file.Path> paths =
        input.files().isBlank()
            ? List.of()
            : Arrays.stream(input.files().split(File.pathSeparator, -1))
                .map(name -> java.nio.file.Path.of(name))
                .toList();
    Supplier<List<SourceText>> sources =
        () ->
            paths.isEmpty()
                ? List.of(new SourceText("<pasted>", input.pasted().replace("\r\n", "\n")))
                : paths.stream().map(SourceText::read).toList();
    if (input.kind() < FIRST_TABLE) {
      Imported imported =
          input.kind() == 0 && !paths.isEmpty() && Imports.isProject(paths.get(0))
              ? Imports.project(paths.get(0))
              : Imports.read(
                      sources.get().get(0),
                      input.kind() == 0
                          ? Optional.empty()
                          : Optional.of(Imports.Direction.values()[input.kind() - 1]))
                  .orElseThrow(
                      () ->
                          new InputException(
                              "This is no input of Normaliz, 4ti2 or LattE. Choose how to read it."));
      notes.addAll(imported.notes());
      return imported.model();
    }
    boolean published = input.kind() == KINDS.size() - 1;
    List<DataTable> tables =
        sources.get().stream()
            .map(
                source ->
                    TableReader.read(
                        source,
                        TableReader.Layout.values()[published ? 0 : input.kind() - FIRST_TABLE],
                        Optional.of(input.count()).filter(name -> !name.isBlank())))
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
    return TableModels.observed(tables.get(0), input.keep().isBlank() ? lineSums : input.keep());
  }
}
