package ppcat.expression;

import java.util.IdentityHashMap;
import java.util.function.LongBinaryOperator;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import ppcat.expression.Node.Op;
import ppcat.expression.Node.Sort;
import ppcat.field.Field;

/**
 * Turns trees into closures over one field's logs, for one thread and one {@link Bindings}.
 *
 * <p>Nothing is worked out before it is needed, so a test that comes first can guard an exponent
 * that has no meaning in this field. A part that uses only earlier parameters than the rest is
 * remembered, since later parameters change more often.
 */
public final class TermCompiler {
  /** A compiled expression over one field. It may keep state, so each thread compiles its own. */
  public interface Term {
    /**
     * A log or {@link #UNDEFINED}; for a condition, 1 or 0. A term must always get the same point.
     */
    long at(Bindings point);

    /** An operation on this value and another, which is undefined if either of them is. */
    default Term combine(Term other, LongBinaryOperator operation) {
      return point -> {
        long x = at(point);
        long y = x == UNDEFINED ? UNDEFINED : other.at(point);
        return y == UNDEFINED ? UNDEFINED : operation.applyAsLong(x, y);
      };
    }

    /** From the log of X to the value, with the parameters as they are at the time of each call. */
    default LongUnaryOperator asMapOfX(Bindings point) {
      return xLog -> {
        point.setX(xLog);
        return at(point);
      };
    }
  }

  /** The value of a division by zero, and of a trace from a field that lacks its argument. */
  public static final long UNDEFINED = -2;

  private final Field field;
  private final IntegerTerms integers;
  private final IdentityHashMap<Node, Term> compiled = new IdentityHashMap<>();

  /** Set while the text is one element, whose names may be another system's. */
  private @Nullable ElementNames elementNames;

  public TermCompiler(Field field) {
    this.field = field;
    integers = new IntegerTerms(field, this::compile);
  }

  /** For the text of one element. */
  TermCompiler(String text, Field field) {
    this(text, field, ElementReader.strict());
  }

  /** The same, where the reader says what the names of generators mean. */
  TermCompiler(String text, Field field, ElementReader reader) {
    this(field);
    elementNames = new ElementNames(text, field, integers.evaluator(new Bindings()), reader);
  }

  public Field field() {
    return field;
  }

  /** An element or a condition. An integer is taken mod p. */
  public Term compile(Node node) {
    Term term = compiled.get(node);
    if (term == null) {
      boolean plain = node.usesX() || (node.op() == Op.PARAMETER && node.sort() == Sort.ELEMENT);
      term = plain ? build(node) : new RememberedTerm(build(node), node.uses());
      compiled.put(node, term);
    }
    return term;
  }

  /** For an expression that is evaluated once in each case of so many parameters. */
  public Term compileForEachCase(Node node, int parameters) {
    // Remembering would be wasted on a value that changes with the last parameter.
    return parameters > 0 && node.uses(parameters - 1) ? build(node) : compile(node);
  }

  /** Gives 0 for the exponent 0, and any other as a number from 1 to q² − 1; or UNDEFINED. */
  public Term exponent(Node node) {
    return integers.exponent(node);
  }

  /** Gives the integer if it is the size of a subfield of F_{q²}, and otherwise UNDEFINED. */
  public Term subfieldSize(Node node) {
    Term small = integers.small(node);
    return new RememberedTerm(
        point -> {
          long size = small.at(point);
          long power = field.id().p();
          for (int degree = 1; degree <= 2 * field.id().n(); degree++, power *= field.id().p()) {
            if (power == size && 2 * field.id().n() % degree == 0) {
              return size;
            }
          }
          return UNDEFINED;
        },
        node.uses());
  }

  /** Whether a condition is plainly false in this field, whatever the parameters are. */
  public boolean neverHolds(Node condition) {
    if (condition.op() == Op.AND) {
      return condition.operands().stream().anyMatch(this::neverHolds);
    }
    try {
      return condition.uses() == 0 && compile(condition).at(new Bindings()) == 0;
    } catch (ExpressionException e) {
      // An earlier operand may guard this one. If none does, evaluating the whole will say so.
      return false;
    }
  }

  /**
   * Works out each constant that some choice of the parameters may reach, so its faults show now.
   */
  void workOutConstants(Node node, Bindings point) {
    if (node.uses() == 0 && node.sort() != Sort.SET) {
      compile(node).at(point);
    } else if (node.op() == Op.IF && node.operand(0).uses() == 0) {
      workOutConstants(node.operand(point.satisfies(compile(node.operand(0))) ? 1 : 2), point);
    } else if (node.op() == Op.POWER && node.operand(1).uses() == 0) {
      exponent(node.operand(1)).at(point);
      workOutConstants(node.operand(0), point);
    } else {
      long decisive = node.op() == Op.AND ? 0 : node.op() == Op.OR ? 1 : -1;
      for (Node operand : node.operands()) {
        workOutConstants(operand, point);
        if (decisive >= 0 && operand.uses() == 0 && compile(operand).at(point) == decisive) {
          break;
        }
      }
    }
  }

  IntegerTerms integers() {
    return integers;
  }

  private Term operand(Node parent, int index) {
    Node node = parent.operand(index);
    boolean steadier = Long.highestOneBit(node.uses()) < Long.highestOneBit(parent.uses());
    return steadier ? compile(node) : build(node);
  }

  private Term[] operands(Node node) {
    return IntStream.range(0, node.operands().size())
        .mapToObj(index -> operand(node, index))
        .toArray(Term[]::new);
  }

  private Term build(Node node) {
    if (node.sort() == Sort.INTEGER) {
      return integers.element(node);
    }
    return switch (node.op()) {
      case TRUTH -> constant(node.number().longValue());
      case VARIABLE, GENERATOR -> constant(names(node, new Bindings()).log(node));
      case PARAMETER -> parameter(node.number().intValue());
      case UNKNOWN -> point -> point.x;
      case DEFINITION -> compile(node.operand(0));
      case CALL -> call(node);
      case SUM -> fold(node, field::add);
      case PRODUCT -> fold(node, field::multiply);
      case NEGATION -> map(node, field::negate);
      case RECIPROCAL -> map(node, x -> x == Field.ZERO ? UNDEFINED : field.divide(Field.ONE, x));
      case POWER, POLYNOMIAL_POWER -> power(node);
      case TRACE, NORM -> overConjugates(node);
      case COMPARISON -> comparison(node);
      case SET_TEST -> SetTests.compile(node, this);
      case AND -> junction(node, 0);
      case OR -> junction(node, 1);
      case NOT -> map(node, truth -> 1 - truth);
      case IF -> choice(operands(node));
      default -> throw new AssertionError(node.op() + " is an integer or a set");
    };
  }

  private Term call(Node node) {
    return switch (node.name()) {
      case "in_fq" -> test(node, field::inSubfield);
      case "is_square" -> test(node, x -> field.inSubfield(x) && field.character(x) == 1);
      // Z(3^2) has no meaning in most fields, so outside an element it waits until it is reached.
      default ->
          elementNames != null
              ? elementNames.call(node, this::compile)
              : point -> names(node, point).call(node, this::compile).at(point);
    };
  }

  private ElementNames names(Node node, Bindings point) {
    return elementNames != null
        ? elementNames
        : new ElementNames(node.text(), field, integers.evaluator(point), ElementReader.strict());
  }

  private Term power(Node node) {
    if (!node.name().isEmpty()) {
      return map(node, node.name().equals("norm") ? field::norm : field::conjugate);
    }
    Term base = operand(node, 0);
    RememberedTerm exponent = integers.exponent(node.operand(1));
    Term negative = node.op() == Op.POWER ? integers.isNegative(node.operand(1)) : constant(0);
    return point -> {
      long e = exponent.at(point);
      long x = e == UNDEFINED ? UNDEFINED : base.at(point);
      return x == UNDEFINED || (x == Field.ZERO && negative.at(point) == 1)
          ? UNDEFINED
          : field.power(x, e);
    };
  }

  private Term overConjugates(Node node) {
    Term argument = operand(node, 0);
    if (node.name().equals("trace")) {
      long bit = node.number().signum() < 0 ? 0 : 1L << node.number().intValue();
      return point -> {
        long x = argument.at(point);
        if (x == UNDEFINED) {
          return UNDEFINED;
        }
        point.recordTrace(bit, field.inSubfield(x));
        return field.trace(x);
      };
    }
    Term top = subfieldSize(node.operand(1));
    Term bottom = subfieldSize(node.operand(2));
    LongBinaryOperator operation = node.op() == Op.TRACE ? field::add : field::multiply;
    return point -> overConjugates(argument.at(point), top.at(point), bottom.at(point), operation);
  }

  /** One finite field lies in another exactly when the orders of their groups divide. */
  private long overConjugates(long x, long top, long bottom, LongBinaryOperator operation) {
    if (x == UNDEFINED
        || top == UNDEFINED
        || bottom == UNDEFINED
        || (top - 1) % (bottom - 1) != 0
        || field.power(x, top) != x) {
      return UNDEFINED;
    }
    long result = x;
    for (long power = bottom; power < top; power *= bottom) {
      result = operation.applyAsLong(result, field.power(x, power));
    }
    return result;
  }

  private Term comparison(Node node) {
    if (node.operand(0).sort() == Sort.INTEGER && node.operand(1).sort() == Sort.INTEGER) {
      return integers.comparison(node);
    }
    Term left = operand(node, 0);
    Term right = operand(node, 1);
    boolean equal = node.name().equals("=");
    return point -> {
      long x = left.at(point);
      long y = right.at(point);
      if (x == UNDEFINED || y == UNDEFINED) {
        return point.undefinedIsFalse();
      }
      return (x == y) == equal ? 1 : 0;
    };
  }

  private Term junction(Node node, long decisive) {
    Term[] parts = operands(node);
    return point -> {
      for (Term part : parts) {
        if (part.at(point) == decisive) {
          return decisive;
        }
      }
      return 1 - decisive;
    };
  }

  private static Term choice(Term[] parts) {
    return point -> parts[parts[0].at(point) == 1 ? 1 : 2].at(point);
  }

  private Term fold(Node node, LongBinaryOperator operation) {
    Term[] terms = operands(node);
    return point -> {
      long result = terms[0].at(point);
      for (int i = 1; i < terms.length && result != UNDEFINED; i++) {
        long next = terms[i].at(point);
        result = next == UNDEFINED ? UNDEFINED : operation.applyAsLong(result, next);
      }
      return result;
    };
  }

  private Term map(Node node, LongUnaryOperator function) {
    Term argument = operand(node, 0);
    return point -> {
      long x = argument.at(point);
      return x == UNDEFINED ? UNDEFINED : function.applyAsLong(x);
    };
  }

  private Term test(Node node, LongPredicate predicate) {
    Term argument = operand(node, 0);
    return point -> {
      long x = argument.at(point);
      return x == UNDEFINED ? point.undefinedIsFalse() : predicate.test(x) ? 1 : 0;
    };
  }

  private static Term parameter(int slot) {
    return point -> point.get(slot);
  }

  private static Term constant(long value) {
    return point -> value;
  }
}
