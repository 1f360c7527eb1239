package ppcat.language.tree;

import java.util.Locale;

/**
 * One constant for each kind of {@link Node}. A walk that must know every kind switches on this,
 * with no default, so that it stops compiling when a kind is added.
 */
public enum NodeKind {
  LITERAL,
  TRUTH,
  CONSTANT,
  GENERATOR,
  VARIABLE,
  UNKNOWN,
  LOOKUP,
  NAMED,
  COMPOSITION,
  CALL,
  CHAIN,
  UNARY,
  POWER,
  CONJUGATES,
  REMAINDER,
  COMPARISON,
  MEMBERSHIP,
  ROOT_TEST,
  BINDER,
  CHOICE,
  /** Any {@link Node.SetNode}. */
  SET;

  /** Kinds by their records' names, so a record without a constant fails when first walked. */
  static final ClassValue<NodeKind> OF_RECORD =
      new ClassValue<>() {
        @Override
        protected NodeKind computeValue(Class<?> type) {
          String name = type.getSimpleName().replaceAll("\\B[A-Z]", "_$0").toUpperCase(Locale.ROOT);
          return Node.SetNode.class.isAssignableFrom(type) ? SET : valueOf(name);
        }
      };
}
