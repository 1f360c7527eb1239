package ppcat.expression;

import java.math.BigInteger;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import ppcat.expression.Node.Sort;
import ppcat.expression.TermCompiler.Term;
import ppcat.field.Field;
import ppcat.support.Texts;

/** Gives a value to the generators and constructors in one expression: x, z2, Z(9), Mod(2, 3). */
final class ElementNames {
  private final String text;
  private final Field field;
  private final IntegerEvaluator integers;
  private final ElementReader reader;

  /** Inside PARI's Mod(x^2, T), the variable of T and the log of the root that it stands for. */
  private @Nullable String boundName;

  private long boundLog;

  ElementNames(String text, Field field, IntegerEvaluator integers, ElementReader reader) {
    this.text = text;
    this.field = field;
    this.integers = integers;
    this.reader = reader;
  }

  /** The log of the element that a name stands for. */
  long log(Node node) {
    String name = node.name();
    if (boundName != null) {
      if (!name.equals(boundName)) {
        throw fault(node, "the modulus is in " + boundName + ", not in " + Texts.excerpt(name));
      }
      return boundLog;
    }
    if (!reader.isDeclared(field, name) && ScreenNotation.isNumberedZ(name)) {
      return reader.readsAsGap(field.id(), text)
          ? conway(node, Long.parseLong(name.substring(1)) % field.units())
          : ofSage(node);
    }
    return placed(node, () -> reader.generator(field, name, text));
  }

  /** Z(...), Mod(...) or ZmodpZObj(...). */
  Term call(Node node, Function<Node, Term> compiler) {
    if (!ElementWords.isResidue(node.name())) {
      long log = conway(node, Generators.ofGap(node, integers, text, field));
      return point -> log;
    }
    if (node.operands().size() != 2) {
      throw fault(node, node.name() + " takes a value and a modulus");
    }
    Node modulus = node.operand(1);
    if (modulus.sort() == Sort.INTEGER) {
      Fraction value = integers.whole(modulus);
      if (!value.isDefined() || !value.numerator().equals(BigInteger.valueOf(field.id().p()))) {
        throw fault(modulus, "this is a residue mod " + value + ", but p is " + field.id().p());
      }
      return compiler.apply(node.operand(0));
    }
    if (boundName != null) {
      throw fault(node, "a tower of extensions cannot be read; use one modulus over F_p");
    }
    Modulus polynomial = new Modulus(text, modulus, field);
    boundLog = placed(node, () -> reader.rootOf(field, polynomial));
    boundName = polynomial.variable();
    Term value = compiler.apply(node.operand(0));
    boundName = null;
    return value;
  }

  private long ofSage(Node node) {
    long log = Generators.ofSage(node, text, field);
    return log == 1 ? placed(node, () -> reader.sageGenerator(field)) : conway(node, log);
  }

  /** An element that is defined by Conway polynomials. Those of F_p suit any modulus. */
  private long conway(Node node, long log) {
    return field.code(log) < field.id().p() ? log : placed(node, () -> reader.conway(field, log));
  }

  /** The reader knows the file but not the place in the text, which is added here. */
  private long placed(Node node, LongSupplier meaning) {
    try {
      return meaning.getAsLong();
    } catch (ElementReader.Refusal refusal) {
      throw fault(node, String.valueOf(refusal.getMessage()));
    }
  }

  private ExpressionException fault(Node node, String reason) {
    return new ExpressionException(reason, text, node.position());
  }
}
