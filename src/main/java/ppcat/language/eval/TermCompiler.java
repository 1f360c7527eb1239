package ppcat.language.eval;

import static ppcat.language.eval.Term.UNDEFINED;

import java.util.IdentityHashMap;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import ppcat.algebra.Domain;
import ppcat.algebra.FieldSpec;
import ppcat.algebra.LogField;
import ppcat.field.FieldId;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Fraction;
import ppcat.language.tree.Node;
import ppcat.language.tree.Relation;
import ppcat.language.tree.Rewriter;
import ppcat.language.tree.Sort;

/**
 * Turns trees into closures over one field's logs. One thread uses it, and its terms all read its
 * {@link #point}.
 *
 * <p>Nothing is worked out before it is needed, so a test that comes first can guard an exponent
 * that has no meaning in this field. A part that uses only earlier parameters than the rest is
 * remembered, since later parameters change more often.
 */
public final class TermCompiler {
  private final Domain domain;
  private final LogField field;
  private final Extensions names;
  private final Bindings point = new Bindings();
  private final LoopMonitor loops = new LoopMonitor();
  private final IntegerTerms integers;
  private final IdentityHashMap<Node, Measure> measures = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Term> compiled = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Memo> traces = new IdentityHashMap<>();

  public TermCompiler(Domain domain, Extensions names) {
    this.domain = domain;
    this.names = names;
    field = domain.field();
    integers = new IntegerTerms(this);
  }

  public Domain domain() {
    return domain;
  }

  public LogField field() {
    return field;
  }

  public Bindings point() {
    return point;
  }

  public LoopMonitor loops() {
    return loops;
  }

  public IntegerTerms integers() {
    return integers;
  }

  /** An element or a condition. An integer is taken mod p. */
  public Term compile(Node node) {
    Term term = compiled.get(node);
    if (term == null) {
      boolean plain = node.usesX() || (node instanceof Node.Variable && !node.isInteger());
      term = plain ? build(node) : point.remembered(build(node), node.uses());
      compiled.put(node, term);
    }
    return term;
  }

  /** For an expression that is evaluated once in each case of so many parameters. */
  public Term compileForEachCase(Node node, int parameters) {
    // Remembering would be wasted on a value that changes with the last parameter.
    return parameters > 0 && node.uses(parameters - 1) ? build(node) : compile(node);
  }

  /** Gives the integer if it is the size of a subfield, and otherwise UNDEFINED. */
  public Term subfieldSize(Node node) {
    Term small = integers.small(node);
    return point.remembered(
        () -> {
          long size = small.value();
          return field.spec().hasSubfield(size) ? size : UNDEFINED;
        },
        node.uses());
  }

  /** For a call of a {@link Builtin.OfAMap} function. */
  public Measure measure(Node call) {
    return measures.computeIfAbsent(call, absent -> names.measure((Node.Call) call, this));
  }

  /**
   * A measure's value up to a bound. X then goes back to what it was, since the call may stand
   * inside a polynomial, and what was undefined on the way does not count.
   */
  LongUnaryOperator measureUpTo(Node call) {
    Measure measure = measure(call);
    return bound -> {
      long outerX = point.x;
      boolean metBefore = point.metUndefined;
      long value = measure.upTo(bound);
      point.x = outerX;
      point.metUndefined = metBefore;
      return value;
    };
  }

  /** The proof evaluates parts of the body, and leaves no trace of that in the bindings. */
  Extensions.Orbits orbits(Node.Binder binder) {
    long outerX = point.x;
    boolean metBefore = point.metUndefined;
    long[] values = point.values(Long.SIZE);
    Extensions.Orbits orbits = names.orbits(binder, this);
    point.set(values);
    point.x = outerX;
    point.metUndefined = metBefore;
    return orbits;
  }

  /** Compiles an operand of this node. */
  Term operand(Node node, Node operand) {
    boolean steadier = Long.highestOneBit(operand.uses()) < Long.highestOneBit(node.uses());
    return steadier ? compile(operand) : build(operand);
  }

  private Term build(Node node) {
    if (node.isInteger()) {
      return integers.element(node);
    }
    return switch (node.nodeKind()) {
      case LITERAL, CONSTANT, REMAINDER, SET ->
          throw new AssertionError("neither an element nor a test");
      case TRUTH -> ((Node.Truth) node).value() ? () -> 1 : () -> 0;
      case GENERATOR -> point.remembered(() -> names.log(node, this), 0);
      case VARIABLE -> point.variable(((Node.Variable) node).slot());
      case UNKNOWN -> () -> point.x;
      case LOOKUP -> ((Term) () -> point.x).map(((Node.Lookup) node).table()::at);
      case NAMED -> named((Node.Named) node);
      case COMPOSITION -> composition((Node.Composition) node);
      case CALL -> call((Node.Call) node);
      case CHAIN -> chain((Node.Chain) node);
      case UNARY -> unary(((Node.Unary) node).kind(), operands(node)[0]);
      case POWER -> power((Node.Power) node);
      case CONJUGATES -> overConjugates((Node.Conjugates) node);
      case COMPARISON -> comparison((Node.Comparison) node);
      case MEMBERSHIP -> SetTerms.membership((Node.Membership) node, this);
      case ROOT_TEST -> SetTerms.rootTest((Node.RootTest) node, this);
      case BINDER ->
          node.sort() == Sort.BOOLEAN
              ? SetTerms.quantifier((Node.Binder) node, this)
              : SetTerms.series((Node.Binder) node, this);
      case CHOICE -> choice(operands(node));
    };
  }

  /** A definition may be used many times over, where a function's value is written out anew. */
  private Term named(Node.Named named) {
    return named.arguments().isEmpty() ? compile(named.value()) : build(named.value());
  }

  private static Term choice(Term[] parts) {
    return () -> parts[parts[0].value() == 1 ? 1 : 2].value();
  }

  /** Compiles a call. If its function gives an integer, the value is that integer or UNDEFINED. */
  Term call(Node.Call call) {
    if (call.function().value() instanceof Builtin.OfElements function) {
      return call(call, function.operator());
    } else if (call.function().value() instanceof Builtin.Foreign) {
      return point.remembered(() -> names.log(call, this), call.uses());
    }
    LongUnaryOperator measure = measureUpTo(call);
    return () -> {
      long truth = measure.applyAsLong(1);
      return truth == UNDEFINED ? point.undefinedIsFalse() : truth;
    };
  }

  private Term[] operands(Node node) {
    Term[] terms = new Term[node.operands().size()];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = operand(node, node.operands().get(i));
    }
    return terms;
  }

  private Term call(Node.Call call, Builtin.ElementOperator operator) {
    Term[] terms = operands(call);
    long[] undefined = new long[terms.length];
    for (int i = 0; i < terms.length; i++) {
      undefined[i] = call.needsInteger(i) ? Fraction.NOT_SMALL : UNDEFINED;
      terms[i] = call.needsInteger(i) ? integers.member(call.operands().get(i)) : terms[i];
    }
    long[] arguments = new long[terms.length];
    return () -> {
      boolean defined = true;
      for (int i = 0; i < terms.length; i++) {
        arguments[i] = terms[i].value();
        defined &= arguments[i] != undefined[i];
      }
      long value = defined ? operator.apply(field, arguments) : UNDEFINED;
      return value == UNDEFINED && call.sort() == Sort.BOOLEAN ? point.undefinedIsFalse() : value;
    };
  }

  private Term composition(Node.Composition node) {
    Term outer = compile(node.outer());
    Term inner = operand(node, node.inner());
    return () -> {
      long outerX = point.x;
      point.x = inner.value();
      long value = outer.value();
      point.x = outerX;
      return value;
    };
  }

  private Term chain(Node.Chain chain) {
    Term[] parts = operands(chain);
    return switch (chain.link()) {
      case SUM -> fold(parts, field::add);
      case PRODUCT -> fold(parts, field::multiply);
      case AND -> junction(parts, 0);
      case OR -> junction(parts, 1);
    };
  }

  private Term unary(Node.Unary.Kind kind, Term operand) {
    return switch (kind) {
      case NEGATION -> operand.map(field::negate);
      case RECIPROCAL ->
          operand.map(x -> x == LogField.ZERO ? UNDEFINED : field.divide(LogField.ONE, x));
      case NOT -> () -> 1 - operand.value();
    };
  }

  private Term power(Node.Power node) {
    Term base = operand(node, node.base());
    Bindings.Remembered exponent = integers.exponent(node.exponent());
    Term undefinedAtZero =
        node.kind() == Node.Power.Kind.PARTIAL ? integers.isNegative(node.exponent()) : () -> 0;
    return () -> {
      long e = exponent.value();
      long x = e == UNDEFINED ? UNDEFINED : base.value();
      return x == UNDEFINED || (x == LogField.ZERO && undefinedAtZero.value() == 1)
          ? UNDEFINED
          : field.power(x, e);
    };
  }

  private Term overConjugates(Node.Conjugates node) {
    Term argument = operand(node, node.argument());
    Term top = subfieldSize(node.top());
    Term bottom = subfieldSize(node.bottom());
    Term checked = point.remembered(() -> checkSizes(node), 0);
    LongUnaryOperator map = x -> overConjugates(node.isTrace(), x, top.value(), bottom.value());
    boolean isOneMap = node.isTrace() && (node.top().uses() | node.bottom().uses()) == 0;
    LongUnaryOperator quick =
        isOneMap ? traces.computeIfAbsent(node, absent -> new Memo(map, field.units())) : map;
    return () -> {
      checked.value();
      return quick.applyAsLong(argument.value());
    };
  }

  /** Refuses sizes that cannot have been meant as such, since they would fit no field at all. */
  long checkSizes(Node.Conjugates node) {
    if ((node.top().uses() | node.bottom().uses()) != 0) {
      return 0;
    }
    long top = integers.small(node.top()).value();
    long bottom = integers.small(node.bottom()).value();
    String name = node.isTrace() ? "Tr" : "N";
    for (long size : new long[] {top, bottom}) {
      if (size != Fraction.NOT_SMALL && size < FieldId.P_LIMIT && FieldSpec.of(size).isEmpty()) {
        throw node.error(
            "no field has %s elements; %2$s_{q^2/q} takes sizes, and %2$s_n^{2n} degrees"
                .formatted(size, name));
      }
    }
    boolean isRelative =
        Rewriter.parts(node.bottom(), Node.class).stream()
            .anyMatch(part -> part.isLetter("n") || part.isLetter("q"));
    if (top != Fraction.NOT_SMALL && top < bottom && isRelative && !node.isFromTheWholeField()) {
      throw node.error(
          "this goes from a smaller field to a larger; write the larger first, as in %1$s_{q^2/q}, or above, as in %1$s_q^{q^2}"
              .formatted(name));
    }
    return 0;
  }

  /** One finite field lies in another exactly when the orders of their groups divide. */
  private long overConjugates(boolean isTrace, long x, long top, long bottom) {
    if (x == UNDEFINED
        || top == UNDEFINED
        || bottom == UNDEFINED
        || (top - 1) % (bottom - 1) != 0
        || (top <= field.units() && field.power(x, top) != x)) {
      return UNDEFINED;
    }
    if (!isTrace) {
      return field.power(x, (top - 1) / (bottom - 1));
    }
    long sum = x;
    for (long power = bottom; power < top; power *= bottom) {
      sum = field.add(sum, field.power(x, power));
    }
    return sum;
  }

  private Term comparison(Node.Comparison node) {
    if (node.isOfIntegers()) {
      return integers.comparison(node);
    }
    Term left = operand(node, node.left());
    Term right = operand(node, node.right());
    boolean equal = node.relation() == Relation.EQUAL;
    return () -> {
      long x = left.value();
      long y = right.value();
      if (x == UNDEFINED || y == UNDEFINED) {
        return point.undefinedIsFalse();
      }
      return (x == y) == equal ? 1 : 0;
    };
  }

  private static Term junction(Term[] parts, long decisive) {
    return () -> {
      for (Term part : parts) {
        if (part.value() == decisive) {
          return decisive;
        }
      }
      return 1 - decisive;
    };
  }

  private static Term fold(Term[] terms, LongBinaryOperator operation) {
    return () -> {
      long result = terms[0].value();
      for (int i = 1; i < terms.length && result != UNDEFINED; i++) {
        long next = terms[i].value();
        result = next == UNDEFINED ? UNDEFINED : operation.applyAsLong(result, next);
      }
      return result;
    };
  }
}
