package org.lacuna.model.families;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.lacuna.model.Clause;
import org.lacuna.model.ConeModel;
import org.lacuna.model.CutsModel;
import org.lacuna.model.FamilyModel;
import org.lacuna.model.IndexExpr;
import org.lacuna.model.Item;
import org.lacuna.model.NameExpr;
import org.lacuna.model.PolyhedronModel;
import org.lacuna.model.TableModel;

/** The clauses that are written with expressions, and the models that have them. */
enum ClauseKind {
  COORDINATES(Sort.ANY, "cone", "monoid", "polyhedron"),
  VARIABLES(Sort.ANY, "polyhedron"),
  GENERATORS(Sort.ADDABLE, "cone", "monoid"),
  SUBSPACE(Sort.ADDABLE, "cone", "monoid"),
  INEQUALITIES(Sort.ADDABLE, "cone", "monoid"),
  EQUATIONS(Sort.ADDABLE, "cone", "monoid"),
  LATTICE(Sort.ADDABLE, "cone"),
  VERTICES(Sort.ADDABLE, "polyhedron"),
  RAYS(Sort.ADDABLE, "polyhedron"),
  GRADING(Sort.ADDABLE, "cone", "monoid"),
  CONSTRAINTS(Set.of(Sort.CONSTRAINT, Sort.TRUTH, Sort.LIST), "cone", "monoid", "polyhedron"),
  LEVELS(Sort.RANGE, "table"),
  AXIS(Set.of(Sort.NUMBER, Sort.TEXT, Sort.LIST), "table"),
  MARGINS(Set.of(Sort.LIST), "table"),
  ZEROS(Set.of(Sort.LIST), "table"),
  COUNTS(Sort.RANGE, "table", "monoid"),
  EDGES(Sort.GRAPH, "cuts"),
  MEMBERS(Sort.GRAPH, "survey");

  @SuppressWarnings("ImmutableEnumChecker")
  private final Set<Sort> sorts;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> owners;

  ClauseKind(Set<Sort> sorts, String... owners) {
    this.sorts = sorts;
    this.owners = List.of(owners);
  }

  static ClauseKind of(Clause clause) {
    return valueOf(clause.getKeyword().strip().toUpperCase(Locale.ROOT));
  }

  /** A clause is its own first item. */
  static List<Item> items(Clause clause) {
    return Stream.concat(Stream.of(clause), clause.getMore().stream()).toList();
  }

  /** The keyword of a model or a survey. */
  static String owner(EObject object) {
    return object instanceof FamilyModel family
        ? family.getKind().toLowerCase(Locale.ROOT)
        : object instanceof ConeModel cone
            ? (cone.isMonoid() ? "monoid" : "cone")
            : object instanceof TableModel
                ? "table"
                : object instanceof CutsModel
                    ? "cuts"
                    : object instanceof PolyhedronModel ? "polyhedron" : "survey";
  }

  static List<String> wordsOf(String owner) {
    return Arrays.stream(values())
        .filter(kind -> kind.owners.contains(owner))
        .map(ClauseKind::word)
        .toList();
  }

  /** The name that an item of a declaration declares, as x in x[1..3]. */
  static Optional<NameExpr> declared(Item item) {
    return Optional.of(
            item.getValue() instanceof IndexExpr index ? index.getTarget() : item.getValue())
        .filter(NameExpr.class::isInstance)
        .map(NameExpr.class::cast);
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  Set<Sort> sorts() {
    return sorts;
  }

  boolean declares() {
    return this == COORDINATES || this == VARIABLES;
  }
}
