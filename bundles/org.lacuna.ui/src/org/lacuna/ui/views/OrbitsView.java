package org.lacuna.ui.views;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.lacuna.ui.help.ManualView;
import org.lacuna.ui.results.OrbitList;
import org.lacuna.ui.results.ResultEditor;
import org.lacuna.ui.results.Selections;
import org.lacuna.ui.results.Shown;

/** The orbits of the result that was in front last, with a filter. */
public final class OrbitsView extends ViewPart {
  public static final String ID = "org.lacuna.ui.orbits";

  private final IPropertyListener reloaded = (editor, property) -> follow(editor);
  private final IPartListener2 parts =
      new IPartListener2() {
        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
          follow(part.getPart(false));
        }

        @Override
        public void partActivated(IWorkbenchPartReference part) {
          follow(part.getPart(false));
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
          if (part.getPart(false) instanceof ResultEditor editor && editor.shown().equals(shown)) {
            show(Optional.empty());
          }
        }
      };
  private @Nullable OrbitList orbits;
  private Optional<Shown> shown = Optional.empty();

  private OrbitList orbits() {
    return Objects.requireNonNull(orbits);
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
    Text filter = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter, as in: hole degree>8 size=120");
    GridDataFactory.fillDefaults().applyTo(filter);
    ManualView.explain(parent, "workbench.md#orbits");
    Selections selections = new Selections();
    getSite().setSelectionProvider(selections);
    orbits = new OrbitList(parent, selections::select);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(orbits.tree());
    filter.addModifyListener(event -> orbits().filter(filter.getText()));
    getSite().getPage().addPartListener(parts);
    follow(getSite().getPage().getActiveEditor());
  }

  private void follow(@Nullable Object part) {
    if (part instanceof ResultEditor editor && !orbits().tree().isDisposed()) {
      editor.addPropertyListener(reloaded);
      if (editor.getSite().getPage().isPartVisible(editor) && !editor.shown().equals(shown)) {
        show(editor.shown());
      }
    }
  }

  private void show(Optional<Shown> next) {
    shown = next;
    if (!orbits().tree().isDisposed()) {
      orbits().show(next);
    }
  }

  @Override
  public void setFocus() {
    orbits().tree().setFocus();
  }

  @Override
  public void dispose() {
    getSite().getPage().removePartListener(parts);
    super.dispose();
  }
}
