package org.lacuna.io.workbook;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellFormatTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "|",
      quoteCharacter = '`',
      textBlock =
          """
          General | 7.0000000000000009 | 7 | 7
          General | -0.25 | -0.25 | -0.25
          General | 123456789012345678 | 123456789012345678 | 123456789012345678
          0.00" mg added" | 0.5 | 0.50 mg added | 0.5
          "Dose "0 | 3 | Dose 3 | 3
          General" mg" | 5 | 5 mg | 5
          0\\ \\d\\a\\y\\s | 3 | 3 days | 3
          0 | 6.5 | 7 | 7
          000 | 7 | 007 | 7
          000-0000 | 5551234 | 555-1234 | 5551234
          `#,##0` | 1234567 | 1,234,567 | 1234567
          `#,##0,"k"` | 1234567 | 1,235k | 1234567
          `#.##` | 0.5 | .5 | 0.5
          0.0% | 0.125 | 12.5% | 0.125
          0"%" | 3 | 3% | 3
          0.0E+00 | 12345 | 1.2E+04 | 12345
          `# ?/?` | 1.5 | 1 1/2 | 1.5
          ?/8 | 0.25 | 2/8 | 0.25
          `#,##0.00\\ [$€-407]` | 12.5 | 12.50 € | 12.5
          _(* #,##0_);_(* \\(#,##0\\);_(* "-"_);_(@_) | -1234 | (1,234) | -1234
          _(* #,##0_);_(* \\(#,##0\\);_(* "-"_);_(@_) | 0 | - | 0
          "yes";;"no" | 0 | no | 0
          "yes";;"no" | 1 | yes | 1
          [Red][=1]"male";[=2]"female";General | 2 | female | 2
          [=1]"male";[=2]"female";General | 9 | 9 | 9
          @ | 4 | 4 | 4
          yyyy\\-mm\\-dd\\ hh:mm | 45011.1 | 2023-03-26 02:24 |
          d-mmm-yy h:mm AM/PM | 45000.75 | 15-Mar-23 6:00 PM |
          [$-409]dddd\\,\\ mmmm\\ d;@ | 45000 | Wednesday, March 15 |
          DD.MM.YYYY | 45000.99 | 15.03.2023 |
          "Week of "d mmm | 45000 | Week of 15 Mar |
          yyyy"年"m"月"d"日" | 45000 | 2023年3月15日 |
          yyyy-mm-dd | 1 | 1900-01-01 |
          [h]:mm | 1.25 | 30:00 |
          h:mm:ss | 0.333333333333333 | 8:00:00 |
          mm:ss.0 | 0.000711805555555556 | 01:01.5 |
          """)
  void whatACellShows(String code, BigDecimal value, String text, String number) {
    CellFormat.Shown shown = new CellFormat(code).of(CellFormat.precise(value), false);
    assertEquals(text, shown.text().strip());
    assertEquals(Optional.ofNullable(number), shown.number().map(CellFormat::plain));
  }

  @Test
  void noFormatFailsToShowANumber() {
    Random random = new Random(1);
    List<String> parts =
        List.of(
            "0 # ? . , % / E+ ; \" \\ [h] [>1] [ ] yy m d h ss AM/PM General @ _ * 8 x".split(" "));
    for (int i = 0; i < 20_000; i++) {
      StringBuilder code = new StringBuilder();
      random
          .ints(1 + random.nextInt(7), 0, parts.size())
          .forEach(part -> code.append(parts.get(part)));
      BigDecimal value = BigDecimal.valueOf(random.nextInt(2001) - 1000, random.nextInt(9) - 4);
      CellFormat.Shown shown =
          assertDoesNotThrow(
              () -> new CellFormat(code.toString()).of(value, false), code::toString);
      shown
          .number()
          .ifPresent(
              number ->
                  assertTrue(
                      number.subtract(value).abs().doubleValue() <= 0.5, code + " " + value));
    }
  }
}
