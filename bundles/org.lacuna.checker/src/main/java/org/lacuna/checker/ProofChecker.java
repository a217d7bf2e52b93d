package org.lacuna.checker;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** Reads a proof from its first word to its last, and trusts none of them. */
public final class ProofChecker {
  private ProofChecker() {}

  /** The status is 0 for a proof, 1 for a file that is none, and 2 for a file that is not there. */
  public static void main(String[] arguments) {
    if (arguments.length != 1 || !Files.isReadable(Path.of(arguments[0]))) {
      System.err.println("Give one argument: a proof file that can be read.");
      System.exit(2);
    }
    try {
      Theorem theorem = check(Path.of(arguments[0]), () -> {});
      for (int i = 0; i < theorem.orbitSizes().size(); i++) {
        System.out.println(
            "Orbit of " + theorem.orbitSizes().get(i) + ": " + theorem.representatives().get(i));
      }
      System.out.println("Proved. " + theorem.statement());
    } catch (Rejection e) {
      System.err.println("Not proved. " + e.getMessage());
      System.exit(1);
    } catch (OutOfMemoryError e) {
      System.err.println("Not proved. The check needs more memory; allow it with java -Xmx.");
      System.exit(1);
    }
  }

  /**
   * Throws a {@link Rejection} unless the file is a proof. The pulse may throw to stop the check.
   */
  public static Theorem check(Path file, Runnable pulse) {
    try (InputStream bytes = new BufferedInputStream(Files.newInputStream(file))) {
      bytes.mark(1);
      boolean compressed = bytes.read() == 0x1f;
      bytes.reset();
      Input in = new Input(compressed ? new GZIPInputStream(bytes, 1 << 16) : bytes, pulse);
      try {
        return check(in, pulse);
      } catch (Rejection | StackOverflowError e) {
        String reason = e instanceof Rejection ? e.getMessage() : "the proof nests too deeply";
        throw new Rejection(file + ":" + in.line + ": " + reason);
      }
    } catch (IOException e) {
      throw new Rejection(file + ": the file is damaged, or cannot be read");
    }
  }

  private static Theorem check(Input in, Runnable pulse) {
    in.expect("lacuna-proof");
    Rejection.unless(in.word().equals("1"), "this checker reads format 1 only; use a newer one");
    ClaimedCone cone = new ClaimedCone(in);
    Group group = new Group(in, cone);
    ClaimedBasis basis = new ClaimedBasis(in, cone, group);
    basis.readIrreducible(in);
    new Settling(in, cone, group, basis, pulse).readAll();
    in.expect("end");
    Rejection.unless(in.word().isEmpty(), "there is more after the end");

    int size = basis.elements.size();
    int columns =
        (int) cone.generators.stream().distinct().filter(basis.elements::contains).count();
    return new Theorem(
        cone.rows,
        cone.columns.size(),
        cone.lattice,
        size,
        size - columns,
        basis.sizes,
        basis.representatives.stream().map(point -> cone.column(point).entries()).toList());
  }
}
