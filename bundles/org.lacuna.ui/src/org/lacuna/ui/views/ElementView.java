package org.lacuna.ui.views;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbenchPart;
import org.jspecify.annotations.Nullable;
import org.lacuna.io.export.Exports;
import org.lacuna.io.export.Format;
import org.lacuna.io.report.Grid;
import org.lacuna.ui.results.Element;
import org.lacuna.ui.results.Exportable;
import org.lacuna.ui.results.ResultEditor;

/** The selected element, in its model's terms. */
public final class ElementView extends PictureView {
  public static final String ID = "org.lacuna.ui.element";

  public ElementView() {
    super(
        "New here? Help > Lacuna Tutorial takes ten minutes. Or click \"Compute Hilbert basis\" above a model. Its first hole, or the element that you select, is drawn here.");
  }

  @Override
  void follow(@Nullable IWorkbenchPart part, @Nullable ISelection selection) {
    if (selection instanceof IStructuredSelection items
        && items.getFirstElement() instanceof Element element) {
      List<Grid> grids = element.section().grids();
      Grid row =
          Grid.listing(
              element.labels(),
              List.of(element.vector().entries().stream().map(BigInteger::toString).toList()));
      Exportable content =
          new Exportable(
              "element",
              List.of(Format.CSV, Format.LATEX),
              (format, progress, out) ->
                  (format == Format.CSV || grids.isEmpty() ? List.of(row) : grids)
                      .forEach(grid -> Exports.grid(grid, format, out)));
      draw(element, progress -> new Drawing(element.picture(), Optional.of(content)));
    } else if (part instanceof ResultEditor) {
      clear();
    }
  }
}
