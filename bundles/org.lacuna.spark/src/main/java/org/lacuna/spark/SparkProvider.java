package org.lacuna.spark;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.lacuna.engine.foundations.run.Cluster;
import org.lacuna.model.options.InputException;

/**
 * Connects to a Spark master. Settings that the user has given to Spark are left as they are, but
 * for the serializer: the units of work are written for Java's, and Kryo cannot write their
 * records.
 */
public final class SparkProvider implements Cluster.Provider {
  private static final int CONNECT_SECONDS = 10;

  @Override
  public Cluster connect(String master, Consumer<String> notes) {
    SparkConf conf =
        new SparkConf()
            .setMaster(master)
            .set("spark.serializer", JavaSerializer.class.getName())
            .setIfMissing("spark.app.name", "Lacuna")
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.driver.maxResultSize", "0");
    if (master.matches("local(\\[.*)?")) {
      // A task shares this process, which Spark would end with a status of its own if the heap
      // fills.
      conf.set("spark.executor.killOnFatalError.depth", "0");
      Thread.setDefaultUncaughtExceptionHandler(SparkProvider::report);
    }
    if (master.startsWith("local")
        || (master.startsWith("spark://") && reachable(master).isLoopbackAddress())) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.driver.bindAddress", "127.0.0.1");
    }
    try {
      conf.setIfMissing(
          "spark.jars",
          SparkProvider.class
              .getProtectionDomain()
              .getCodeSource()
              .getLocation()
              .toURI()
              .toString());
      return new SparkCluster(new JavaSparkContext(conf), notes);
    } catch (
        Exception e) { // Spark throws checked exceptions that its Java interface does not declare.
      String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw new InputException(
          "--spark "
              + master
              + ": Spark did not start: "
              + (cause.contains("INVALID_DRIVER_MEMORY")
                  ? "its driver needs a heap of 450 MB; give --memory 512M or more"
                  : cause + "; give a master such as local[4] or spark://host:7077"));
    }
  }

  /** A full heap may hit any of Spark's threads. The run meets it too, and says so once. */
  private static void report(Thread thread, Throwable failure) {
    if (!(failure instanceof OutOfMemoryError)) {
      System.err.println(
          "warning: Spark's thread '" + thread.getName() + "' has failed: " + failure);
    }
  }

  /** The first of the masters that answers. Spark itself would go on trying for minutes. */
  private static InetAddress reachable(String master) {
    String reason = "";
    for (String address : master.substring("spark://".length()).split(",", -1)) {
      try (Socket socket = new Socket()) {
        URI uri = new URI("spark://" + address);
        socket.connect(new InetSocketAddress(uri.getHost(), uri.getPort()), CONNECT_SECONDS * 1000);
        return socket.getInetAddress();
      } catch (IOException | URISyntaxException | IllegalArgumentException e) {
        reason = String.valueOf(e.getMessage());
      }
    }
    throw new InputException(
        "--spark "
            + master
            + ": the master cannot be reached ("
            + reason
            + "); check that it is running, and its host and port");
  }
}
