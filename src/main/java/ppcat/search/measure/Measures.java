package ppcat.search.measure;

import java.math.BigInteger;
import java.util.List;
import ppcat.algebra.Domain;
import ppcat.algebra.LogField;
import ppcat.algebra.NumberTheory;
import ppcat.language.eval.Extensions;
import ppcat.language.eval.Measure;
import ppcat.language.eval.Term;
import ppcat.language.eval.TermCompiler;
import ppcat.language.notation.Elements;
import ppcat.language.notation.Notation;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.Fraction;
import ppcat.language.tree.Node;
import ppcat.language.tree.Nodes;
import ppcat.search.CasePolynomial;
import ppcat.search.CosetAction;
import ppcat.search.CosetMap;
import ppcat.search.CycleCount;
import ppcat.search.PolynomialSyntax;
import ppcat.search.orbits.BoundOrbits;

/** Gives each {@link Builtin.OfAMap} function its value, beside the names of elements. */
public record Measures(Extensions names) implements Extensions {
  /** A compiler for the whole language, for one thread. */
  public static TermCompiler compiler(Domain domain, Notation notation) {
    return new TermCompiler(domain, new Measures(Elements.names(notation)));
  }

  @Override
  public long log(Node name, TermCompiler compiler) {
    return names.log(name, compiler);
  }

  @Override
  public Measure measure(Node.Call call, TermCompiler compiler) {
    List<Node> arguments = call.operands();
    Node map = arguments.get(0);
    return switch (call.function()) {
      case PERMUTES ->
          arguments.size() == 1
              ? new Permutes(new CasePolynomial(map, compiler))
              : new PermutesASet(call, compiler);
      case VALUES -> new ValueCounts(call, compiler);
      case FIBRE -> SweptFibre.of(call, compiler);
      case UNIFORMITY -> new Uniformity(call, compiler);
      case BOOMERANG -> new Boomerang(call, compiler);
      case NONLINEARITY -> new Nonlinearity(call, compiler);
      case DEGREE, ALGEBRAIC_DEGREE -> new Degrees(call, new CasePolynomial(map, compiler));
      case FIXED_POINTS ->
          new Agreement(map, Nodes.unknown(call.place()), call.function(), compiler);
      case SAME_MAP, OTHER_MAP -> new Agreement(map, arguments.get(1), call.function(), compiler);
      case ORDER ->
          new Order(
              call, new Permutes(new CasePolynomial(map, compiler)), new CosetMap(map, compiler));
      default -> throw new AssertionError(call.function() + " is no measure");
    };
  }

  @Override
  public Orbits orbits(Node.Binder binder, TermCompiler compiler) {
    return BoundOrbits.of(binder, compiler);
  }

  /** An element, as the evidence for a measure names it. */
  static String text(LogField field, long log) {
    return PolynomialSyntax.PLAIN.element(field, log);
  }

  static ExpressionException tooLarge(Node.Call call, Domain domain) {
    return call.error(
        "for %s this needs a table of over 2^24 entries; try a smaller field".formatted(domain));
  }

  private record Permutes(CasePolynomial f) implements Measure {
    @Override
    public long upTo(long bound) {
      return switch (f.decider().decide()) {
        case MATCHES -> 1;
        case FAILS -> 0;
        case UNDEFINED -> Term.UNDEFINED;
      };
    }

    @Override
    public String evidence() {
      return new CosetAction(f)
          .clash()
          .map(
              clash ->
                  "%s and %s both go to %s"
                      .formatted(
                          text(f.field(), clash.firstLog()),
                          text(f.field(), clash.secondLog()),
                          text(f.field(), f.valueAt(clash.secondLog()))))
          .orElse("");
    }
  }

  /** The least common multiple of the lengths of its cycles. */
  private record Order(Node.Call call, Permutes permutes, CosetMap map) implements Measure {
    @Override
    public long upTo(long bound) {
      Fraction order = exact();
      if (!order.isDefined()) {
        return Term.UNDEFINED;
      }
      return order.small() == Fraction.NOT_SMALL ? Long.MAX_VALUE : order.small();
    }

    @Override
    public Fraction exact() {
      if (permutes.upTo(1) != 1 || !map.load()) {
        return Fraction.UNDEFINED;
      }
      return Fraction.of(
          CycleCount.of(map.polynomial(), map.shape())
              .orElseThrow(() -> tooLarge(call, permutes.f.domain()))
              .keySet()
              .stream()
              .map(BigInteger::valueOf)
              .reduce(BigInteger.ONE, NumberTheory::lcm));
    }
  }
}
