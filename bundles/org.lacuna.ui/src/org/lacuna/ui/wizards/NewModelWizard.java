package org.lacuna.ui.wizards;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.lacuna.language.ide.Template;
import org.lacuna.model.text.Words;

/** Makes a model file from a template. */
public final class NewModelWizard extends BasicNewResourceWizard {
  public static final String ID = "org.lacuna.ui.newModel";

  private Template template = Template.LINE_SUMS;

  @Override
  public void addPages() {
    setWindowTitle("New Model");
    WizardNewFileCreationPage page =
        new ModelFilePage(getSelection()) {
          @Override
          protected void createAdvancedControls(Composite parent) {
            createChoice(parent);
          }

          @Override
          protected InputStream getInitialContents() {
            return contents(template, getFileName().replaceFirst("\\.lac$", ""));
          }
        };

    page.setDescription("Choose a folder, a name and the kind of model to start from.");

    addPage(page);
  }

  static InputStream contents(Template template, String name) {
    return new ByteArrayInputStream(
        (template.text().replace(Template.PLACEHOLDER, Words.quoted(name)) + "\n")
            .getBytes(StandardCharsets.UTF_8));
  }

  private void createChoice(Composite parent) {
    new Label(parent, SWT.NONE).setText("&Start from:");
    Combo choice = new Combo(parent, SWT.READ_ONLY);
    choice.setItems(Arrays.stream(Template.values()).map(Template::title).toArray(String[]::new));
    choice.select(0);
    GridDataFactory.fillDefaults().applyTo(choice);
    Text preview = new Text(parent, SWT.MULTI | SWT.READ_ONLY | SWT.BORDER);
    preview.setFont(JFaceResources.getTextFont());
    preview.setText(template.text());
    GridDataFactory.fillDefaults().hint(SWT.DEFAULT, 7 * preview.getLineHeight()).applyTo(preview);
    choice.addListener(
        SWT.Selection,
        event -> {
          template = Template.values()[choice.getSelectionIndex()];
          preview.setText(template.text());
        });
  }

  @Override
  public boolean performFinish() {
    return ModelFilePage.create(
        (WizardNewFileCreationPage) getStartingPage(), this::selectAndReveal);
  }
}
