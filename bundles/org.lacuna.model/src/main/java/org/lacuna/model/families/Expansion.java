package org.lacuna.model.families;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lacuna.model.CalledModel;
import org.lacuna.model.Clause;
import org.lacuna.model.ConeModel;
import org.lacuna.model.CutsModel;
import org.lacuna.model.Expr;
import org.lacuna.model.FamilyModel;
import org.lacuna.model.Helper;
import org.lacuna.model.Item;
import org.lacuna.model.LacunaFactory;
import org.lacuna.model.Model;
import org.lacuna.model.Rule;
import org.lacuna.model.SurveyPlan;
import org.lacuna.model.TableModel;
import org.lacuna.model.terms.ModelChecks;
import org.lacuna.model.terms.Problem;
import org.lacuna.model.text.Words;

/**
 * Writes a family's member out as a model without rules. It always ends, within an {@link
 * Allowance}.
 */
public final class Expansion {
  public static final int MOST_MEMBERS = 300_000;

  private Expansion() {}

  /** A member of a survey, which is expanded when it is asked for. */
  public record Named(String name, Supplier<Model> model) {}

  /**
   * The model itself if it has no rules. The unit must have no error, and the model no parameters.
   *
   * @throws RuleException if a value is wrong, or the model too large
   */
  public static Model of(Model model, SourceUnit unit) {
    if (!ModelChecks.hasRules(model)) {
      return model;
    }
    Model expanded = of(new Value.Instance(unit, model, List.of()), new Evaluator(unit));
    expanded.setName(model.getName());
    return expanded;
  }

  private static Model named(
      Value.Instance member, String name, EObject place, Evaluator evaluator) {
    try {
      Model expanded = of(member, evaluator);
      expanded.setName(name);
      return expanded;
    } catch (RuleException e) {
      throw e.at(place);
    }
  }

  private static Value.Instance instance(Value value, Expr place) {
    if (value instanceof Value.Instance instance) {
      return instance;
    }
    throw Arithmetic.mismatch(value, Set.of(Sort.MODEL)).at(place);
  }

  static Model of(Value.Instance member, Evaluator caller) {
    Evaluator evaluator = caller.in(member.unit());
    Model definition = member.definition();
    Scope<Evaluator.Meaning> scope =
        Evaluator.bound(Scope.empty(), SourceUnit.parameters(definition), member.arguments());
    try {
      if (definition instanceof CalledModel call) {
        return of(instance(evaluator.value(call.getValue(), scope), call.getValue()), evaluator);
      }
      Model expanded = written(definition, scope, evaluator);
      for (Problem problem : ModelChecks.of(expanded)) {
        if (problem.kind() == Problem.Kind.ERROR) {
          throw RuleException.of(problem.message());
        }
      }
      return expanded;
    } catch (RuleException e) {
      throw (member.arguments().isEmpty() ? e : e.in(member)).at(definition);
    } catch (StackOverflowError e) {
      throw RuleException.limit("its definitions are nested too deeply; use 'sum' for a long sum")
          .at(definition);
    }
  }

  private static Model written(
      Model definition, Scope<Evaluator.Meaning> parameters, Evaluator evaluator) {
    Model model =
        definition instanceof FamilyModel
            ? empty(ClauseKind.owner(definition))
            : EcoreUtil.copy(definition);
    model.getRules().clear();
    if (definition.getRules().isEmpty()) {
      return model;
    }
    Draft draft =
        model instanceof TableModel || model instanceof CutsModel
            ? new LabelDraft(model, evaluator)
            : new VectorDraft(model, definition instanceof FamilyModel, evaluator);
    Scope<Evaluator.Meaning> scope = draft.start(parameters);
    for (Rule rule : definition.getRules()) {
      scope =
          rule instanceof Helper helper
              ? evaluator.defining(helper, scope)
              : draft.add((Clause) rule, scope);
    }
    draft.finish();
    return model;
  }

  private static Model empty(String kind) {
    LacunaFactory factory = LacunaFactory.eINSTANCE;
    return switch (kind) {
      case "table" -> factory.createTableModel();
      case "cuts" -> factory.createCutsModel();
      case "polyhedron" -> factory.createPolyhedronModel();
      default -> {
        ConeModel cone = factory.createConeModel();
        cone.setMonoid(kind.equals("monoid"));
        yield cone;
      }
    };
  }

  /** Listing them has one allowance, and each has its own. */
  public static List<Named> members(SurveyPlan survey, SourceUnit unit) {
    Evaluator evaluator = new Evaluator(unit);
    List<Named> members = new ArrayList<>();
    Scope<Evaluator.Meaning> scope = Scope.empty();
    for (Rule rule : survey.getRules()) {
      if (rule instanceof Helper helper) {
        scope = evaluator.defining(helper, scope);
        continue;
      }
      for (Item item : ClauseKind.items((Clause) rule)) {
        evaluator.forEach(item, scope, inner -> addMembers(item, inner, evaluator, members));
      }
    }
    if (members.isEmpty()) {
      throw RuleException.of(
              "the survey has no members; name some, as in 'members n in 3..5: Birkhoff(n)'")
          .at(survey);
    }
    return members;
  }

  private static void addMembers(
      Item item, Scope<Evaluator.Meaning> scope, Evaluator evaluator, List<Named> members) {
    Value value = evaluator.value(item.getValue(), scope);
    SourceUnit unit = evaluator.unit();
    for (Value one : value instanceof Value.Sequence list ? list.items() : List.of(value)) {
      Value.Instance member = instance(one, item.getValue());
      evaluator.allowance().spend(member.weight());
      String name =
          item.getLabel() == null ? member.text() : evaluator.label(item.getLabel(), scope);
      members.add(new Named(name, () -> named(member, name, item.getValue(), new Evaluator(unit))));
      if (members.size() > MOST_MEMBERS) {
        throw RuleException.limit(
            "the survey has more members than the limit of "
                + Words.count(MOST_MEMBERS)
                + "; split it");
      }
    }
  }
}
