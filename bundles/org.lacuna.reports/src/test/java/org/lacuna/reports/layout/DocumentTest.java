package org.lacuna.reports.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lacuna.reports.drawing.Box;
import org.lacuna.reports.drawing.Picture;
import org.lacuna.reports.drawing.Point;
import org.lacuna.reports.drawing.TextLayer;

/** What a reader can do with a report on the screen. */
class DocumentTest {
  private static final Grid VALUES =
      Grid.listing(
              List.of("term", "value"),
              List.of(
                  List.of("a", "1,200"),
                  List.of("b", "-3.25"),
                  List.of("c", "–"),
                  List.of("d", "< 0.0015"),
                  List.of("e", "7/3"),
                  List.of("Total", "0.5")))
          .withTotals(1);

  private final Ruler ruler = new Ruler();

  @Test
  void theTextIsTheSameHoweverItIsWrapped() {
    String sentence =
        "The margins give away two of the eighteen cells, and both of those are zero.";
    Picture picture =
        new SectionPicture(new Report.Section("Cells", List.of(sentence), List.of(VALUES)));
    for (int width : List.of(150, 300, 2000)) {
      TextLayer layer = ruler.layer(picture, width);
      assertTrue(
          layer.text().startsWith("Cells\n" + sentence + "\nterm\tvalue\na\t1,200\nb\t-3.25\n"),
          layer.text());
      assertEquals(List.of(0, 6 + sentence.indexOf("cells")), layer.find("CELLS"));
      assertEquals(List.of(), layer.find(".*"));
    }
  }

  @Test
  void aClickBeforeEachLetterFindsIt() {
    TextLayer layer =
        ruler.layer(
            new SectionPicture(
                new Report.Section("Cells", List.of("Some words to wrap"), List.of(VALUES))),
            120);
    int tried = 0;
    for (int offset = 0; offset < layer.text().length(); offset++) {
      if (!Character.isWhitespace(layer.text().charAt(offset))) {
        Box box = layer.boxes(offset, offset + 1, 0, 1000, ruler).get(0);
        assertEquals(offset, layer.offsetAt(new Point(box.x() + 2, box.y() + 8), ruler));
        tried++;
      }
    }
    assertTrue(tried > 50);
  }

  @Test
  void numbersStandOnTheirDecimalPoints() {
    TextLayer layer = ruler.layer(new SectionPicture(Report.Section.of("", List.of(VALUES))), 800);
    Box whole = ruler.boxOf(layer, "1,200");
    for (String fraction : List.of(".25", ".0015", "/3", ".5")) {
      assertEquals(whole.x() + whole.width(), ruler.boxOf(layer, fraction).x(), fraction);
    }
  }

  @Test
  void clicksSortUpThenDownThenBackAndLeaveTheTotalsLast() {
    GridPicture table = new GridPicture(VALUES, new Spotlight(), (row, column) -> false);
    for (String order : List.of("bdeacTotal", "aedbcTotal", "abcdeTotal")) {
      table.sortBy(1);
      assertEquals(
          order,
          table.sorted().cells().stream().map(row -> row.get(0)).collect(Collectors.joining()));
    }
  }

  @Test
  void numbersBeyondADoubleKeepTheirOrder() {
    List<String> column =
        List.of("infinity", "9007199254740993", "9007199254740992", "1.2e-400", "3e-401");
    assertEquals(
        List.of(4, 3, 2, 1, 0),
        IntStream.range(0, 5).boxed().sorted(ShownNumber.order(column, false)).toList());
  }

  private static SideBySide.Side side(String holes, String size) {
    return new SideBySide.Side(
        "S",
        new Report(
            "Not normal.",
            List.of(new Report.Fact("Holes", holes), new Report.Fact("Dimension", "42")),
            List.of(
                Report.Section.of(
                    "Orbits",
                    List.of(
                        Grid.listing(
                            List.of("orbit", "size"),
                            List.of(List.of("first", "72"), List.of("second", size)))))),
            List.of()),
        "table 2x2");
  }

  private List<String> marked(Picture picture, String... words) {
    ruler.filled.clear();
    picture.draw(ruler, new Point(1000, 600));
    TextLayer layer = ruler.layer(picture, 1000);
    return Arrays.stream(words)
        .filter(
            word -> {
              Box text = ruler.boxOf(layer, word);
              return ruler.filled.entrySet().stream()
                  .anyMatch(
                      box ->
                          box.getValue().equals(ruler.marker())
                              && box.getKey().contains(new Point(text.x() + 5, text.y() + 8)));
            })
        .toList();
  }

  @Test
  void aComparisonMarksWhatDiffersAndNothingElse() {
    assertEquals(
        List.of("one", "two", "111", "333"),
        marked(
            new SideBySide(side("one", "111"), side("two", "333")),
            "Not normal",
            "one",
            "two",
            "42",
            "72",
            "second",
            "111",
            "333",
            "table"));
    assertEquals(
        List.of(), marked(new SideBySide(side("one", "111"), side("one", "111")), "one", "111"));
  }
}
