package org.lacuna.ui.wizards;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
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
import org.lacuna.ui.Plugin;

/** The input and how to read it, with the resulting model below. */
final class ImportPage extends WizardPage {
  private static final int PREVIEW_CHARACTERS = 20_000;

  private final String firstFile;
  private final Consumer<String> named;
  private String modelText = "";
  private int generation;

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
    kind.setItems(ImportInput.KINDS.toArray(String[]::new));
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
                files.getText().contains(File.pathSeparator)
                    ? ImportInput.PUBLISHED
                    : ImportInput.FIRST_TABLE);
          }
          keep.setEnabled(
              kind.getSelectionIndex() >= ImportInput.FIRST_TABLE
                  && kind.getSelectionIndex() < ImportInput.PUBLISHED);
          count.setEnabled(kind.getSelectionIndex() >= ImportInput.FIRST_TABLE);
          refresh(
              new ImportInput(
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

  private void refresh(ImportInput input, Text shown) {
    int wanted = ++generation;
    setPageComplete(false);
    if (input.files().isBlank() && input.pasted().isBlank()) {
      return;
    }
    Plugin.background(
        "Reading the input",
        shown,
        progress -> input.preview(),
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
}
