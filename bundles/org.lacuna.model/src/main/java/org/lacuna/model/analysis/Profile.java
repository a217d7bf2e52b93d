package org.lacuna.model.analysis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.lacuna.engine.Engine;
import org.lacuna.engine.cones.cone.Cone;
import org.lacuna.engine.foundations.run.CancelledException;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.Model;
import org.lacuna.model.options.InputException;
import org.lacuna.model.terms.Terms;
import org.lacuna.model.text.Words;

/** What can be said of a model at a glance, within a time budget. */
public final class Profile {
  private Profile() {}

  public static List<String> of(Model model, Duration budget) {
    long deadline = System.nanoTime() + budget.toNanos();
    Progress progress = Progress.until(() -> System.nanoTime() > deadline);
    List<String> lines = new ArrayList<>();
    try {
      Terms terms = Terms.of(model);

      lines.add(Words.capitalised(terms.description()));
      Cone cone = CompiledModel.of(model, progress).cone(true);
      lines.add(
          "Matrix: "
              + Words.count(cone.ambient(), "row")
              + ", "
              + Words.count(cone.generators().size(), "column"));
      try (Engine engine = new Engine(cone, 1, progress)) {
        lines.add("Dimension: " + engine.dimension());
        lines.add("Symmetry group: order " + Words.count(engine.groupOrder()));
      }
    } catch (LimitException | InputException e) {
      lines.add("This cannot be run: " + e.getMessage());
    } catch (CancelledException e) {
      lines.add("Dimension and group take longer than a glance; a launch shows them.");
    }
    return lines;
  }
}
