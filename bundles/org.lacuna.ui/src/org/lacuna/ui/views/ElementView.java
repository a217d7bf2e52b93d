package org.lacuna.ui.views;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.lacuna.io.drawing.Picture;
import org.lacuna.io.drawing.PictureStack;
import org.lacuna.io.export.Exports;
import org.lacuna.io.export.Format;
import org.lacuna.io.report.Grid;
import org.lacuna.io.report.Listing;
import org.lacuna.io.report.Report;
import org.lacuna.io.report.SectionPicture;
import org.lacuna.ui.results.Exportable;
import org.lacuna.ui.results.Front;
import org.lacuna.ui.results.Shown;

/** The selected element, in its model's terms. */
public final class ElementView extends PictureView {
  public static final String ID = "org.lacuna.ui.element";

  public ElementView() {
    super(
        "New here? Help > Lacuna Tutorial takes ten minutes. Or click \"Compute Hilbert basis\" above a model. Its first hole, or the element that you select, is drawn here.");
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    Front.follow(
        parent,
        shown ->
            shown
                .flatMap(Shown::selected)
                .ifPresentOrElse(
                    element ->
                        draw(
                            List.of(shown.orElseThrow(), element),
                            progress ->
                                drawing(shown.flatMap(Shown::listing).orElseThrow(), element)),
                    this::clear));
  }

  private static Drawing drawing(Listing listing, Shown.Element element) {
    List<Report.Section> sections =
        listing.sections(element.orbit(), element.heading(), element.vector());
    Grid row =
        Grid.listing(
            listing.labels(),
            List.of(element.vector().entries().stream().map(BigInteger::toString).toList()));
    List<Grid> grids = sections.stream().flatMap(section -> section.grids().stream()).toList();
    return new Drawing(
        new PictureStack(sections.stream().<Picture>map(SectionPicture::new).toList()),
        sections,
        Optional.of(
            new Exportable(
                "the Element",
                element.heading(),
                List.of(Format.CSV, Format.LATEX),
                (format, progress, out) ->
                    Exports.grids(
                        format == Format.CSV || grids.isEmpty() ? List.of(row) : grids,
                        format,
                        out))));
  }
}
