package org.lacuna.ui.results;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;

/** Passes a part's selected element on to the workbench. */
public final class Selections implements ISelectionProvider {
  private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
  private ISelection selection = StructuredSelection.EMPTY;

  public void select(Element element) {
    setSelection(new StructuredSelection(element));
  }

  @Override
  public void setSelection(ISelection next) {
    selection = next;
    listeners.forEach(listener -> listener.selectionChanged(new SelectionChangedEvent(this, next)));
  }

  @Override
  public ISelection getSelection() {
    return selection;
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }
}
