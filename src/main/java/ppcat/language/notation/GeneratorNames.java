package ppcat.language.notation;

import java.math.BigInteger;
import ppcat.algebra.Domain;
import ppcat.algebra.FieldSpec;
import ppcat.base.Texts;
import ppcat.language.eval.Extensions;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Fraction;
import ppcat.language.tree.Node;
import ppcat.language.tree.Parameter;

/**
 * Gives a value to the generators and constructors in an expression: x, z2, Z(9), Mod(2, 3). GAP,
 * Sage and Magma all use Conway polynomials, so their generator of the subfield with s elements is
 * g^{N/(s−1)}, where N is the number of nonzero elements.
 */
record GeneratorNames(ElementReader reader) implements Extensions {
  @Override
  public long log(Node node, TermCompiler compiler) {
    try {
      if (node instanceof Node.Call call) {
        return switch (call.function()) {
          case Z -> ofGap(call, compiler);
          case CODE -> ofCode(call, compiler);
          default -> residue(call, compiler);
        };
      }
      // In F_2 the generator is 1, whose log is 0.
      return ofName((Node.Generator) node, compiler.domain()) % compiler.domain().units();
    } catch (ElementReader.Refusal refusal) {
      // The reader knows the file, but not the place in the text.
      throw node.error(String.valueOf(refusal.getMessage()));
    }
  }

  private long ofName(Node.Generator node, Domain field) {
    String name = node.name();
    String text = node.place().text();
    if (reader.isDeclared(field, name) || !NotationEvidence.isNumberedZ(name)) {
      return reader.generator(field, name, text);
    }
    long number = Long.parseLong(name.substring(1));
    if (reader.readsAsGap(field, text)) {
      return conway(field, number % field.units());
    }
    long log = ofSubfield(number, field.p() + "^" + number, node, field);
    return number == field.degree() ? reader.sageGenerator(field) : conway(field, log);
  }

  private long ofCode(Node.Call call, TermCompiler compiler) {
    Domain field = compiler.domain();
    long code = compiler.integers().whole(call.operands().get(0)).small();
    if (code < 0 || code > field.units()) {
      throw call.error("for %s codes run from 0 to %s".formatted(field, field.units()));
    }
    return compiler.field().log(reader.code(field, Long.toString(code)));
  }

  /** Z(p^d) or Z(p, d). */
  private long ofGap(Node.Call call, TermCompiler compiler) {
    Domain field = compiler.domain();
    Fraction first = compiler.integers().whole(call.operands().get(0));
    BigInteger p = BigInteger.valueOf(field.p());
    long degree = 0;
    for (int d = 1; d <= field.degree(); d++) {
      degree = p.pow(d).equals(first.numerator()) ? d : degree;
    }
    String size = first.toString();
    if (call.operands().size() == 2) {
      Fraction second = compiler.integers().whole(call.operands().get(1));
      degree *= second.bits() < 31 ? second.numerator().longValue() : 0;
      size += "^" + second;
    }
    return conway(field, ofSubfield(degree, size, call, field));
  }

  /** Mod(2, 3), or PARI's Mod(x^2, T), where x stands for a root of T. */
  private long residue(Node.Call call, TermCompiler compiler) {
    Domain field = compiler.domain();
    if (call.operands().size() != 2) {
      throw call.error(call.function() + " takes a value and a modulus");
    }
    Node value = call.operands().get(0);
    Node modulus = call.operands().get(1);
    if (modulus.isInteger()) {
      Fraction prime = compiler.integers().whole(modulus);
      if (prime.small() != field.p()) {
        throw modulus.error("this is a residue mod " + prime + ", but p is " + field.p());
      }
      return compiler.compile(value).value();
    }
    Modulus polynomial = new Modulus(modulus, field);
    long root = reader.rootOf(field, polynomial);
    Extensions inside =
        (node, inner) -> {
          if (node instanceof Node.Generator name) {
            if (!name.name().equals(polynomial.variable())) {
              throw name.error(
                  "the modulus is in %s, not in %s"
                      .formatted(polynomial.variable(), Texts.excerpt(name.name())));
            }
            return root;
          }
          if (node.operands().size() == 2 && !node.operands().get(1).isInteger()) {
            throw node.error("a tower of extensions cannot be read; use one modulus over F_p");
          }
          return log(node, inner);
        };
    TermCompiler withRoot = new TermCompiler(field, inside);
    withRoot.point().set(compiler.point().values(Parameter.MOST));
    return withRoot.compile(value).value();
  }

  /** An element that is defined by Conway polynomials. Those of F_p suit any modulus. */
  private long conway(Domain field, long log) {
    return field.field().code(log) < field.p() ? log : reader.conway(field, log);
  }

  private static long ofSubfield(long degree, String size, Node node, Domain field) {
    if (degree <= 0 || field.degree() % degree != 0) {
      throw node.error(
          "this is not in the field: GF(%s) does not embed in %s, the field for %s"
              .formatted(size, field.spec(), field));
    }
    long subfieldUnits = new FieldSpec(field.p(), (int) degree).size() - 1;
    return field.units() / subfieldUnits % field.units();
  }
}
