package org.lacuna.cli.resident;

import java.io.IOException;

/** Loads what a client needs and little else: a small archive of classes is mapped sooner. */
final class ClientRehearsal {
  private ClientRehearsal() {}

  public static void main(String[] ignored) throws IOException, InterruptedException {
    Resident.rehearse();
  }
}
