package org.lacuna.cli;

import java.nio.file.Path;
import java.util.List;
import org.lacuna.engine.run.Progress;
import org.lacuna.model.Result;
import org.lacuna.model.analysis.ConeAnalysis;
import org.lacuna.model.analysis.HilbertAnalysis;
import org.lacuna.model.analysis.Subject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** A command about the cone of a model, or of another program's file. */
abstract class ConeCommand extends ModelCommand {
  @Mixin ModelInput input = new ModelInput();

  ConeCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  List<Path> inputs() {
    return input.files();
  }

  @Override
  List<ModelInput.Located> models() {
    return input.models(terminal);
  }

  /** {@code lacuna normal}. */
  @Command(description = "Normal or not, stopping at the first proven hole.")
  static final class Normal extends ConeCommand {
    @Mixin private BasisOption basis = new BasisOption();

    Normal(Terminal terminal) {
      super(terminal);
    }

    @Override
    Result answer(Subject subject, Progress progress) {
      return HilbertAnalysis.normality(
          subject, basis.of(subject, options.settings()), options.settings(), progress);
    }
  }

  /** {@code lacuna facets}. */
  @Command(description = "The support hyperplanes in orbits.")
  static final class Facets extends ConeCommand {
    Facets(Terminal terminal) {
      super(terminal);
    }

    @Override
    Result answer(Subject subject, Progress progress) {
      return ConeAnalysis.facets(subject, options.settings(), progress);
    }
  }

  /** {@code lacuna triangulate}. */
  @Command(description = "The size and volume of a full placing triangulation.")
  static final class Triangulate extends ConeCommand {
    Triangulate(Terminal terminal) {
      super(terminal);
    }

    @Override
    Result answer(Subject subject, Progress progress) {
      return ConeAnalysis.triangulation(subject, options.settings(), progress);
    }
  }

  /** {@code lacuna holes}. */
  @Command(description = "All holes, as families: a point plus the monoid of a face.")
  static final class Holes extends ConeCommand {
    @Mixin private BasisOption basis = new BasisOption();

    Holes(Terminal terminal) {
      super(terminal);
    }

    @Override
    Result answer(Subject subject, Progress progress) {
      return ConeAnalysis.holes(
          subject, basis.of(subject, options.settings()), options.settings(), progress);
    }
  }
}
