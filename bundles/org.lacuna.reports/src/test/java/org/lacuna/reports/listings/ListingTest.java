package org.lacuna.reports.listings;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lacuna.engine.Resources;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.Progress;
import org.lacuna.language.Language;
import org.lacuna.model.analysis.Answer;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.analysis.RunContext;
import org.lacuna.model.analysis.Settings;
import org.lacuna.model.catalog.Question;
import org.lacuna.model.files.SourceText;
import org.lacuna.model.options.Choices;
import org.lacuna.reports.layout.Listing;
import org.lacuna.reports.layout.OrbitFilter;
import org.lacuna.reports.results.Presentations;

class ListingTest {
  private static final Language LANGUAGE = new Language();

  private static Answer answer(Question question, String model) {
    return question.ask(
        CompiledModel.of(LANGUAGE.models(new SourceText("m", model)).get(0)),
        new RunContext(Settings.standard(), Choices.NONE, Progress.NONE));
  }

  private static Listing listing(Answer answer) {
    return Presentations.of(answer.result()).listing(answer).orElseThrow();
  }

  /** The twin is the same question without symmetry, where each facet is an orbit. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "table 3x3x2",
        "semigraphoid 4",
        "cuts complete 5",
        "table 3x3 { zeros (1, 1) }",
        "cone { generators (1, 0, 0), (0, 1, 0), (0, 1, 0), (0, 0, 1), (0, 0, -1) symmetry auto }",
        "cone { generators (2, 0, 1), (0, 2, 1), (0, 0, 1) symmetry auto }"
      })
  void theMembersOfTheOrbitsAreAllFacets(String model) {
    Answer answer = answer(Question.FACETS, model);
    List<IntVector> generators = answer.compiled().columns();
    Listing orbits = listing(answer);
    Set<IntVector> listed = new HashSet<>();
    for (Listing.Entry orbit : orbits.entries()) {
      List<IntVector> members = orbits.members(orbit, BigInteger.ZERO, 1000, Progress.NONE);
      assertEquals(orbit.size().intValue(), members.size());
      members.forEach(form -> listed.add(form.valuesOf(generators).primitive()));
    }
    Listing plain =
        listing(
            Question.FACETS.ask(
                answer.compiled(),
                new RunContext(
                    new Settings(Resources.local(1), false), Choices.NONE, Progress.NONE)));
    assertEquals(
        plain.entries().stream()
            .map(facet -> facet.representative().valuesOf(generators).primitive())
            .collect(Collectors.toSet()),
        listed);
  }

  @Test
  void aSupermodularFunctionVanishesOnSingleVariables() {
    Listing facets = listing(answer(Question.FACETS, "semigraphoid { variables a, b }"));
    assertEquals("{a b} ≥ 0", facets.line(facets.entries().get(0), IntVector.of(5, 6, 8, 11)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | [1, 2]",
        "holes | [2]",
        "deg>1 size=4,320 | [2]",
        "stab 1440 | [1]",
        "6x4x3 | [2]",
        "denom<2 hole | []",
        "teapot 3 | []"
      })
  void aFilterComparesColumnsAndFindsWords(String filter, String numbers) {
    Listing basis = listing(answer(Question.HILBERT, "table 6x4x3"));
    assertEquals(
        numbers,
        basis.entries().stream()
            .filter(new OrbitFilter(filter, basis.allColumns()))
            .map(Listing.Entry::number)
            .toList()
            .toString());
  }
}
