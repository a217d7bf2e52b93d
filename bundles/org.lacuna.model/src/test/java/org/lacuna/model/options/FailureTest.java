package org.lacuna.model.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.model.analysis.EventLines;
import org.lacuna.model.analysis.Notice;

class FailureTest {
  private static final Failure ABSENT =
      Failure.of("the label 'add --absent; x' is odd")
          .at("folder/a.csv:3:1")
          .remedy(Phrase.of("mend it"))
          .remedy(Phrase.addEither(DataOptions.ABSENT, "zero", "impossible"));

  @Test
  void eachPlaceHasItsOwnWords() {
    String start = "the label 'add --absent; x' is odd; mend it, or ";
    assertEquals(
        "folder/a.csv:3:1: " + start + "add --absent zero or --absent impossible",
        ABSENT.worded(Wording.FLAGS));
    assertEquals(
        start + "add the setting absent zero or the setting absent impossible",
        ABSENT.withoutPlace(Wording.SETTINGS));
    assertEquals(
        "a.csv:3:1: " + start + "set 'Absent cells' to zero or to impossible",
        ABSENT.briefly(Wording.fields(any -> true)));
  }

  @Test
  void aPlaceIsNotAdvisedAnOptionThatItLacks() {
    assertEquals(
        "the label 'add --absent; x' is odd; mend it",
        ABSENT.withoutPlace(Wording.flags(any -> false)));
    Phrase hidden =
        Phrase.ofOtherCommand("ask 'margins' with ", DataOptions.HIDDEN.set())
            .orElse(Phrase.add(DataOptions.HIDDEN.set()))
            .orElse("import it");
    assertEquals("ask 'margins' with --hidden", hidden.worded(Wording.flags(any -> false)));
    assertEquals("fill in 'Hidden by'", hidden.worded(Wording.fields(any -> true)));
    assertEquals("import it", hidden.worded(Wording.fields(any -> false)));
  }

  @Test
  void theEnginesReliefsGetTheirOptions() {
    Failure limit =
        Failure.of(
            new LimitException(
                "too large", LimitException.Relief.PIECES, LimitException.Relief.LOWER_DEGREE));
    assertEquals(
        "too large; ask about the table's pieces, or give --max-degree",
        limit.worded(Wording.FLAGS));
    assertEquals(
        "too large; ask about the table's pieces, or give 'Greatest degree'",
        limit.worded(Wording.fields(any -> true)));
    assertEquals("too large; ask about the table's pieces", limit.worded(Wording.SETTINGS));
  }

  @Test
  void aFailureKeepsItsKindBetweenProcesses() {
    StringWriter line = new StringWriter();
    new EventLines(new PrintWriter(line)).failure(Notice.Kind.FAILED_CHECK, "a\tb\nc; d");
    List<Notice> heard = new ArrayList<>();
    assertTrue(EventLines.replay(line.toString().strip(), Progress.NONE, heard::add));
    assertEquals(List.of(new Notice(Notice.Kind.FAILED_CHECK, "a b c; d")), heard);
  }
}
