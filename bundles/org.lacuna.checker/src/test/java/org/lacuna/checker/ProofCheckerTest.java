package org.lacuna.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Proofs written from the page on the format, without the engine. They are about the cone on (1, 0)
 * and (1, n), whose basis is (1, 0), (1, 1), ..., (1, n).
 */
class ProofCheckerTest {
  @TempDir Path folder;

  /**
   * The list leaves out one element and has one more, where those are positive. Each point of the
   * box is its own summand.
   */
  private static String proof(int n, int missing, int surplus) {
    StringBuilder list = new StringBuilder();
    StringBuilder box = new StringBuilder();
    int count = 0;
    for (int k = 0; k <= n; k++) {
      if (k == 0 || k != missing) {
        list.append(" 1 1 %d 1 %d %d 2 0 1 %d %d".formatted(k, k, n, n - k, k));
        count++;
      }
      box.insert(0, k == 0 || k == n ? "" : " 0 1 %d 1 0".formatted(k));
    }
    if (surplus > 0) {
      list.append(
          " 1 2 %d 2 %d %d 2 0 1 %d %d".formatted(surplus, surplus, n, 2 * n - surplus, surplus));
      count++;
    }
    return "lacuna-proof 1 matrix 2 2 1 1 0 %1$d lattice integers 2 1 0 0 1 1 0 0 1 generators 2 1 0 1 %1$d grading 1 0 symmetries 0 products 0 orbits %2$d%3$s irreducible%4$s summands 1 0 1 0 1 %1$d 1 0 complete %1$d -1 0 1 simplex box %1$d -1 1 0%5$s end"
        .formatted(n, count, list, " 0".repeat(count), box);
  }

  private Theorem check(String proof) throws IOException {
    return ProofChecker.check(Files.writeString(folder.resolve("proof"), proof), () -> {});
  }

  @Test
  void aRightListIsAccepted() throws IOException {
    for (int n = 1; n < 12; n++) {
      Theorem theorem = check(proof(n, 0, 0));
      assertEquals(List.of(n + 1L, n - 1L), List.of((long) theorem.size(), (long) theorem.holes()));
    }
  }

  @Test
  void aMissingOrReducibleElementIsRejected() {
    for (int k = 1; k < 7; k++) {
      for (String wrong : List.of(proof(7, k, 0), proof(7, 0, k))) {
        assertThrows(Rejection.class, () -> check(wrong), wrong);
      }
    }
  }

  @Test
  void noWordMayBeLeftOut() {
    String proof = proof(3, 0, 0);
    for (int space = proof.indexOf(' '); space >= 0; space = proof.indexOf(' ', space + 1)) {
      String shorter =
          proof.substring(0, space) + proof.substring(space + 1).replaceFirst("^\\S+", "");
      assertThrows(Rejection.class, () -> check(shorter), shorter);
    }
  }
}
