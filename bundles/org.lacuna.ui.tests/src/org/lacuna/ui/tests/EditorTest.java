package org.lacuna.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.lacuna.ui.ModelFiles;
import org.lacuna.ui.editor.ProblemMarkers;
import org.lacuna.ui.pictures.PictureCanvas;
import org.lacuna.ui.views.MatrixView;

class EditorTest extends Bench {
  private static IMarker[] markers(IFile file) throws CoreException {
    return file.findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_ZERO);
  }

  private static void choose(String label) throws Exception {
    Supplier<Optional<TableItem>> item =
        () ->
            find(Table.class).stream()
                .flatMap(table -> Arrays.stream(table.getItems()))
                .filter(row -> row.getText().equals(label))
                .findFirst();
    await(() -> item.get().isPresent());
    Table list = item.get().orElseThrow().getParent();
    list.setSelection(item.get().orElseThrow());
    list.notifyListeners(SWT.DefaultSelection, new Event());
  }

  @Test
  void anErrorIsMarkedAsItIsTypedAndAQuickFixMendsIt() throws Exception {
    ITextEditor editor = edit("table T { axis Sex: 2 axis Age: 3 ");
    IFile file = project.getFile("m.lac");
    widget(editor).append("margins [Sx] }");
    await(
        () ->
            markers(file).length == 1
                && markers(file)[0]
                    .getAttribute(IMarker.MESSAGE, "")
                    .startsWith("the table has no axis 'Sx'"));
    assertEquals(SWT.BOLD, widget(editor).getStyleRangeAtOffset(0).fontStyle);
    editor.selectAndReveal(44, 0);
    editor.getAdapter(ITextOperationTarget.class).doOperation(ISourceViewer.QUICK_ASSIST);
    choose("Change to Sex");
    await(() -> markers(file).length == 0);
    assertTrue(widget(editor).getText().endsWith("[Sex] }") && editor.isDirty());
  }

  @Test
  void closedFilesAreCheckedToo() throws Exception {
    IFile file = file("closed.lac", "table 3x0");
    await(() -> markers(file).length == 1);
    file.setContents("table 3x3".getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
    await(() -> markers(file).length == 0);
  }

  @Test
  void aProposalIsAccepted() throws Exception {
    ITextEditor editor = edit("table { axis Sex: 2 axis Age: 3 margins [");
    editor.selectAndReveal(widget(editor).getCharCount(), 0);
    editor
        .getAdapter(ITextOperationTarget.class)
        .doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
    choose("Age");
    await(() -> widget(editor).getText().endsWith("[Age"));
  }

  @Test
  void formatFoldOutlineAndComment() throws Exception {
    ITextEditor editor = edit("TABLE T{axis A:2\naxis B:x,y}");
    command("org.lacuna.ui.format");
    assertEquals("table T {\n  axis A: 2\n  axis B: x, y\n}\n", widget(editor).getText());
    await(
        () ->
            ((ProjectionViewer) editor.getAdapter(ITextViewer.class))
                .getProjectionAnnotationModel()
                .getAnnotationIterator()
                .hasNext());
    await(
        () ->
            find(Tree.class).stream()
                .anyMatch(
                    tree ->
                        tree.getItemCount() == 1 && tree.getItem(0).getText().equals("T  table")));
    editor.selectAndReveal(12, 0);
    command("org.lacuna.ui.toggleComment");
    assertEquals("//   axis A: 2", widget(editor).getLine(1));
    command("org.lacuna.ui.toggleComment");
    assertEquals("  axis A: 2", widget(editor).getLine(1));
  }

  @Test
  void theMatrixViewFollowsTheCursor() throws Exception {
    page().showView(MatrixView.ID);
    ITextEditor editor = edit("table A 2x2\n\ncuts B complete 4\n");
    await(() -> shows("A: 4 rows, 4 columns"));
    editor.selectAndReveal(20, 0);
    await(() -> shows("B: 7 rows, 8 columns"));
    page().showView(IPageLayout.ID_OUTLINE);
    Supplier<Optional<Tree>> outline =
        () ->
            find(Tree.class).stream()
                .filter(
                    tree -> tree.getItemCount() == 2 && tree.getItem(0).getText().startsWith("A "))
                .findFirst();
    await(() -> outline.get().isPresent());
    editor.selectAndReveal(0, 0);
    Event click = new Event();
    click.item = outline.get().orElseThrow().getItem(0);
    outline.get().orElseThrow().setSelection((TreeItem) click.item);
    outline.get().orElseThrow().notifyListeners(SWT.Selection, click);
    await(() -> shows("A: 4 rows, 4 columns"));
    Path png = ModelFiles.path(project).resolve("matrix.png");
    PictureCanvas canvas = page().findView(MatrixView.ID).getAdapter(PictureCanvas.class);
    canvas.savePng(canvas.picture(), png);
    assertTrue(
        new ImageLoader().load(png.toString())[0].palette.isDirect && Files.size(png) > 2000);
  }
}
