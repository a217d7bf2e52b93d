package org.lacuna.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.RunContext;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.Choices;
import org.lacuna.model.questions.BackwardSearch;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.reports.layout.Pivot;
import org.lacuna.reports.layout.Report;
import org.lacuna.reports.pictures.MosaicPlot;

/** Merged and cut levels, pivots and mosaics, beside what R makes of the same cases. */
class LookingAtDataTest {
  @TempDir Path folder;
  private String file;

  @BeforeEach
  void writeCases() throws IOException {
    Random random = new Random(11);
    StringBuilder cases = new StringBuilder("Age,Ward,Outcome\n");
    for (int i = 0; i < 400; i++) {
      cases
          .append((30 + random.nextInt(100)) / 2.0)
          .append(',')
          .append("NSE".charAt(random.nextInt(3)))
          .append(',')
          .append(List.of("Better", "Same", "Worse").get(random.nextInt(2 + i % 2)))
          .append('\n');
    }
    file = Files.writeString(folder.resolve("cases.csv"), cases).toString();
  }

  private CompiledModel recoded() {
    Lacuna run =
        Lacuna.run(
            "convert",
            file,
            "--keep",
            ".",
            "--order",
            "sorted",
            "--cut",
            "Age = 30, 50.5",
            "--merge",
            "Outcome: Not better = Same + Worse");
    assertEquals(0, run.status(), run.err());
    return CompiledModel.of(
        Lacuna.LANGUAGE.models(new SourceText("m", run.out())).get(0), Progress.NONE);
  }

  /** The numbers that R prints, with that table in t. */
  private List<Double> inR(String value) throws Exception {
    String script =
        "d <- read.csv('cases.csv'); d$Age <- cut(d$Age, c(-Inf, 30, 50.5, Inf), right = FALSE); d$Outcome <- d$Outcome != 'Better'; t <- table(d); cat("
            + value
            + ")";
    return Arrays.stream(Lacuna.peer(folder, "Rscript", "-e", script).split("\\s+"))
        .map(Double::valueOf)
        .toList();
  }

  private static void assertClose(List<Double> expected, List<Double> found, double error) {
    assertArrayEquals(
        expected.stream().mapToDouble(x -> x).toArray(),
        found.stream().mapToDouble(x -> x).toArray(),
        error);
  }

  @Test
  void classesAndMergedLevelsCountAsInR() throws Exception {
    TableTerms table = recoded().terms().table();
    assertEquals(List.of("<30", "30 to <50.5", "≥50.5"), table.shape().axes().get(0).levels());
    assertEquals(List.of("Better", "Not better"), table.shape().axes().get(2).levels());
    assertEquals(
        inR("aperm(t)"),
        table.observed().orElseThrow().entries().stream().map(BigInteger::doubleValue).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "COUNTS | addmargins(m)",
        "OF_ROW | 100 * addmargins(prop.table(addmargins(m, 1), 1), 2)",
        "OF_COLUMN | 100 * addmargins(prop.table(addmargins(m, 2), 2), 1)",
        "OF_ALL | 100 * addmargins(prop.table(m))"
      })
  void aPivotHasRsTotalsAndPercentages(Pivot.Measure measure, String value) throws Exception {
    Report.Section section =
        new Pivot(List.of(2), List.of(0), measure).section(recoded().terms().table());
    assertEquals(List.of("Summed over Ward."), section.lines());
    assertClose(
        inR("{ m <- margin.table(t, c(3, 1)); aperm(" + value + ") }"),
        section.grids().get(0).cells().stream()
            .limit(3)
            .flatMap(row -> row.subList(1, 5).stream())
            .map(Double::valueOf)
            .toList(),
        0.0501);
  }

  @Test
  void aMosaicIsShadedByTheResidualsOfItsMargin() throws Exception {
    TableTerms table = recoded().terms().table();
    try (Run run = new Run(1, Progress.NONE)) {
      MosaicPlot plot =
          MosaicPlot.of(
              table, BackwardSearch.Fitted.of(table, run).figures().fitted(), List.of(2, 0));
      assertClose(
          inR("chisq.test(margin.table(t, c(1, 3)))$residuals"),
          IntStream.range(0, 6).mapToObj(plot::residual).toList(),
          1e-5);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--cut | Age = 50, 30 | do not rise",
        "--cut | Age | no list of numbers",
        "--cut | Ward = 3 | cannot be cut into classes",
        "--cut | Aeg = 3 | which is no axis",
        "--merge | Outcome: Bad = Same + Wrose | which is no level",
        "--merge | Outcome: Better = Same + Worse | which is another level",
        "--merge | Same + Worse | no sum of levels"
      })
  void aBadRecodingIsRefusedWithItsCause(String flag, String value, String cause) {
    Lacuna run = Lacuna.run("fit", file, "--keep", ".", flag, value);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(cause), run.err());
  }

  @Test
  void aFitNamesItsCellsAndLeadsToQuestionsAboutTheData() {
    Answer fit =
        Question.FIT.ask(
            recoded(), new RunContext(Settings.standard(), Choices.NONE, Progress.NONE));
    assertEquals(
        Set.of(Question.About.DATA),
        Question.after(fit).stream().map(Question::about).collect(Collectors.toSet()));
    String page =
        Lacuna.run("fit", file, "--keep", ".", "--axes", "Ward Outcome", "--order", "sorted").out();
    assertTrue(page.contains("Outcome: Worse") && !page.contains("OutcomeWorse"), page);
  }
}
