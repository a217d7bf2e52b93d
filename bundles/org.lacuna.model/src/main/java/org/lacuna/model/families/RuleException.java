package org.lacuna.model.families;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lacuna.model.ModelFile;
import org.lacuna.model.terms.Problem;

/** What stops an expansion, and where. */
public final class RuleException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean isLimit;

  /** From the expression that failed out to the call that was asked for. */
  private final transient List<EObject> places = new ArrayList<>();

  private final transient List<String> members = new ArrayList<>();
  private String bindings = "";

  private RuleException(String message, boolean isLimit) {
    super(message, null, false, false);
    this.isLimit = isLimit;
  }

  static RuleException of(String message) {
    return new RuleException(message, false);
  }

  static RuleException limit(String message) {
    return new RuleException(message, true);
  }

  RuleException at(EObject place) {
    places.add(place);
    return this;
  }

  RuleException in(Value.Instance member) {
    members.add(0, member.text());
    return this;
  }

  /** Keeps the values of the innermost comprehension. */
  RuleException with(String values) {
    bindings = bindings.isEmpty() ? values : bindings;
    return this;
  }

  public boolean isLimit() {
    return isLimit;
  }

  /** At the innermost place that a file has, and with the member's name. */
  public Problem problemIn(ModelFile file) {
    EObject place =
        places.stream().filter(any -> EcoreUtil.isAncestor(file, any)).findFirst().orElse(file);
    String where =
        Stream.concat(
                members.stream().limit(1).map(member -> "in " + member),
                Stream.of(bindings)
                    .filter(any -> !any.isEmpty() && !isLimit)
                    .map(values -> "for " + values))
            .collect(Collectors.joining(", "));
    return new Problem(
        isLimit ? Problem.Kind.LIMIT : Problem.Kind.ERROR,
        place,
        null,
        -1,
        (where.isEmpty() ? "" : where + ": ") + getMessage(),
        Optional.empty());
  }
}
