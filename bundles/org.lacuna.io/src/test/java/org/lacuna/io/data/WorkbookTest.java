package org.lacuna.io.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.input.InputFile;
import org.lacuna.model.options.Choices;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.InputException;

class WorkbookTest {
  /** The styles from 1 on. Style 0 is General. */
  private static final List<String> FORMATS =
      List.of(
          "yyyy-mm-dd",
          "yyyy-mm-dd hh:mm",
          "0.00&quot; mg added&quot;",
          "0",
          "d mmm",
          "0&quot; cases&quot;");

  private final Tables tables = new Tables();

  /**
   * A cell is a text, a number with perhaps "~style", or "<" and its XML from the attributes on.
   * The first cell is B2.
   */
  private static String sheet(String rows, String before, String after) {
    StringBuilder xml = new StringBuilder("<worksheet>" + before + "<sheetData>");
    int line = 1;
    for (String row : rows.split("\\|")) {
      xml.append("<row r='").append(++line).append("'>");
      char column = 'A';
      for (String cell : row.split(",")) {
        String[] parts = (cell + "~0").split("~");
        String content =
            cell.startsWith("<")
                ? cell.substring(1)
                : parts[0].matches("[-0-9.]+")
                    ? "s='" + parts[1] + "'><v>" + parts[0] + "</v>"
                    : "t='inlineStr'><is><t>" + cell + "</t></is>";
        xml.append("<c r='")
            .append(++column)
            .append(line)
            .append("' ")
            .append(content)
            .append("</c>");
      }
      xml.append("</row>");
    }
    return xml + "</sheetData>" + after + "</worksheet>";
  }

  private static byte[] workbook(String properties, String... sheets) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder tabs = new StringBuilder();
    StringBuilder links =
        new StringBuilder(
            "<Relationship Id='s' Type='x/styles' Target='styles.xml'/><Relationship Id='t' Type='x/sharedStrings' Target='/xl/texts.xml'/>");
    for (int i = 0; i < sheets.length; i++) {
      tabs.append("<sheet name='S%d' r:id='i%d'/>".formatted(i + 1, i));
      links.append("<Relationship Id='i%d' Type='x/worksheet' Target='./%d.xml'/>".formatted(i, i));
      parts.put("xl/" + i + ".xml", sheets[i]);
    }
    StringBuilder codes = new StringBuilder();
    StringBuilder styles = new StringBuilder("<xf numFmtId='0'/>");
    for (int i = 0; i < FORMATS.size(); i++) {
      codes.append("<numFmt numFmtId='%d' formatCode='%s'/>".formatted(164 + i, FORMATS.get(i)));
      styles.append("<xf numFmtId='%d'><alignment/></xf>".formatted(164 + i));
    }
    parts.put(
        "_rels/.rels",
        "<r><Relationship Id='w' Type='x/officeDocument' Target='xl/book.xml'/></r>");
    parts.put(
        "xl/book.xml",
        "<workbook xmlns:r='r'>" + properties + "<sheets>" + tabs + "</sheets></workbook>");
    parts.put("xl/_rels/book.xml.rels", "<r>" + links + "</r>");
    parts.put(
        "xl/styles.xml",
        "<s><numFmts>"
            + codes
            + "</numFmts><cellXfs>"
            + styles
            + "<xf numFmtId='14'/></cellXfs></s>");
    parts.put(
        "xl/texts.xml",
        "<sst><si><r><t>to</t></r><r><t>_x000D_kyo</t></r><rPh><t>reading</t></rPh></si></sst>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private DataTable read(String rows, String ranges) throws IOException {
    String merged =
        ranges.isEmpty()
            ? ""
            : "<mergeCell ref='" + ranges.replace(" ", "'/><mergeCell ref='") + "'/>";
    return tables.read(workbook("", sheet(rows, "", "<mergeCells>" + merged + "</mergeCells>")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          A,n|45000~1,9|<s='1'><f>B3</f><v>45000</v>,1|45001~7,2 => `` => 2023-03-15 10|2023-03-16 2 => more than once
          A,n|45000.25~2,9|45000.75~2,1 => `` => 2023-03-15 06:00 9|2023-03-15 18:00 1 => ``
          A,n|45000.25~1,9|45000.75~1,1 => `` => 2023-03-15 10 => cell B4 shows '2023-03-15' as another value does
          A,n|45000~1,9|45000~5,1 => `` => 15 Mar 1|2023-03-15 9 => cell B4 shows '15 Mar' for a value that is
          A,n|0.25~3,9|0.5~3,1 => `` => 0.25 mg added 9|0.50 mg added 1 => ``
          A,n|<t='d'><v>2023-03-15</v>,9|<t='d' s='5'><v>2023-03-16T00:00:00Z</v>,1 => `` => 16 Mar 1|2023-03-15 9 => ``
          A,n|<t='b'><v>1</v>,7.0000000000000009|<t='s'><v>0</v>,3~6 => `` => TRUE 7|to kyo 3 => ``
          A,n|a,6.6~4|b,1 => `` => a 7|b 1 => cell C3 holds 6.6 and is read as it is shown, '7'
          A/B,x,y|a,9,<t='str'><f>""</f><v></v>|b,1,2 => `` => a x 9|a y 0|b x 1|b y 2 => 1 blank count
          A,B|a,x|,y|,y|b,x|hidden,y => B3:B5 B6:B7 => a x 1|a y 2|b x 1|b y 1 => ``
          A,B|a,x|none|b,x => B4:C4 => a x 1|b x 1|none none 1 => ``
          Title|A,B|,x,y|a,1,2|b,3,4 => B2:D2 B3:B4 C3:D3 => a x 1|a y 2|b x 3|b y 4 => passed over as a title
          A,C,B|,,x,y|a,c,1,2|,d,3,4 => B2:B3 C2:C3 D2:E2 B4:B5 => a c x 1|a c y 2|a d x 3|a d y 4 => ``
          A,B,n|a,x,1|,y,2|a Total,,3|b,x,4|,y,5|Total,,12 => B3:B4 B5:C5 B6:B7 B8:C8 => a x 1|a y 2|b x 4|b y 5 => 2 totals checked
          """)
  void aCellIsWhatItShows(String rows, String ranges, String cells, String note)
      throws IOException {
    assertEquals(cells, Tables.cells(read(rows, ranges)));
    tables.assertNoted(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          A,n|a,9|<t='e'><v>#REF!</v>,1 => `` => t:4:2: cell B4 shows the error #REF!
          A,n|a,9|b,<t='e'><v>#DIV/0!</v> => `` => t:4:3: cell C4 shows the error #DIV/0!
          A,B|a,x|a,x|b,<t='e'><v>#NAME?</v> => `` => t:5:3: cell C5 shows the error #NAME?
          A/B,x,<t='e'><v>#REF!</v>|a,1,2|b,3,4 => `` => t:2:4: cell D2 shows the error #REF!
          A,n|a,9|b,<><f>1+1</f> => `` => t:4:3: cell C4 has a formula with no saved value
          A,n|a,9|b => C3:C4 => t:4:3: cell C4 shares its count
          A,n|a,9|b,45000~1 => `` => t:4:1: the count '2023-03-15' under 'n' is not a number
          A,n|a,9|b,<><v>nine</v> => `` => t:1:1: this is no .xlsx file, or a damaged one
          """)
  void whatIsNoValueIsNamed(String rows, String ranges, String message) {
    String said = assertThrows(InputException.class, () -> read(rows, ranges)).getMessage();
    assertTrue(said.startsWith(message), said);
  }

  @Test
  void anErrorInAColumnThatIsLeftOutDoesNoHarm() throws IOException {
    tables.axes = "A";
    assertEquals("a 9|b 1", Tables.cells(read("A,share,n|a,0.9,9|b,<t='e'><v>#DIV/0!</v>,1", "")));
  }

  @Test
  void hiddenColumnsAndAnotherEpoch() throws IOException {
    String columns = "<cols><col min='4' max='9' hidden='1'/></cols>";
    DataTable table =
        tables.read(
            workbook("<workbookPr date1904='1'/>", sheet("A/B,x,y|0~1,1,2|1~1,3,4", columns, "")));
    assertEquals(
        "1904-01-01 x 1|1904-01-01 y 2|1904-01-02 x 3|1904-01-02 y 4", Tables.cells(table));
    tables.assertNoted("1 hidden column (D)");
  }

  @Test
  void sheetsAreChosenByName() throws IOException {
    byte[] bytes =
        workbook("", sheet("", "", ""), sheet("A,n|a,1", "", ""), sheet("A,n|b,2", "", ""));
    assertEquals("a 1", Tables.cells(tables.read(bytes)));
    tables.assertNoted("'S2' is read; if 'S3' is meant, add --sheet S3");
    tables.sheet = Optional.of("s3");
    assertEquals("b 2", Tables.cells(tables.read(bytes)));
    assertThrows(InputException.class, () -> tables.read(Arrays.copyOf(bytes, 200)));
  }

  @Test
  void mergedHeadingsSpanColumns() throws IOException {
    assertEquals(
        "D F 1 3|D F 2 4|D M 1 1|D M 2 2|P F 1 7|P F 2 8|P M 1 5|P M 2 6",
        Tables.cells(read("Arm,M,<>,F,<>|<>,1,2,1,2|D,1,2,3,4|P,5,6,7,8", "B2:B3 C2:D2 E2:F2")));
    assertEquals(
        "D No 2|D Yes 1|P No 6|P Yes 5",
        Tables.cells(
            read("Arm,Outcome,<>,Total|<>,Yes,No,<>|D,1,2,3|P,5,6,11", "B2:B3 C2:D2 E2:E3")));
  }

  @Test
  void scoresAreTheStoredNumbers() throws IOException {
    tables.scored = List.of("Dose");
    assertEquals("0.6 9|1.4 1|2 3", Tables.cells(read("Dose,n|0.6~4,9|1.4~4,1|2~3,3", "")));
    tables.assertNoted("");
  }

  @Test
  void weightsAreTheStoredNumbers() throws IOException {
    InputFile file =
        new InputFile(
            "t",
            new ByteArrayInputStream(workbook("", sheet("A,Years,n|a,0.6~4,9|b,1.4~4,1", "", ""))),
            0,
            InputFile.Reading.of(Choices.NONE, note -> {}, Progress.NONE));
    DataTable table =
        TableReader.read(
            file,
            new TableRequest(Choices.NONE.with(DataOptions.WEIGHTS, "Years")),
            Tables.said(tables.notes));
    assertEquals(
        Map.of(List.of("a"), new BigDecimal("0.6"), List.of("b"), new BigDecimal("1.4")),
        table.weights());
    tables.assertNoted("");
  }

  @Test
  void aFormulaThatAwaitsItsCalculationIsNamed() throws IOException {
    String sheet = sheet("A,n|a,9|b,<><f>2+5</f><v>0</v>", "", "");
    assertEquals("a 9|b 0", Tables.cells(tables.read(workbook("", sheet))));
    byte[] uncalculated = workbook("<calcPr fullCalcOnLoad='1'/>", sheet);
    assertTrue(
        assertThrows(InputException.class, () -> tables.read(uncalculated))
            .getMessage()
            .contains("cell C4 has a formula that has never been calculated"));
  }

  /** Newer Javas count each of these against a limit on entities. */
  @Test
  void anyNumberOfEscapedSignsIsRead() throws IOException {
    assertEquals(
        60_000,
        read("A,n|a" + "&lt;".repeat(60_000) + ",9|b" + "&lt;".repeat(60_000) + ",1", "")
                .levels()
                .get(0)
                .iterator()
                .next()
                .length()
            - 1);
  }
}
