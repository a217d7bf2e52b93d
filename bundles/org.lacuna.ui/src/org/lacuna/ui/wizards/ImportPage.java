package org.lacuna.ui.wizards;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.Option;
import org.lacuna.model.options.Setting;
import org.lacuna.model.options.StoredAssumptions;
import org.lacuna.model.text.Words;
import org.lacuna.reports.layout.Reports;
import org.lacuna.ui.OptionFields;
import org.lacuna.ui.OptionsDialog;
import org.lacuna.ui.Plugin;
import org.lacuna.ui.help.ManualView;

/** The input and how to read it, with the reader's notes and the resulting model below. */
final class ImportPage extends WizardPage {
  private static final int PREVIEW_CHARACTERS = 20_000;
  private static final List<String> ENCODINGS =
      List.of(
          TableFields.GUESS,
          "UTF-8",
          "windows-1250",
          "windows-1251",
          "windows-1252",
          "windows-1253",
          "Shift_JIS",
          "GB18030",
          "EUC-KR");

  private static final List<Option<?>> OF_AUDITS =
      List.of(
          DataOptions.HIDDEN, DataOptions.HIDDEN_RANGE, DataOptions.ROUNDED, DataOptions.SUBTOTAL);

  private List<Setting> more = List.of();
  private final String firstFile;
  private final UnaryOperator<String> named;
  private @Nullable Fields fields;
  private String modelText = "";
  private int generation;
  private boolean isShowing;

  private record Fields(
      Text files,
      Text pasted,
      Combo kind,
      Combo sheet,
      Combo encoding,
      TableFields table,
      OptionFields audits,
      Text notes,
      Text preview) {}

  /** Given the model's name, the function says where it will be saved, or why it cannot be. */
  ImportPage(String firstFile, UnaryOperator<String> named) {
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
    GridLayoutFactory.swtDefaults().numColumns(4).spacing(8, 3).applyTo(page);
    Text files = field(page, "F&ile:", SWT.BORDER, 2, 1);
    Button browse = new Button(page, SWT.PUSH);
    browse.setText("Br&owse...");
    browse.addListener(SWT.Selection, event -> browse(files));
    Text pasted = field(page, "Or &paste:", SWT.BORDER | SWT.MULTI | SWT.V_SCROLL, 3, 2);
    Combo kind =
        TableFields.combo(
            page,
            "&Read as:",
            SWT.READ_ONLY,
            Arrays.stream(ImportInput.Kind.values()).map(each -> each.title).toList());
    ((GridData) kind.getLayoutData()).horizontalSpan = 3;
    kind.select(0);
    Combo sheet = TableFields.combo(page, "&Sheet:", SWT.READ_ONLY, List.of());
    Combo encoding = TableFields.combo(page, "&Encoding:", SWT.NONE, ENCODINGS);
    encoding.select(0);
    ManualView.explain(page, "workbench.md#importing");
    TableFields table = new TableFields(page, this::refresh);
    OptionFields audits = new OptionFields(page, OF_AUDITS, List.of(), this::refresh);
    Text notes =
        field(
            page, "Notes:", SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL, 2, 2);
    Button options = new Button(page, SWT.PUSH);
    options.setText("More Options...");
    options.addListener(SWT.Selection, event -> chooseOptions());
    Text preview =
        field(
            page,
            "Model:",
            SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL,
            3,
            6);
    preview.setFont(JFaceResources.getTextFont());
    ((GridData) preview.getLayoutData()).grabExcessVerticalSpace = true;
    fields = new Fields(files, pasted, kind, sheet, encoding, table, audits, notes, preview);
    files.addListener(
        SWT.Modify,
        event -> {
          if (files.getText().matches("(?i).*\\.([ct]sv|xlsx)") && kind.getSelectionIndex() == 0) {
            kind.select(
                (files.getText().contains(File.pathSeparator)
                        ? ImportInput.Kind.PUBLISHED
                        : ImportInput.Kind.TABLE)
                    .ordinal());
          }
        });
    List.of(files, pasted, kind)
        .forEach(control -> control.addListener(SWT.Modify, event -> refresh()));
    encoding.addListener(
        SWT.Modify,
        event -> {
          if (encoding.isFocusControl() && !isShowing) {
            refresh();
          }
        });
    sheet.addListener(SWT.Selection, event -> refresh());
    setControl(page);
    files.setText(firstFile);
    refresh();
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      Objects.requireNonNull(fields).files().setFocus();
    }
  }

  private void chooseOptions() {
    List<Option<?>> others = new ArrayList<>(DataOptions.ALL);
    List.of(OF_AUDITS, TableFields.OPTIONS, DataOptions.OF_FILES).forEach(others::removeAll);
    more = OptionsDialog.ask(getShell(), others, more).orElse(more);
    refresh();
  }

  private void browse(Text files) {
    FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
    if (dialog.open() != null) {
      files.setText(
          Arrays.stream(dialog.getFileNames())
              .map(name -> new File(dialog.getFilterPath(), name).getPath())
              .collect(Collectors.joining(File.pathSeparator)));
    }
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

  private void refresh() {
    Fields shown = Objects.requireNonNull(fields);
    ImportInput.Kind kind =
        ImportInput.Kind.values()[Math.max(0, shown.kind().getSelectionIndex())];
    shown.table().enableFor(kind);
    shown.audits().setEnabled(kind.isTable());
    ImportInput input =
        new ImportInput(
            kind,
            shown.files().getText(),
            shown.pasted().getText(),
            shown.sheet().getText(),
            shown.encoding().getText().startsWith(TableFields.GUESS)
                ? ""
                : shown.encoding().getText(),
            shown.table().keep(),
            Stream.of(shown.table().settings(kind), shown.audits().settings(), more)
                .flatMap(List::stream)
                .toList());
    int wanted = ++generation;
    setPageComplete(false);
    boolean hasInput = !input.files().isBlank() || !input.pasted().isBlank();
    setErrorMessage(null);
    setMessage(hasInput ? "Reading…" : null);
    if (hasInput) {
      Plugin.background(
          "Reading the input",
          shown.preview(),
          input::preview,
          preview -> {
            if (wanted == generation) {
              show(preview, shown);
            }
          });
    }
  }

  private void show(ImportInput.Preview preview, Fields shown) {
    List<String> sheets =
        Stream.concat(
                Stream.of(
                    preview.sheets.isEmpty() ? "none in this file" : "the first that is not empty"),
                preview.sheets.stream())
            .toList();
    if (!List.of(shown.sheet().getItems()).equals(sheets)) {
      shown.sheet().setItems(sheets.toArray(String[]::new));
      shown.sheet().select(0);
    }
    isShowing = true;
    TableFields.showGuess(shown.encoding(), preview.encoding);
    isShowing = false;
    shown.sheet().setEnabled(!preview.sheets.isEmpty());
    if (shown.table().show(preview.columns, preview.counts)) {
      refresh();
      return;
    }
    String origin =
        shown.files().getText().isBlank()
            ? "pasted text"
            : shown
                .files()
                .getText()
                .replaceAll("[^" + File.pathSeparator + "]*[/\\\\]|\\p{Cntrl}", "");
    modelText =
        "// Imported from "
            + origin
            + "\n"
            + preview.notes.stream()
                .filter(note -> !note.isDoubtful())
                .map(
                    note ->
                        "// " + StoredAssumptions.plain(note.text()) + Reports.source(note) + "\n")
                .collect(Collectors.joining())
            + preview.text;
    shown
        .preview()
        .setText(preview.text.substring(0, Math.min(preview.text.length(), PREVIEW_CHARACTERS)));
    shown
        .notes()
        .setText(
            preview.notes.stream()
                .map(
                    note ->
                        (note.isDoubtful() ? "⚠ " : "")
                            + Words.capitalised(note.worded(ImportInput.WORDING))
                            + Reports.source(note))
                .collect(Collectors.joining("\n")));
    setErrorMessage(preview.problem.isEmpty() ? null : preview.problem);
    if (preview.problem.isEmpty()) {
      setMessage(
          named.apply(preview.name)
              + (preview.notes.isEmpty()
                  ? ""
                  : " The reader has decided something for you: check its notes below."),
          preview.notes.isEmpty() ? NONE : WARNING);
    }
    setPageComplete(preview.problem.isEmpty());
  }

  @Override
  public void performHelp() {
    ManualView.help(getControl());
  }
}
