package org.lacuna.cli;

import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.lacuna.engine.cones.hilbert.Algorithm;
import org.lacuna.engine.foundations.run.Cluster;
import org.lacuna.engine.foundations.run.Distributor;
import org.lacuna.model.files.InputException;
import picocli.CommandLine.Option;

/** The option that sends work to Spark, and the connection that it opens when work is due. */
final class SparkOption implements AutoCloseable {
  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Run on Apache Spark, as in local[4] or spark://host:7077.")
  private @Nullable String master;

  private @Nullable Cluster cluster;

  void check(Algorithm algorithm) {
    if (master != null && algorithm == Algorithm.SYMMETRIC) {
      throw new InputException(
          "the symmetric algorithm runs on one machine; leave out --spark, or choose another algorithm");
    }
  }

  /** The Spark module is on the class path only when the launcher has seen this option. */
  Distributor distributor(Terminal terminal) {
    if (master != null && cluster == null) {
      cluster =
          ServiceLoader.load(Cluster.Provider.class)
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          "--spark needs Lacuna's Spark module, which is not here; run ./lacuna in a checkout, which fetches it, or give lacuna-spark.jar to spark-submit"))
              .connect(master, terminal::note);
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
