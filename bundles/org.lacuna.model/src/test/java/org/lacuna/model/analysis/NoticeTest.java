package org.lacuna.model.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacuna.engine.foundations.run.Progress;

class NoticeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a.csv:3:1: note: two cells are 0; if they cannot occur, add --absent impossible | two cells are 0; if they cannot occur, set 'Absent cells' to impossible",
        "it needs more; allow more with --memory, or choose a smaller model | it needs more; allow more under 'Memory', or choose a smaller model",
        "--memory 3 is too little; leave out --memory or --json | 'Memory' 3 is too little; clear 'Memory' or the command's --json",
        "<stdin>:1:1: the label 'add --absent; x' is odd; mend it | the label 'add --absent; x' is odd; mend it",
        "odd; add --absent zero or --absent impossible | odd; set 'Absent cells' to zero or to impossible",
        "interrupted | interrupted"
      })
  void aRemedyNamesTheFieldsOfAForm(String message, String worded) {
    assertEquals(
        worded,
        Notice.of(Notice.Kind.NOTE, message)
            .inFields(Map.of("--absent", "Absent cells", "--memory", "Memory")));
  }

  @Test
  void aFailureKeepsItsKindBetweenProcesses() {
    StringWriter line = new StringWriter();
    new EventLines(new PrintWriter(line)).failure(Notice.Kind.FAILED_CHECK, "f:1:2: a\tb\nc; d");
    List<Notice> heard = new ArrayList<>();
    assertTrue(EventLines.replay(line.toString().strip(), Progress.NONE, heard::add));
    assertEquals(List.of(new Notice(Notice.Kind.FAILED_CHECK, "f:1:2", "a b c", "d")), heard);
  }
}
