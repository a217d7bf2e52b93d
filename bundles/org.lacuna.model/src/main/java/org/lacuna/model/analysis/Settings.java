package org.lacuna.model.analysis;

import java.time.Duration;
import java.util.Objects;
import org.lacuna.engine.Resources;
import org.lacuna.engine.cones.placing.Checkpoints;
import org.lacuna.engine.foundations.run.Distributor;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.Statistics;

/** How a computation is to be done. None of it changes which vectors are found. */
public record Settings(Resources resources, boolean symmetry) {
  public int threads() {
    return resources.threads();
  }

  public Settings on(Distributor distributor) {
    return new Settings(resources.on(distributor), symmetry);
  }

  public Settings keeping(Checkpoints checkpoints) {
    return new Settings(resources.keeping(checkpoints), symmetry);
  }

  /** A record of these settings, and of the time since a reading of {@link System#nanoTime}. */
  public Statistics statistics(long start) {
    Statistics statistics = LacunaFactory.eINSTANCE.createStatistics();
    statistics.setThreads(threads());
    statistics.setSymmetry(symmetry);
    statistics.setProgram(program());
    statistics.setSeconds(Duration.ofNanos(System.nanoTime() - start).toMillis() / 1000.0);
    return statistics;
  }

  public static Settings standard() {
    return new Settings(Resources.local(Runtime.getRuntime().availableProcessors()), true);
  }

  /** With the version that the build wrote into the jar. */
  public static String program() {
    return "Lacuna "
        + Objects.requireNonNullElse(
            Settings.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }
}
