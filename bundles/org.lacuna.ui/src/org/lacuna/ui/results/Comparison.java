package org.lacuna.ui.results;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareEditorInput;
import org.eclipse.compare.IEncodedStreamContentAccessor;
import org.eclipse.compare.ITypedElement;
import org.eclipse.compare.structuremergeviewer.DiffNode;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.graphics.Image;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.model.Result;
import org.lacuna.model.files.ResultFiles;
import org.lacuna.model.options.InputException;
import org.lacuna.reports.layout.PlainText;
import org.lacuna.reports.results.Presentations;
import org.lacuna.ui.History;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.Plugin;

/**
 * Two versions of a result side by side, each as its report and its model, with the differences
 * marked.
 */
final class Comparison extends CompareEditorInput {
  private final IFile earlier;
  private final IFile later;

  private record Version(String text) implements ITypedElement, IEncodedStreamContentAccessor {
    @Override
    public InputStream getContents() {
      return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public String getCharset() {
      return "UTF-8";
    }

    @Override
    public String getName() {
      return "result";
    }

    @Override
    public @Nullable Image getImage() {
      return null;
    }

    @Override
    public String getType() {
      return "txt";
    }
  }

  Comparison(String title, IFile earlier, IFile later) {
    super(new CompareConfiguration());
    this.earlier = earlier;
    this.later = later;
    setTitle(title + ", compared");
    getCompareConfiguration().setLeftLabel(History.time(earlier).orElse("now"));
    getCompareConfiguration().setRightLabel(History.time(later).orElse("now"));
    getCompareConfiguration().setLeftEditable(false);
    getCompareConfiguration().setRightEditable(false);
  }

  private static Version version(IFile file) {
    StringWriter text = new StringWriter();
    try {
      for (Result result : ResultFiles.load(ModelFiles.path(file))) {

        PlainText.print(
            Presentations.report(Plugin.services().language().answerOf(result, file.getName())),
            new PrintWriter(text));
        text.write("\n" + result.getSource() + "\n");
      }
    } catch (InputException | LimitException e) {
      text.write(String.valueOf(e.getMessage()));
    }
    return new Version(text.toString());
  }

  @Override
  protected Object prepareInput(IProgressMonitor monitor) {
    return new DiffNode(version(earlier), version(later));
  }
}
