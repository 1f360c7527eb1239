package ppcat.expression;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongBinaryOperator;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import ppcat.expression.Node.Op;
import ppcat.expression.Node.Sort;
import ppcat.field.Field;

/**
 * Turns a tree into closures over one field's logs. Integers and constant parts are worked out
 * here, once, and parts that depend on a alone once for each a. The closures keep that state, so
 * each thread compiles its own.
 */
final class TermCompiler {
  /** A closure. Its value is a log, {@link #UNDEFINED}, or 1 or 0 for a condition. */
  interface Term {
    long at(Bindings point);
  }

  /** The value of a division by zero, and of abs_trace outside F_q. */
  static final long UNDEFINED = -2;

  private final Field field;
  private final IntegerEvaluator integers;
  private final ElementNames names;

  TermCompiler(String text, Field field) {
    this(text, field, ElementReader.strict());
  }

  /** The reader says what the names of generators mean. */
  TermCompiler(String text, Field field, ElementReader reader) {
    this.field = field;
    integers =
        new IntegerEvaluator(text, field.id(), test -> compile(test).at(new Bindings()) == 1);
    names = new ElementNames(text, field, integers, reader);
  }

  Term compile(Node node) {
    Term term = node.sort() == Sort.INTEGER ? integer(node) : operation(node);
    if (node.uses() == 0) {
      return new Remembered(term, true);
    }
    return node.uses() == Node.USES_A && node.op() != Op.VARIABLE
        ? new Remembered(term, false)
        : term;
  }

  private Term operation(Node node) {
    return switch (node.op()) {
      case TRUTH -> constant(node.number().longValue());
      case VARIABLE -> variable(node);
      case GENERATOR -> constant(names.log(node));
      case CALL -> call(node);
      case SUM -> fold(node, field::add);
      case PRODUCT -> fold(node, field::multiply);
      case NEGATION -> map(node, field::negate);
      case RECIPROCAL -> map(node, x -> x == Field.ZERO ? UNDEFINED : field.divide(Field.ONE, x));
      case POWER -> power(node);
      case COMPARISON -> comparison(node);
      case AND -> junction(node, 0);
      case OR -> junction(node, 1);
      case NOT -> map(node, truth -> 1 - truth);
      case IF -> choice(node);
      case NUMBER, REMAINDER -> throw new AssertionError(node.op() + " is an integer");
    };
  }

  private Term integer(Node node) {
    Fraction value = integers.value(node);
    BigInteger p = BigInteger.valueOf(field.id().p());
    long numerator = field.constant(value.numerator().mod(p).longValue());
    long denominator = field.constant(value.denominator().mod(p).longValue());
    return constant(denominator == Field.ZERO ? UNDEFINED : field.divide(numerator, denominator));
  }

  private Term variable(Node node) {
    return switch (node.name()) {
      case "a" -> point -> point.a;
      case "b" -> point -> point.b;
      case "X" -> point -> point.x;
      default -> constant(names.log(node));
    };
  }

  private Term call(Node node) {
    return switch (node.name()) {
      case "norm" -> map(node, field::norm);
      case "trace" -> map(node, field::trace);
      case "conj" -> map(node, field::conjugate);
      case "abs_trace" -> map(node, x -> field.inSubfield(x) ? field.absoluteTrace(x) : UNDEFINED);
      case "in_fq" -> test(node, field::inSubfield);
      case "is_square" -> test(node, x -> field.inSubfield(x) && field.character(x) == 1);
      case "has_root" -> hasRoot(test(node, x -> x == Field.ZERO));
      default -> names.call(node, this::compile);
    };
  }

  private Term hasRoot(Term vanishes) {
    return point -> {
      for (int index = -1; index < field.q() - 1; index++) {
        point.x = field.embed(index);
        if (vanishes.at(point) == 1) {
          return 1;
        }
      }
      return 0;
    };
  }

  private Term power(Node node) {
    Fraction exponent = integers.whole(node.operand(1));
    if (!exponent.isDefined()) {
      return constant(UNDEFINED);
    }
    int sign = exponent.numerator().signum();
    long ofZero = sign == 0 ? Field.ONE : sign > 0 ? Field.ZERO : UNDEFINED;
    long reduced = exponent.numerator().mod(BigInteger.valueOf(field.units())).longValue();
    Term base = compile(node.operand(0));
    return point -> {
      long x = base.at(point);
      return x >= 0 ? field.power(x, reduced) : x == Field.ZERO ? ofZero : UNDEFINED;
    };
  }

  private Term comparison(Node node) {
    String relation = node.name();
    if (node.operand(0).sort() == Sort.INTEGER && node.operand(1).sort() == Sort.INTEGER) {
      Fraction difference =
          integers.value(node.operand(0)).add(integers.value(node.operand(1)).negate());
      int sign = difference.numerator().signum();
      boolean holds =
          relation.equals("!=") ? sign != 0 : relation.indexOf("<=>".charAt(sign + 1)) >= 0;
      return difference.isDefined() ? constant(holds ? 1 : 0) : TermCompiler::undefinedIsFalse;
    }
    Term left = compile(node.operand(0));
    Term right = compile(node.operand(1));
    boolean equal = relation.equals("=");
    return point -> {
      long x = left.at(point);
      long y = right.at(point);
      if (x == UNDEFINED || y == UNDEFINED) {
        return undefinedIsFalse(point);
      }
      return (x == y) == equal ? 1 : 0;
    };
  }

  /** What follows a constant that decides is not compiled, since it may have no meaning here. */
  private Term junction(Node node, long decisive) {
    List<Term> reachable = new ArrayList<>();
    for (Node operand : node.operands()) {
      Term part = compile(operand);
      reachable.add(part);
      if (operand.uses() == 0 && part.at(new Bindings()) == decisive) {
        break;
      }
    }
    Term[] parts = reachable.toArray(Term[]::new);
    return point -> {
      for (Term part : parts) {
        if (part.at(point) == decisive) {
          return decisive;
        }
      }
      return 1 - decisive;
    };
  }

  private Term choice(Node node) {
    Term test = compile(node.operand(0));
    if (node.operand(0).uses() == 0) {
      Term taken = compile(node.operand(test.at(new Bindings()) == 1 ? 1 : 2));
      return point -> {
        test.at(point); // It may have met an undefined value, which the report counts.
        return taken.at(point);
      };
    }
    Term yes = compile(node.operand(1));
    Term no = compile(node.operand(2));
    return point -> test.at(point) == 1 ? yes.at(point) : no.at(point);
  }

  private Term fold(Node node, LongBinaryOperator operation) {
    Term[] terms = node.operands().stream().map(this::compile).toArray(Term[]::new);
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
    Term argument = compile(node.operand(0));
    return point -> {
      long x = argument.at(point);
      return x == UNDEFINED ? UNDEFINED : function.applyAsLong(x);
    };
  }

  private Term test(Node node, LongPredicate predicate) {
    Term argument = compile(node.operand(0));
    return point -> {
      long x = argument.at(point);
      return x == UNDEFINED ? undefinedIsFalse(point) : predicate.test(x) ? 1 : 0;
    };
  }

  private static Term constant(long value) {
    return point -> value;
  }

  private static long undefinedIsFalse(Bindings point) {
    point.metUndefined = true;
    return 0;
  }

  /** Keeps the value of a term until a changes, or for good if the term is constant. */
  private static final class Remembered implements Term {
    private final Term term;
    private final boolean constant;
    private long a = UNDEFINED;
    private long value;
    private boolean metUndefined;

    Remembered(Term term, boolean constant) {
      this.term = term;
      this.constant = constant;
    }

    @Override
    public long at(Bindings point) {
      if (a == UNDEFINED || (point.a != a && !constant)) {
        refresh(point);
      }
      point.metUndefined |= metUndefined;
      return value;
    }

    private void refresh(Bindings point) {
      boolean before = point.metUndefined;
      point.metUndefined = false;
      value = term.at(point);
      a = point.a;
      metUndefined = point.metUndefined;
      point.metUndefined = before;
    }
  }
}
