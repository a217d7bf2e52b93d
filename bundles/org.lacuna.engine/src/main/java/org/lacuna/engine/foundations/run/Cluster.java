package org.lacuna.engine.foundations.run;

import java.util.function.Consumer;

/** Other machines that take batches of work, until the connection is closed. */
public interface Cluster extends Distributor, AutoCloseable {
  /** Makes connections. A module offers one as a service. */
  interface Provider {
    Cluster connect(String address, Consumer<String> notes);
  }

  @Override
  void close();
}
