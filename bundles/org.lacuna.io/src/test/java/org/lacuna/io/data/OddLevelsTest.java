package org.lacuna.io.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacuna.model.options.InputException;

/** Tables that have one reading by their shape, and probably another meaning. */
class OddLevelsTest {
  private final Tables tables = new Tables();

  private DataTable read(String rows) {
    return tables.read(rows.replace('|', '\n').getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          Arm,Yes,No,% yes|A,4,16,20|B,11,9,55          => under '% yes' are taken as counts
          Arm,Yes,No,Yes (percent)|A,4,16,20|B,11,9,55  => are taken as counts
          Arm,5%,10 %|A,4,16|B,11,9                     => ``
          Arm,Yes,No|a,3,4|b,5,9|Both arms,8,13         => 'Both arms' is kept as a level
          Arm,Yes,No,Either|a,3,4,7|b,5,9,14            => 'Either' is kept as a level
          Arm,Yes,No|a,3,4|b,5,9|c,8,14                 => ``
          Arm,Yes,No|a,1,0|b,0,1|c,1,1                  => ``
          A,x|a,1900-01-03|b,1900-01-05|a,1900-01-05    => a small number looks
          A,x|a,1900-01-03|b,1950-01-05|a,1950-01-05    => ``
          """)
  void areWarnedOf(String rows, String warning) {
    read(rows);
    tables.assertNoted(warning);
  }

  @Test
  void aColumnOfGroupSizesIsNotTakenAsTheCounts() {
    InputException refusal =
        assertThrows(InputException.class, () -> read("Arm,Yes,No,N|a,3,4,7|b,5,9,14"));
    assertTrue(
        refusal.getMessage().contains("'N' is the sum of 'Yes', 'No'"), refusal.getMessage());
    assertEquals("1 1 2|1 2 3|2 1 3|2 2 4", Tables.cells(read("A,B,n|1,1,2|1,2,3|2,1,3|2,2,4")));
  }

  @Test
  void headingsSpanColumns() {
    assertEquals(
        "D Female No 4|D Female Yes 3|D Male No 2|D Male Yes 1",
        Tables.cells(read("Arm,Male,,Female,,Total|,Yes,No,Yes,No,|D,1,2,3,4,10")));
    DataTable named = read("Arm,Outcome,,Total|,Yes,No,|D,1,2,3|P,5,6,11");
    assertEquals(List.of("Arm", "Outcome"), named.axes());
    assertEquals("D No 2|D Yes 1|P No 6|P Yes 5", Tables.cells(named));
  }
}
