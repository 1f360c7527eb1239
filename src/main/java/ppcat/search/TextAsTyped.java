package ppcat.search;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.StringJoiner;
import ppcat.algebra.LogField;
import ppcat.language.tree.ValueTable;

/**
 * Writes a polynomial in the shape in which it was typed, with each coefficient and exponent worked
 * out for the present values of the parameters. The polynomial must be defined.
 */
record TextAsTyped(LogField field, PolynomialSyntax syntax) implements Algebra<TextAsTyped.Piece> {
  /** Where a piece needs brackets. */
  enum Binding {
    /** Never. */
    UNKNOWN,
    /** As the base of a power. */
    FACTOR,
    /** As a factor too. */
    SUM
  }

  /** A coefficient times the rest, which is empty in a piece that has no X. */
  record Piece(long coefficientLog, String rest, Binding binding) {
    Piece(String text, Binding binding) {
      this(LogField.ONE, text, binding);
    }
  }

  String of(Lowered polynomial) {
    return text(polynomial.fold(this));
  }

  @Override
  public Piece unknown() {
    return new Piece(syntax.unknown, Binding.UNKNOWN);
  }

  @Override
  public Piece coefficient(Quantity log) {
    return new Piece(log.value(), "", Binding.FACTOR);
  }

  @Override
  public Piece lookup(ValueTable table, Piece argument) {
    return new Piece(table.name() + "(" + text(argument) + ")", Binding.FACTOR);
  }

  @Override
  public Piece negation(Piece operand) {
    return new Piece("-" + bracketed(operand, Binding.SUM), Binding.SUM);
  }

  @Override
  public Piece sum(List<Piece> terms) {
    String text = terms.stream().map(this::text).collect(joining(" + "));
    return new Piece(text.replace("+ -", "- "), Binding.SUM);
  }

  /** The coefficient comes first, as one element. */
  @Override
  public Piece product(List<Piece> factors) {
    long coefficientLog = LogField.ONE;
    StringJoiner rest = new StringJoiner("*");
    for (Piece factor : factors) {
      coefficientLog = field.multiply(coefficientLog, factor.coefficientLog);
      if (!factor.rest.isEmpty()) {
        rest.add(bracketed(new Piece(factor.rest, factor.binding), Binding.SUM));
      }
    }
    return new Piece(coefficientLog, rest.toString(), Binding.FACTOR);
  }

  @Override
  public Piece power(Piece base, Quantity exponent, boolean isFrobenius) {
    return new Piece(
        syntax.power(bracketed(base, Binding.FACTOR), exponent.value()), Binding.FACTOR);
  }

  @Override
  public Piece conjugates(Lowered.Conjugates node, Piece argument) {
    String text =
        syntax.overConjugates(
            node.isTrace(), node.top().value(), node.bottom().value(), text(argument));
    return new Piece(text, Binding.FACTOR);
  }

  @Override
  public Piece dickson(Quantity degree, Piece x, Piece a) {
    return new Piece(syntax.dickson(degree.value(), text(x), text(a)), Binding.FACTOR);
  }

  private String bracketed(Piece piece, Binding from) {
    return piece.binding.compareTo(from) >= 0 ? "(" + text(piece) + ")" : text(piece);
  }

  private String text(Piece piece) {
    String coefficient = syntax.element(field, piece.coefficientLog);
    if (piece.rest.isEmpty()) {
      return coefficient;
    }
    return piece.coefficientLog == LogField.ONE ? piece.rest : coefficient + "*" + piece.rest;
  }
}
