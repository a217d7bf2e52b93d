package org.lacuna.ui.editor;

import java.util.List;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeNode;
import org.eclipse.jface.viewers.TreeNodeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.lacuna.language.ide.Symbol;
import org.lacuna.ui.ModelEditor;
import org.lacuna.ui.Plugin;

/** The models of a file, with their axes and margins. */
public final class Outline extends ContentOutlinePage {
  private final ModelEditor editor;
  private final IDocument document;
  private final IDocumentListener listener =
      new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {
          // Only the new text matters.
        }

        @Override
        public void documentChanged(DocumentEvent event) {
          Display.getCurrent().timerExec(300, refresh);
        }
      };
  private final Runnable refresh = this::refresh;

  /** Gives model editors their outline. */
  public static final class Factory implements IAdapterFactory {
    @Override
    public <T> @Nullable T getAdapter(Object editor, Class<T> type) {
      return ModelEditor.of(editor)
          .map(Outline::new)
          .filter(type::isInstance)
          .map(type::cast)
          .orElse(null);
    }

    @Override
    public Class<?>[] getAdapterList() {
      return new Class<?>[] {IContentOutlinePage.class};
    }
  }

  private Outline(ModelEditor editor) {
    this.editor = editor;
    this.document = editor.document();
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setContentProvider(new TreeNodeContentProvider());
    Image icon = Plugin.image("model", tree.getTree());
    tree.setLabelProvider(
        new StyledCellLabelProvider() {
          @Override
          public void update(ViewerCell cell) {
            TreeNode node = (TreeNode) cell.getElement();
            Symbol symbol = (Symbol) node.getValue();
            StyledString text =
                new StyledString(symbol.label())
                    .append("  " + symbol.detail(), StyledString.QUALIFIER_STYLER);
            cell.setText(text.getString());
            cell.setStyleRanges(text.getStyleRanges());
            cell.setImage(node.getParent() == null ? icon : null);
          }
        });
    tree.addSelectionChangedListener(
        event -> {
          if (event.getStructuredSelection().getFirstElement() instanceof TreeNode node
              && tree.getTree().isFocusControl()) {
            editor.editor().selectAndReveal(((Symbol) node.getValue()).span().offset(), 0);
          }
        });
    document.addDocumentListener(listener);
    refresh();
  }

  private void refresh() {
    String text = document.get();
    Plugin.background(
        "Outline",
        getControl(),
        progress -> nodes(Plugin.services().snapshot(text).models(), null),
        nodes -> {
          if (text.equals(document.get())) {
            getTreeViewer().setInput(nodes);
          }
        });
  }

  private static TreeNode[] nodes(List<Symbol> symbols, @Nullable TreeNode parent) {
    return symbols.stream()
        .map(
            symbol -> {
              TreeNode node = new TreeNode(symbol);
              node.setParent(parent);
              node.setChildren(nodes(symbol.children(), node));
              return node;
            })
        .toArray(TreeNode[]::new);
  }

  @Override
  public void dispose() {
    document.removeDocumentListener(listener);
    Display.getCurrent().timerExec(-1, refresh);
    super.dispose();
  }
}
