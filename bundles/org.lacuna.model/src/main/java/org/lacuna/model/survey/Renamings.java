package org.lacuna.model.survey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.lacuna.engine.cones.cone.CoordinateMaps;
import org.lacuna.engine.foundations.arith.IntVector;
import org.lacuna.engine.foundations.run.LimitException;
import org.lacuna.engine.foundations.run.Run;
import org.lacuna.model.ConeModel;
import org.lacuna.model.Model;
import org.lacuna.model.analysis.CompiledModel;
import org.lacuna.model.options.Failure;
import org.lacuna.model.options.Wording;
import org.lacuna.model.terms.ConeTerms;
import org.lacuna.model.terms.CutTerms;
import org.lacuna.model.terms.ModelText;
import org.lacuna.model.terms.TableTerms;
import org.lacuna.model.terms.Terms;

/**
 * Gives the members of a survey their skeletons, so that those which differ only in their names are
 * computed once.
 */
final class Renamings {
  /**
   * For what a renaming cannot change, the members so far that have it and are no renamings of each
   * other.
   */
  private final Map<List<Object>, List<Known>> known = new HashMap<>();

  private final Run run;
  private int count;

  private record Known(int number, List<IntVector> generators) {}

  Renamings(Run run) {
    this.run = run;
  }

  SurveyCase of(String name, Supplier<Model> member) {
    run.poll();
    count++;
    try {
      Model model = member.get();
      String source = ModelText.of(model);
      return new SurveyCase(name, () -> source, skeleton(model, source), "");
    } catch (LimitException e) {
      return new SurveyCase(
          name, () -> "", new Skeleton.Other(count), Failure.of(e).withoutPlace(Wording.FLAGS));
    }
  }

  private Skeleton skeleton(Model model, String source) {
    Terms terms = Terms.of(model);
    if (terms instanceof CutTerms cuts && cuts.vertices().size() <= SmallGraph.MAX_ORDER) {
      SmallGraph graph = new SmallGraph(cuts.vertices().size(), 0);
      for (CutTerms.Link edge : cuts.edges()) {
        graph = graph.with(edge.from(), edge.to());
      }
      return new Skeleton.Graph(graph);
    }
    if (terms instanceof TableTerms table
        && table.hypothesis().statistics().isEmpty()
        && table.hypothesis().formulas().size() <= 1
        && table.data().published().isEmpty()
        && table.data().publication().isEmpty()) {
      List<Integer> levels = table.shape().allAxes().stream().map(table.shape()::size).toList();
      return table.hypothesis().zeros().isEmpty() && levels.size() <= Complex.MOST_VERTICES
          ? Complex.ofMargins(levels, table.hypothesis().margins())
          : byMatrix(levels.stream().sorted().toList(), CompiledModel.of(model).columns());
    }
    if (terms instanceof ConeTerms cone
        && model instanceof ConeModel written
        && !cone.isConstrained()
        && cone.grading().isEmpty()
        && cone.symmetries().isEmpty()
        && cone.relations().isEmpty()
        && written.getConventions().isEmpty()) {
      return byMatrix(
          List.of(cone.lattice(), cone.findsSymmetry()), cone.cone().generators().orElseThrow());
    }
    return byMatrix(ModelText.withoutData(source), List.of());
  }

  private Skeleton byMatrix(Object kind, List<IntVector> generators) {
    List<Integer> outline =
        generators.stream()
            .map(column -> column.entries().stream().sorted().toList().hashCode())
            .sorted()
            .toList();
    List<Known> alike = known.computeIfAbsent(List.of(kind, outline), key -> new ArrayList<>());
    for (Known other : alike) {
      if (CoordinateMaps.areAlike(other.generators(), generators, run)) {
        return new Skeleton.Other(other.number());
      }
    }
    alike.add(new Known(count, generators));
    return new Skeleton.Other(count);
  }
}
