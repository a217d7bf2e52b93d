package org.lacuna.model.families;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lacuna.model.BinaryExpr;
import org.lacuna.model.Expr;

/** The signs between two expressions. */
enum Operator {
  OR("or"),
  AND("and"),
  IN("in"),
  EQUAL("="),
  UNEQUAL("!=", "≠"),
  LESS("<"),
  AT_MOST("<=", "≤"),
  GREATER(">"),
  AT_LEAST(">=", "≥"),
  RANGE(".."),
  PLUS("+"),
  MINUS("-", "−", "–"),
  TIMES("*"),
  DIV("div"),
  MOD("mod"),
  POWER("^");

  private static final Map<String, Operator> SPELLED = new HashMap<>();

  static {
    for (Operator operator : values()) {
      operator.signs.forEach(sign -> SPELLED.put(sign, operator));
    }
  }

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> signs;

  Operator(String... signs) {
    this.signs = List.of(signs);
  }

  /** The two dots of a range are two tokens, and a text that is being typed may have only one. */
  static Operator of(BinaryExpr expression) {
    Operator known = SPELLED.get(expression.getOperator());
    return known != null
        ? known
        : SPELLED.getOrDefault(expression.getOperator().strip().toLowerCase(Locale.ROOT), RANGE);
  }

  /** Whether an expression is this operation, with no brackets around it. */
  boolean isAtTopOf(Expr expression) {
    return expression instanceof BinaryExpr binary && of(binary) == this;
  }

  /** Whether an expression goes on with one more comparison, as in a < b < c. */
  static boolean isChain(BinaryExpr binary) {
    return binary.getLeft() instanceof BinaryExpr first
        && of(first).compares()
        && of(binary).compares();
  }

  private boolean compares() {
    return compareTo(IN) >= 0 && compareTo(AT_LEAST) <= 0;
  }

  String sign() {
    return signs.get(0);
  }

  /** For a comparison, whether it holds between a number of this sign and 0. */
  boolean holds(int signum) {
    return switch (this) {
      case EQUAL -> signum == 0;
      case UNEQUAL -> signum != 0;
      case LESS -> signum < 0;
      case AT_MOST -> signum <= 0;
      case GREATER -> signum > 0;
      case AT_LEAST -> signum >= 0;
      default -> throw new IllegalStateException(this + " compares nothing");
    };
  }
}
