package org.lacuna.ui.pictures;

import java.util.List;
import org.lacuna.model.text.Words;
import org.lacuna.reports.drawing.Axis;
import org.lacuna.reports.drawing.Pen;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.drawing.Plot;
import org.lacuna.reports.drawing.Point;
import org.lacuna.ui.launch.Trace;

/** Facets held and candidates found after each generator. */
public record RunPicture(List<Trace.Sample> samples) implements Picture {
  @Override
  public Point draw(Pen pen, Point space) {
    Trace.Sample last = samples.get(samples.size() - 1);
    long peak = samples.stream().mapToLong(Trace.Sample::facets).max().orElse(0);
    String facets = "━ facets held, at most " + Words.count(peak);
    pen.text(facets, 0, 0, pen.cool());
    pen.text(
        "• candidates: " + Words.count(last.candidates()), pen.width(facets) + 16, 0, pen.warm());
    long most = samples.stream().mapToLong(Trace.Sample::candidates).reduce(peak, Math::max);
    Plot plot =
        Plot.draw(
            pen,
            new Axis(
                "generators placed",
                samples.get(0).step(),
                Math.max(last.step(), samples.get(0).step() + 4),
                false),
            new Axis("count", 1, Math.pow(10, Long.toString(most).length()), true),
            pen.line(),
            space);
    Trace.Sample before = samples.get(0);
    for (Trace.Sample sample : samples) {
      pen.stroke(
          plot.x(before.step()),
          plot.y((double) before.facets()),
          plot.x(sample.step()),
          plot.y((double) sample.facets()),
          2,
          pen.cool());
      if (sample.candidates() > 0) {
        pen.disc(
            plot.x(sample.step()), plot.y((double) sample.candidates()), 2, pen.warm(), pen.warm());
      }
      pen.disc(plot.x(sample.step()), plot.y((double) sample.facets()), 2, pen.cool(), pen.cool());
      before = sample;
    }
    return plot.extent(pen);
  }
}
