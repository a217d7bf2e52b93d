package org.lacuna.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Point;
import java.awt.Rectangle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * One sitting with results and a data file, with real keys and clicks. Each test goes on where the
 * one before has ended.
 */
@EnabledIfSystemProperty(named = "lacuna.long", matches = "true")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WorkingInResultsTest {
  /** The ground of the words that Ctrl+F has selected. */
  private static final int FOUND = 0xFFCCA5;

  private static final int ERROR_MARK = 0xFD3198;
  private static final Rectangle EDITOR = new Rectangle(262, 116, 1150, 720);

  @TempDir static Path home;
  private static Desk desk;

  @BeforeAll
  static void open() throws Exception {
    desk = new Desk(home);
    desk.start("lacuna/lacuna");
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

  /** Finds some words with Ctrl+F, and returns a place within their first letter. */
  private static Point find(String words) throws Exception {
    desk.changing(
        EDITOR,
        () -> {
          desk.keys("ctrl+f");
          return null;
        });
    desk.type(words, 8);
    Thread.sleep(500);
    desk.await("'" + words + "'", () -> desk.pixel(FOUND, EDITOR).isPresent());
    Point corner = desk.pixel(FOUND, EDITOR).orElseThrow();
    return new Point(corner.x + 2, corner.y + 8);
  }

  /** Opens a button's menu by its key, and chooses an entry with some more. */
  private static void choose(String button, String... keys) throws Exception {
    desk.changing(
        EDITOR,
        () -> {
          desk.keys(button);
          return null;
        });
    Thread.sleep(500);
    desk.keys(keys);
  }

  private static void retype(String text) throws Exception {
    desk.open("paper.lac");
    desk.keys("ctrl+a", "BackSpace");
    desk.type(text, 8);
  }

  private static void awaitText(String file, String part) throws Exception {
    desk.await(
        "'" + part + "' in " + file,
        () ->
            Files.exists(desk.example(file))
                && Files.readString(desk.example(file)).contains(part));
  }

  /** Selects the builder's last model, and copies it. */
  private static String lastRow() throws Exception {
    desk.click(1300, 240, 1);
    desk.keys("End", "ctrl+c");
    Thread.sleep(300);
    return desk.clipboard();
  }

  /** The file has a model a moment before the builder shows it. */
  private static void awaitRow(String label) throws Exception {
    awaitText("clinic-models.lac", "formula " + label);
    desk.await("the row of " + label, () -> lastRow().contains(label));
  }

  @Test
  @Order(1)
  void aResultIsADocument() throws Exception {
    desk.menu(140, "Up", "Up", "Return");
    desk.awaitWindow("^Survey of Cut Monoids(?! - )");
    desk.keys("Return");
    desk.awaitWindow("Survey of Cut Monoids - Lacuna");
    desk.copied("Examined");

    Point fact = find("Examined");
    desk.run(
        ("xdotool mousemove %d %d mousedown 1 sleep 0.2 mousemove_relative 100 0 sleep 0.2 mousemove_relative 200 0 sleep 0.2 mouseup 1")
            .formatted(fact.x, fact.y)
            .split(" "));
    assertEquals("Examined\t112", desk.copied("Examined\t"));

    Point heading = find("graph6");
    desk.click(heading.x, heading.y, 1);
    desk.keys("ctrl+a");
    List<String> graphs =
        desk.copied("graph6\t")
            .lines()
            .filter(line -> line.startsWith("E~"))
            .map(line -> line.substring(0, 4))
            .toList();
    assertEquals(9, graphs.size());
    assertEquals(graphs.stream().sorted(String.CASE_INSENSITIVE_ORDER).toList(), graphs);

    Point row = find("E~~w");
    desk.click(row.x, row.y, 1);
    desk.awaitWindow("E~~w . Normality Test");
    desk.copied("on 6 vertices, is not normal");
  }

  @Test
  @Order(2)
  void aFormulaIsCopiedAlone() throws Exception {
    retype("monoid Gap { generators (1, 0), (1, 1), (1, 3) }");
    desk.menu(100, "Down", "Down", "Down", "Down", "Down", "Down", "Down", "Down", "Return");
    desk.awaitWindow("Gap . Hilbert Series");
    desk.copied("The series");
    Point formula = find("1 + 2 t");
    for (Map.Entry<String, String> copy :
        Map.of("l", "\\frac{1 + 2\\,t}{(1 - t)^{2}}", "a", "(1 + 2*t)/(1 - t)^2").entrySet()) {
      desk.run(
          "xdotool",
          "mousemove",
          Integer.toString(formula.x),
          Integer.toString(formula.y),
          "click",
          "3",
          "sleep",
          "1");
      desk.keys("Down", "Down", "Right", copy.getKey());
      desk.await(copy.getValue(), () -> desk.clipboard().equals(copy.getValue()));
    }
  }

  @Test
  @Order(3)
  void theEditorKnowsTheColumnsOfAFile() throws Exception {
    retype("table T { data \"clinic.csv\" formula ~ Warrd }");
    desk.await(
        "the mark", () -> desk.pixel(ERROR_MARK, new Rectangle(1415, 116, 25, 60)).isPresent());
    Thread.sleep(1500);
    desk.keys("ctrl+1");
    Thread.sleep(2000);
    desk.keys("Return");
    desk.type(" + Tr", 30);
    desk.keys("ctrl+space");
    Thread.sleep(2000);
    desk.keys("Return");
    desk.await(
        "the completed formula",
        () -> {
          desk.keys("ctrl+s");
          return Files.readString(desk.example("paper.lac")).contains("~ Ward + Treatment }");
        });
  }

  @Test
  @Order(4)
  void aFamilyIsSurveyed() throws Exception {
    retype("survey S { members m in 4..6: Claw(3, m) }");
    desk.keys("ctrl+s");
    desk.menu(100, "Up", "Up", "Return");
    desk.awaitWindow("S . Survey");
    desk.copied("2 are normal and 1 is not");
    desk.click(700, 646, 1);
    desk.type("not\n", 30);
    desk.await(
        "the one row",
        () -> {
          desk.keys("Home", "ctrl+c");
          return desk.clipboard().matches("(?s)row\tmember[^\n]*\n3\tClaw\\(3, 6\\)\tno\\s*");
        });
    desk.keys("Return");
    desk.awaitWindow("Claw.3, 6. . Normality Test");
    desk.open("paper.lac");
    desk.keys("ctrl+End");
    desk.keys(Collections.nCopies("aw(3, m) }".length(), "Left").toArray(String[]::new));
    desk.keys("F3");
    desk.awaitWindow("library.lac");
  }

  @Test
  @Order(5)
  void dataCanBeLookedAt() throws Exception {
    desk.open("clinic.csv");
    desk.await(
        "the counts",
        () -> {
          desk.click(1200, 700, 1);
          desk.keys("ctrl+c");
          return desk.clipboard().contains("North\tDrug\t14\t6\t0\t20");
        });
    choose("alt+l", "m");
    desk.awaitWindow("^Merge Levels");
    desk.keys("End", "Tab", "Home", "Down", "space", "Down", "space", "alt+n");
    desk.type("Other\n", 30);
    awaitText("clinic-models.lac", "merge \"Outcome: Other = Same + Worse\"");
    desk.awaitWindow("clinic.csv - Lacuna");
    desk.click(1200, 700, 1);
    desk.copied("North\tPlacebo\t5\t12\t17");
    choose("alt+n", "Home", "Return");
    desk.click(1200, 700, 1);
    desk.copied("Placebo\t5\t1\t2\t12\t7\t4\t31");
    desk.keys("ctrl+z");
    desk.copied("Outcome: Worse");
    desk.keys("alt+o");
    desk.click(1400, 800, 1);
    desk.copied("shaded by the Pearson residuals of the main effects alone");
  }

  @Test
  @Order(6)
  void theBuilderIsAPlaceToStay() throws Exception {
    desk.keys("alt+m");
    awaitText("clinic-models.lac", "formula M1 ~ Ward + Treatment + Outcome");
    Thread.sleep(1000);
    desk.keys("alt+t");
    desk.await(
        "the test",
        () -> {
          desk.click(1400, 800, 1);
          desk.keys("ctrl+c");
          return desk.clipboard().contains("exact p");
        });
    assertTrue(desk.isActive("clinic.csv - Lacuna"));

    desk.keys("alt+c", "alt+b");
    awaitRow("BIC1");
    desk.keys("End", "Delete");
    desk.await(
        "its removal", () -> !Files.readString(desk.example("clinic-models.lac")).contains("BIC1"));
    desk.await("its row's end", () -> !lastRow().contains("BIC1"));
    desk.keys("ctrl+z");
    awaitRow("BIC1");

    desk.keys("alt+v");
    desk.awaitWindow("^Report");
    desk.keys("Home", "space", "alt+h", "Return");
    desk.awaitWindow("^Export");
    desk.keys("ctrl+a");
    desk.type("report.html\n", 30);
    awaitText("report.html", "clinic_M1 · Test the Fit");
    assertFalse(Files.readString(desk.example("report.html")).contains("65 cases in"));
    desk.awaitWindow("clinic.csv - Lacuna");

    desk.keys("alt+p", "End");
    desk.await(
        "the response",
        () -> {
          desk.keys("alt+m");
          return Files.readString(desk.example("clinic-models.lac")).contains("response Outcome");
        });
    desk.keys("alt+i");
    desk.menu(20, "Up", "Up", "Return");
    desk.await("the window's end", () -> !desk.isActive("Lacuna"));
    desk.awaitWindow("clinic.csv - Lacuna");
    desk.await(
        "the same answer",
        () -> {
          desk.click(1400, 800, 1);
          desk.keys("ctrl+c");
          return desk.clipboard().contains("the log odds of Outcome");
        });
  }

  @Test
  @Order(7)
  void aTableIsProtectedByClicks() throws Exception {
    Files.writeString(
        desk.example("wards.csv"),
        "Ward,Age,count\nAsh,young,1\nAsh,old,140\nElm,young,120\nElm,old,2\nOak,young,80\nOak,old,70\n");
    desk.click(120, 160, 1);
    desk.keys("F5");
    desk.open("wards.csv");
    desk.await(
        "the audit",
        () -> {
          desk.click(952, 172, 1);
          return audit().contains("is not safe: 2 hidden counts");
        });
    desk.click(736, 450, 1);
    desk.await("the hidden 140", () -> audit().contains("(140)"));
    desk.click(692, 470, 1);
    desk.await("the hidden 120", () -> audit().contains("(120)"));
    assertTrue(audit().contains("is safe to publish with 4 of its 12 figures hidden"));
    desk.click(826, 205, 1);
    desk.awaitWindow("^Export");
    desk.keys("ctrl+a");
    desk.type("public.csv\n", 30);
    awaitText("public.csv", "Ash,old,x");
  }

  private static String audit() throws Exception {
    desk.click(1400, 800, 1);
    desk.keys("ctrl+c");
    Thread.sleep(300);
    return desk.clipboard();
  }
}
