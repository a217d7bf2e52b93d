package org.lacuna.cli;

import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.foundations.run.Cluster;
import org.lacuna.engine.foundations.run.Distributor;
import org.lacuna.model.options.InputException;

/** The connection to Spark, which is opened when work is due. */
final class SparkConnection implements AutoCloseable {
  private @Nullable Cluster cluster;

  /** The Spark module is on the class path only when the launcher has seen --spark. */
  Distributor distributor(Optional<String> master, Terminal terminal) {
    if (master.isPresent() && cluster == null) {
      cluster =
          ServiceLoader.load(Cluster.Provider.class)
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          "--spark needs Lacuna's Spark module, which is not here; run ./lacuna in a checkout, which fetches it, or give lacuna-spark.jar to spark-submit"))
              .connect(master.get(), terminal::note);
    }
    return cluster == null ? Distributor.LOCAL : cluster;
  }

  @Override
  public void close() {
    if (cluster != null) {
      cluster.close();
    }
  }
}
