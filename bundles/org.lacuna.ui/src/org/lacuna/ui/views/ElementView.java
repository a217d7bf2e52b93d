package org.lacuna.ui.views;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.drawing.PictureStack;
import org.lacuna.reports.export.Exports;
import org.lacuna.reports.layout.Format;
import org.lacuna.reports.layout.Grid;
import org.lacuna.reports.layout.Listing;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.layout.SectionPicture;
import org.lacuna.ui.results.ActiveResult;
import org.lacuna.ui.results.Exportable;
import org.lacuna.ui.results.OpenResult;

/** The selected element, in its model's terms. */
public final class ElementView extends PictureView {
  public static final String ID = ActiveResult.ELEMENT_VIEW;

  public ElementView() {
    super(
        "New here? Help > Lacuna Tutorial takes ten minutes. Or click \"Compute Hilbert basis\" above a model. Its first hole, or the element that you select, is drawn here.");
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    ActiveResult.follow(
        parent,
        shown ->
            shown
                .flatMap(OpenResult::selected)
                .ifPresentOrElse(
                    element ->
                        draw(
                            List.of(shown.orElseThrow(), element),
                            progress ->
                                drawing(shown.flatMap(OpenResult::listing).orElseThrow(), element)),
                    this::clear));
  }

  private static Drawing drawing(Listing listing, OpenResult.Element element) {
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
                        listing.labels().isEmpty()
                            ? List.of(listing.sheet(List.of(element.orbit())))
                            : format == Format.CSV || grids.isEmpty() ? List.of(row) : grids,
                        format,
                        out))));
  }
}
