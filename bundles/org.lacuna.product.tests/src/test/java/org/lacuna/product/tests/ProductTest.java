package org.lacuna.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Point;
import java.awt.Rectangle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/**
 * One sitting at the packaged product, with real keys and clicks. Each test goes on where the one
 * before has ended.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ProductTest {
  private static final int KEYWORD = 0x8228A0;
  private static final int SHADED_CELL = 0xC3D6EF;
  private static final int MARK = 0x1F68C4;
  private static final int BAR = 0xE88C32;
  private static final int SELECTED = 0x3584E4;
  private static final Rectangle EDITOR = new Rectangle(262, 116, 690, 450);
  private static final Rectangle FIRST_MODEL = new Rectangle(262, 116, 690, 140);
  private static final Rectangle ELEMENT = new Rectangle(975, 116, 440, 450);
  private static final Rectangle BELOW = new Rectangle(262, 630, 1160, 220);

  private static final Random JITTER = new Random(1);

  @TempDir static Path home;
  private static Desk desk;
  private static Process workbench;

  @BeforeAll
  static void open() throws Exception {
    desk = new Desk(home);
    workbench = desk.start("lacuna/lacuna");
    desk.awaitWindow("paper.lac - Lacuna");
  }

  @AfterEach
  void nothingWentWrong() throws Exception {
    desk.assertQuiet();
  }

  @AfterAll
  static void close() {
    desk.close();
  }

  private static void askForTheBasis() throws Exception {
    desk.menu(100, "Down", "Return");
  }

  /** Replaces the text in the editor by typing, and returns what is saved then. */
  private static String retype(String text, int millis) throws Exception {
    String end = "// end " + System.nanoTime();
    desk.keys("ctrl+a", "BackSpace");
    desk.type(text + "\n" + end, millis);
    desk.keys("ctrl+s");
    desk.await("the saved text", () -> Files.readString(desk.example("paper.lac")).contains(end));
    return Files.readString(desk.example("paper.lac")).replace("\n" + end, "");
  }

  private static void backToTheModel() throws Exception {
    desk.keys("ctrl+w");
    desk.awaitWindow("paper.lac - Lacuna");
    desk.click(900, 500, 1);
  }

  @Test
  @Order(1)
  void theArchiveRunsTheCommandAndExplainsAMissingDisplay() throws Exception {
    Files.createSymbolicLink(home.resolve("link"), home.resolve("lacuna/lacuna"));
    // The shell spells out the two bytes of ×, which this Java cannot pass on in every locale.
    assertTrue(
        desk.run(
                "sh",
                "-c",
                "LC_ALL=C ./link hilbert --json -e \"$(printf 'table 3\\303\\2273x3')\"")
            .contains("\"hilbertBasisSize\":27"));
    assertTrue(
        desk.run("sh", "-c", "env -u DISPLAY -u WAYLAND_DISPLAY ./link 2>&1")
            .contains("there is no display"));
  }

  @Test
  @Order(2)
  void browsing() throws Exception {
    // The link lies one line above the first keyword, and answers once the pointer has moved over
    // it.
    desk.ask(
        () ->
            desk.pixel(KEYWORD, FIRST_MODEL)
                .map(table -> new Point(table.x + 80 + JITTER.nextInt(20), table.y - 12)));
    desk.awaitWindow("Vlach . Hilbert Basis");
    desk.await("the hole's margins", () -> desk.pixel(SHADED_CELL, ELEMENT).isPresent());
    desk.await(
        "the hole's row", () -> desk.pixel(SELECTED, new Rectangle(730, 724, 40, 14)).isPresent());
    int hole = desk.look(ELEMENT);
    desk.clickUntil(
        "the generator's margins",
        () -> Optional.of(new Point(1200, 707)),
        () -> desk.look(ELEMENT) != hole);
    assertEquals(
        List.of("1", "1", "72"),
        List.of(desk.copied("cell (6, 4, 3)").lines().toList().get(1).split("\t")).subList(0, 3));
    desk.await(
        "the hole without its mark",
        () -> desk.pixel(MARK, new Rectangle(262, 250, 10, 300)).isEmpty());
    desk.click(900, 450, 1);
    desk.await(
        "the hole with its mark",
        () -> desk.pixel(MARK, new Rectangle(262, 250, 10, 300)).isPresent());
    desk.click(1380, 300, 1);
    desk.copied("Orbit 2: 4,320 holes");
    desk.click(700, 645, 1);
    desk.type("size<100\n", 30);
    desk.await(
        "one row",
        () -> {
          desk.keys("ctrl+a");
          return desk.copied("orbit\t").lines().count() == 2;
        });
    assertTrue(desk.copied("orbit\t").contains("generator"));
  }

  @Test
  @Order(3)
  void forAPaper() throws Exception {
    desk.click(900, 450, 1);
    desk.changing(
        EDITOR,
        () -> {
          desk.keys("shift+F10");
          return null;
        });
    desk.keys("f", "Return");
    desk.awaitWindow("^Export");
    desk.keys("ctrl+a");
    desk.type("hole.svg\n", 30);
    desk.await("the figure", () -> Files.exists(desk.example("hole.svg")));
    assertTrue(
        Files.readString(desk.example("hole.svg"))
            .contains(">Orbit 2: 4,320 holes of degree 12</text>"));
    desk.awaitWindow("Vlach . Hilbert Basis");
  }

  @Test
  @Order(4)
  void writing() throws Exception {
    backToTheModel();
    String human = "table Two 2x2 { margins [1] [2] }\nsemigraphoid S {\nvariables a, b\n}";
    assertEquals(human.replace("variables", "  variables"), retype(human, 120));
    String ending = Boolean.getBoolean("lacuna.long") ? ".lac" : "tour.lac";
    try (Stream<Path> files = Files.walk(Desk.ROOT.resolve("examples"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(ending)).sorted().toList()) {
        retype(Files.readString(file), 8);
        String models = desk.run("lacuna/lacuna", "convert", file.toString());
        assertFalse(models.isEmpty());
        assertEquals(
            models, desk.run("lacuna/lacuna", "convert", desk.example("paper.lac").toString()));
      }
    }
    retype("table T { axis Sex: 2 axis Age: 3 margins [Sex] [Age] }", 8);
    desk.keys("Up", "End", "Left", "Left", "Left", "Left", "F3");
    assertEquals("Age", desk.copied("Age"));
  }

  @Test
  @Order(5)
  void keeping() throws Exception {
    for (String size : List.of("2x2", "2x3")) {
      retype("table Small " + size, 8);
      askForTheBasis();
      desk.awaitWindow("Small . Hilbert Basis");
      desk.copied(size.replace('x', '×') + " table");
      backToTheModel();
    }
    try (Stream<Path> earlier = Files.list(desk.example("earlier-results"))) {
      assertTrue(Files.readString(earlier.findFirst().orElseThrow()).contains("table Small 2x2"));
    }
  }

  @Test
  @Order(6)
  void runningAndRestarting() throws Exception {
    retype("table Quick 6x4x3", 8);
    askForTheBasis();
    desk.type("\n// typed on while it runs", 40);
    desk.await(
        "the result",
        () -> {
          desk.type(".", 8);
          return Files.exists(desk.example("paper.Quick.lacr"));
        });
    desk.type(" and after it has finished", 80);
    desk.keys("ctrl+s");
    desk.await(
        "all that was typed",
        () ->
            Files.readString(desk.example("paper.lac"))
                .matches("(?s).*// typed on while it runs\\.+ and after it has finished"));
    retype("table Long 5x5x5", 8);
    askForTheBasis();
    desk.await("progress", () -> desk.pixel(BAR, BELOW).isPresent());
    desk.menu(20, "Up", "Up", "Return");
    desk.awaitWindow("Runs Are Going");
    desk.keys("alt+s");
    desk.awaitWindow("Resume Runs");
    desk.keys("alt+r");
    desk.awaitWindow("paper.lac - Lacuna");
    desk.await("progress again", () -> desk.pixel(BAR, BELOW).isPresent());
    desk.click(350, 675, 1);
    desk.keys("Delete");
    desk.await(
        "the run's end",
        () ->
            desk.pixel(BAR, BELOW).isEmpty()
                && workbench
                    .descendants()
                    .noneMatch(
                        child -> child.info().commandLine().orElse("").contains("--workbench")));
  }

  @Test
  @Order(7)
  void aClickSettlesADoubt() throws Exception {
    Path file =
        Files.writeString(
            home.resolve("counties.csv"),
            "Area\\Sex,Male,Female,Total\nDevon,x,x,6\nEngland,10,15,25\nKent,7,9,16\nYork,1,2,3\n");
    desk.menu(20, "Up", "Up", "Up", "Return");
    desk.awaitWindow("^Import");
    desk.type(file.toString(), 8);
    desk.await(
        "the imported model",
        () -> {
          if (desk.isActive("^Import")) {
            desk.keys("alt+d", "ctrl+a", "x");
            Thread.sleep(1500);
            desk.keys("alt+f");
            Thread.sleep(1000);
          }
          return Files.exists(desk.example("counties.lac"));
        });
    desk.awaitWindow("counties.lac - Lacuna");
    desk.ask(() -> Optional.of(new Point(630 + JITTER.nextInt(20), 145)));
    desk.awaitWindow("counties . Margins");
    desk.copied("If England is the total, 2 of 2");
    desk.click(800, 158, 1);
    desk.await(
        "the total in the model",
        () -> Files.readString(desk.example("counties.lac")).contains("total England of Area"));
    desk.await(
        "the second audit",
        () ->
            Files.readString(desk.example("counties.counties.margins.lacr"))
                .contains("total England"));
  }

  @Test
  @Order(8)
  void theFrame() throws Exception {
    desk.menu(20, "Up", "Up", "Up", "Return");
    desk.awaitWindow("^Import");
    desk.type(desk.example("clinic.csv").toString(), 8);
    desk.await(
        "the imported model",
        () -> {
          if (desk.isActive("^Import")) {
            desk.keys("alt+f");
          }
          return Files.exists(desk.example("clinic.lac"));
        });
    desk.awaitWindow("clinic.lac - Lacuna");
    desk.changing(
        ELEMENT,
        () -> {
          desk.keys("F1");
          return null;
        });
    desk.keys("ctrl+a");
    assertTrue(desk.copied("The workbench").contains("Editing"));
    desk.menu(20, "Up", "Return");
    assertTrue(workbench.waitFor(60, TimeUnit.SECONDS), "File > Exit did not end the workbench");
  }
}
