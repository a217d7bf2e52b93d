package org.lacuna.io.imports;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.io.input.InputFile;
import org.lacuna.model.ConeModel;
import org.lacuna.model.HilbertResult;
import org.lacuna.model.Model;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.OrbitElements;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.questions.HilbertAnalysis;

/** Other programs' files mean the cones that they do there, as their Hilbert bases show. */
class ImportsTest {
  private static Model model(String name, String text) {
    return Imports.read(
            InputFile.of(new SourceText(name, text.replace('|', '\n'))), Optional.empty())
        .orElseThrow()
        .model();
  }

  private static void assertBasis(String expected, Model model) {
    CompiledModel compiled = CompiledModel.of(model);
    HilbertResult result = HilbertAnalysis.basis(compiled, Settings.standard(), Progress.NONE);
    Set<IntVector> basis = new HashSet<>();
    try (OrbitElements elements = new OrbitElements(compiled, result, Progress.NONE)) {
      elements.forEach(HilbertAnalysis.listed(result), (orbit, element) -> basis.add(element));
    }
    assertEquals(
        Arrays.stream(expected.split(",")).map(IntVector::valueOf).collect(Collectors.toSet()),
        basis);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          amb_space 2|cone 2|1 0|1 2                                   => 1 0, 1 1, 1 2
          amb_space 2|cone_and_lattice 2|1 0|1 2                       => 1 0, 1 2
          amb_space 2 /* c */ cone transpose 2|1 1|0 2                 => 1 0, 1 1, 1 2
          amb_space auto|cone [[1/2, 0]; [1 2]]                        => 1 0, 1 1, 1 2
          amb_space 3|cone 2 sparse|1..2:1;|3:2;                       => 1 1 0, 0 0 1
          2|2|1 0|1 2|normalization                                    => 1 0, 1 2
          amb_space 2|polytope 2|0|1/2                                 => 0 1, 1 2
          amb_space 2|equations 1|2 -3                                 => 3 2
          amb_space 2|congruences 1|1 1 2                              => 2 0, 1 1, 0 2
          amb_space 2|signs|-1 1|grading|-1 1                          => -1 0, 0 1
          amb_space 2|saturation 1|2 2                                 => 1 1
          amb_space 2|cone 2|1 0|0 1|inequalities 1|1 -2               => 1 0, 2 1
          amb_space 2|cone 1|0 1|subspace 1|1 0                        => 0 1
          amb_space 3|inequalities 2|1 0 0|-1 2 0|grading|0 1 0        => 0 1 0, 1 1 0, 2 1 0
          """)
  void normaliz(String text, String expected) {
    assertBasis(expected, model("c.in", text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          c.ext => wedge|V-representation|begin|3 3 rational|1 0 0|0 1/2 0|0 1 2|end       => 1 0, 1 1, 1 2
          c.ine => * by lrs|begin|***** 3 integer|0 0 1|0 2 -1|1 0 0|end                   => 1 0, 1 1, 1 2
          c.txt => H-representation|nonnegative|linearity 1 1|begin|1 3 integer|0 2 -3|end => 3 2
          c.ine => begin|2 3 integer|0 1 0|0 1 2|end|hull                                  => 1 0, 1 1, 1 2
          c.ine => hull|begin|2 3 integer|0 1 0|0 1 2|end                                  => 1 0, 1 1, 1 2
          c.mod => 2|2 1|2|1 1|1 2                                                         => 1 0 1, 0 1 1
          """)
  void cddLrsAndGenmodel(String name, String text, String expected) {
    assertBasis(expected, model(name, text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          amb_space 1|cone 1|2                   => [normaliz]
          amb_space 1|cone 1|2|NoGradingDenom    => [normaliz, undivided-degrees]
          amb_space 1|monoid 2|3|5               => [normaliz, own-basis]
          amb_space 2|normal_toric_ideal 1|1 -1  => [normaliz, degrees-by-facets]
          """)
  void theModelHasTheFilesConventions(String text, String conventions) {
    assertEquals(conventions, ((ConeModel) model("c.in", text)).getConventions().toString());
  }
}
