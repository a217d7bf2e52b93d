package org.lacuna.io.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacuna.engine.foundations.run.CancelledException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.input.InputFile;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.DataOptions;
import org.lacuna.model.options.InputException;

/** Long lists of cases, which are streamed, and cells that have no row. */
class CasesTest {
  private final Tables tables = new Tables();

  private static String cases(Random random, String separator) {
    List<String> wards = List.of("North", "north", "\"South\"", "", "\"East\nEnd\"", " West ");
    StringBuilder text = new StringBuilder(separator.equals(" ") ? "" : "A title\n");
    text.append("id,Ward,Age,Outcome\n");
    for (int i = 1; i <= 30_000; i++) {
      String ward =
          separator.equals(" ")
              ? wards.get(random.nextInt(3))
              : wards.get(random.nextInt(wards.size()));
      text.append(
          i
              + ","
              + (i > 20_000 && i % 7 == 0 ? "Süd" : ward)
              + ","
              + random.nextInt(90)
              + ","
              + (random.nextBoolean() ? "well" : "ill")
              + "\n");
      if (i % 9000 == 0) {
        text.append(i == 18_000 ? "id,Ward,Age,Outcome\n" : "\n");
      }
    }
    return (text + (separator.equals(" ") ? "" : "Source: made up")).replace(",", separator);
  }

  @ParameterizedTest
  @CsvSource({
    "',', UTF-8, LF, AUTO",
    ";, windows-1252, CRLF, AUTO",
    "'\t', UTF-16, CRLF, REPEAT",
    "',', UTF-8, CR, MISSING",
    "' ', UTF-8, LF, AUTO"
  })
  void streamingAgreesWithReadingWhole(
      String separator, String encoding, String ending, DataOptions.Blanks blanks) {
    String text = cases(new Random(1), separator);
    Tables whole = new Tables();
    for (Tables each : List.of(tables, whole)) {
      each.axes = "Outcome Ward";
      each.blanks = blanks;
    }
    DataTable expected = whole.read(InputFile.of(new SourceText("t", text)));
    AtomicLong pulses = new AtomicLong();
    tables.progress = Progress.until(() -> pulses.incrementAndGet() < 0);
    String breaks = ending.replace("CR", "\r").replace("LF", "\n");
    DataTable streamed =
        tables.read(text.replace("\n", breaks).getBytes(Charset.forName(encoding)));
    assertTrue(pulses.get() > 5, "the file was not streamed");
    assertEquals(
        List.of(expected.axes(), expected.levels().toString(), expected.counts()),
        List.of(streamed.axes(), streamed.levels().toString(), streamed.counts()));
    assertEquals(
        encoding.startsWith("windows"),
        tables.notes.removeIf(note -> note.contains("guessed to be windows-1252")));
    for (Tables each : List.of(tables, whole)) {
      each.notes.removeIf(note -> note.contains("passed over"));
    }
    assertEquals(whole.notes, tables.notes);
  }

  private static InputStream repeated(String header, String rows, int times, String last) {
    byte[] block = rows.repeat(1000).getBytes(StandardCharsets.UTF_8);
    List<InputStream> parts =
        new ArrayList<>(List.of(new ByteArrayInputStream(header.getBytes(StandardCharsets.UTF_8))));
    for (int i = 0; i < times / 1000; i++) {
      parts.add(new ByteArrayInputStream(block));
    }
    parts.add(new ByteArrayInputStream(last.getBytes(StandardCharsets.UTF_8)));
    return new SequenceInputStream(Collections.enumeration(parts));
  }

  @Test
  void theLimitOfAFileDoesNotApply() {
    String row = "a rather long label for a level,".repeat(2) + "x\n";
    DataTable table = tables.read(repeated("A,B,C\n", row, 1_100_000, "b,b,y"));
    assertEquals(
        Set.of(BigInteger.valueOf(1_100_000), BigInteger.ONE), Set.copyOf(table.counts().values()));
  }

  @ParameterizedTest
  @CsvSource({
    "'a,x,extra', this row has 3 cells",
    "'a,\"x', a quotation in this row is not closed",
    "'a,#REF!', column 2 shows the error"
  })
  void aLateFaultHasItsLine(String last, String message) {
    InputException failure =
        assertThrows(
            InputException.class, () -> tables.read(repeated("A,B\n", "a,x\n", 200_000, last)));
    assertTrue(failure.getMessage().startsWith("t:200002:1: " + message), failure.getMessage());
  }

  @Test
  void readingCanBeCancelled() {
    tables.progress = Progress.until(() -> true);
    assertThrows(
        CancelledException.class, () -> tables.read(repeated("A,B\n", "a,x\n", 200_000, "")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          A,B,n|a,y,1|b,x,2|b,y,0 => AUTO => a y 1|b x 2|b y 0 => 1 of the 4 cells has no row, and is taken as 0
          A,B,n|a,y,1|b,x,2|b,y,0 => ZERO => a y 1|b x 2|b y 0 => ''
          A,B,n|a,x,NA|a,y,1|b,x,2|b,y, => ZERO => a x 0|a y 1|b x 2|b y 0 => ''
          A,B,n|a,x,NA|a,y,1|b,x,0 => IMPOSSIBLE => a y 1|b x 0 => 2 of the 4 cells have no count
          A/B,x,y|a,NA,1|b,2, => IMPOSSIBLE => a y 1|b x 2 => 2 of the 4 cells have no count
          A,B|a,y|b,x|b,x => AUTO => a y 1|b x 2 => ''
          """)
  void absentCells(String text, DataOptions.Absent absent, String cells, String note) {
    tables.absent = absent;
    assertEquals(
        cells, Tables.cells(tables.read(text.replace('|', '\n').getBytes(StandardCharsets.UTF_8))));
    tables.assertNoted(note);
  }
}
