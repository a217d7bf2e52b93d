package org.lacuna.model.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.lacuna.model.Model;
import org.lacuna.model.terms.Problem;

/**
 * What is known of a unit's rules without computing them.
 *
 * @param scopes for each expression, the local names that it can use
 */
public record Resolution(
    List<Problem> problems, List<Mention> mentions, Map<EObject, Supplier<List<String>>> scopes) {
  /** A function or a model that can be mentioned anywhere in a unit. */
  public record Offer(String name, String signature, boolean isCalled, boolean isModel) {}

  /** If an imported file has not been read, any unknown name may be one of its own. */
  public static Resolution of(SourceUnit unit, boolean lacksImports) {
    return new Resolver(unit, lacksImports).resolve();
  }

  public static List<Offer> offers(SourceUnit unit) {
    List<Offer> offers = new ArrayList<>();
    unit.visible()
        .forEach(
            any ->
                offers.add(
                    new Offer(
                        any.name(),
                        any.signature(),
                        !any.parameters().isEmpty(),
                        any.object() instanceof Model)));
    Arrays.stream(Builtin.values())
        .forEach(any -> offers.add(new Offer(any.word(), any.signature(), true, false)));
    return offers;
  }
}
