package org.lacuna.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Linux archive, unpacked away from the checkout and driven by real mouse and key events. */
class ProductTest {
  private static final Path ROOT = Path.of(System.getProperty("lacuna.root"));

  @TempDir Path home;
  private final List<Process> started = new ArrayList<>();

  private Process start(String... command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("HOME", home.toString());
    builder.environment().keySet().removeAll(List.of("XDG_CACHE_HOME", "LACUNA_WORKSPACE"));
    started.add(builder.start());
    return started.get(started.size() - 1);
  }

  private String run(String... command) throws IOException {
    return new String(start(command).getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  private static void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(120);
    while (!condition.call()) {
      assertTrue(System.nanoTime() < deadline, "never saw " + what);
      Thread.sleep(300);
    }
  }

  private void awaitWindow(String title) throws Exception {
    await(title, () -> !run("xdotool", "search", "--onlyvisible", "--name", title).isBlank());
  }

  /** The topmost pixel of a colour in a part of the screen. */
  private Optional<int[]> pixel(int rgb, int fromX, int toX, int fromY) throws IOException {
    BufferedImage screen =
        ImageIO.read(start("import", "-window", "root", "png24:-").getInputStream());
    for (int y = fromY; y < screen.getHeight(); y++) {
      for (int x = fromX; x < toX; x++) {
        if ((screen.getRGB(x, y) & 0xFFFFFF) == rgb) {
          return Optional.of(new int[] {x, y});
        }
      }
    }
    return Optional.empty();
  }

  @BeforeEach
  void unpack() throws Exception {
    assertEquals(
        0,
        start(
                "tar",
                "xzf",
                ROOT.resolve(
                        "releng/org.lacuna.repository/target/products/lacuna-linux.gtk.x86_64.tar.gz")
                    .toString())
            .waitFor());
  }

  @AfterEach
  void stop() throws InterruptedException {
    for (Process process : started) {
      process.destroyForcibly().waitFor();
    }
  }

  @Test
  void theArchiveRunsTheCommandAndExplainsAMissingDisplay() throws Exception {
    Files.createSymbolicLink(home.resolve("link"), home.resolve("lacuna/lacuna"));
    // The shell spells out the two bytes of ×, which this Java cannot pass on in every locale.
    assertTrue(
        run("sh", "-c", "LC_ALL=C ./link hilbert --json -e \"$(printf 'table 3\\303\\2273x3')\"")
            .contains("\"hilbertBasisSize\":27"));
    assertTrue(
        run("sh", "-c", "env -u DISPLAY -u WAYLAND_DISPLAY ./link 2>&1")
            .contains("there is no display"));
  }

  @Test
  void oneClickLeadsToVlachsHoleWhichIsThereAfterARestart() throws Exception {
    int keyword = 0x8228A0;
    int shadedCell = 0xC3D6EF;
    start("openbox");
    Process workbench = start("lacuna/lacuna");
    awaitWindow("paper.lac - Lacuna");
    // The link lies one line above the first keyword.
    await(
        "Vlach's result",
        () -> {
          Optional<int[]> table = pixel(keyword, 240, 700, 110);
          if (table.isPresent()) {
            run(
                "xdotool",
                "mousemove",
                Integer.toString(table.get()[0] + 90),
                Integer.toString(table.get()[1] - 12),
                "sleep",
                "0.5",
                "click",
                "1",
                "sleep",
                "6");
          }
          return Files.exists(home.resolve("Lacuna/Examples/paper.Vlach.lacr"));
        });
    awaitWindow("paper.Vlach.lacr - Lacuna");
    await("the hole's margins", () -> pixel(shadedCell, 960, 1400, 110).isPresent());
    run("xdotool", "key", "alt+f", "sleep", "1", "key", "x");
    assertTrue(workbench.waitFor(60, TimeUnit.SECONDS), "File > Exit did not end the workbench");

    start("lacuna/lacuna");
    awaitWindow("paper.Vlach.lacr - Lacuna");
    await("the hole's margins again", () -> pixel(shadedCell, 960, 1400, 110).isPresent());
    Path log = home.resolve("Lacuna/.metadata/.log");
    String logged = Files.exists(log) ? Files.readString(log) : "";
    assertFalse(Pattern.compile("(?m)^!ENTRY \\S+ 4 ").matcher(logged).find(), logged);
  }
}
