package ppcat.language.parse;

import java.util.List;
import java.util.stream.Stream;
import ppcat.language.text.Phrase;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Node;
import ppcat.language.tree.Node.Chain.Link;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Place;
import ppcat.language.tree.Relation;

/** Reads what follows a {@link Phrase}, and builds the test that it makes of its subject. */
record PhraseParser(Parser parser, Node subject, Phrase phrase) {
  Node test() {
    boolean negated = phrase.isNegated();
    return switch (phrase.claim()) {
      case EVEN -> worded("even", Nodes.parity(subject, !negated));
      case ODD -> worded("odd", Nodes.parity(subject, negated));
      case DIVISIBLE_BY -> RelationParser.divides(parser.sum(), subject, !negated);
      case DIVIDES -> RelationParser.divides(subject, parser.sum(), !negated);
      case POWER_OF -> isPowerOf(parser.sum());
      case PRIMITIVE -> negatedIfSaid(isPrimitive());
      case IRREDUCIBLE -> Nodes.rootTest(subject, field(), true, negated);
      case REDUCIBLE -> Nodes.rootTest(subject, field(), true, !negated);
      case HAS_A_ROOT -> Nodes.rootTest(subject, set(), false, negated);
      case MEMBER -> Nodes.membership(subject, set(), null, negated);
      case SQUARE -> Nodes.membership(subject, set(), literal(2), negated);
      case CUBE -> Nodes.membership(subject, set(), literal(3), negated);
      case NONSQUARE -> isMemberButNoPower(2);
      case NONCUBE -> isMemberButNoPower(3);
      case KTH_POWER -> isKthPower();
    };
  }

  private Node isPowerOf(Node base) {
    Node exponent = Builtin.VALUATION.call(List.of(subject, base), subject.place());
    Node power = Nodes.power(Node.Power.Kind.PARTIAL, base, exponent);
    Node isPositive = Nodes.comparison(Relation.GREATER, subject, literal(0));
    Node test =
        Nodes.chain(
            Link.AND, List.of(isPositive, Nodes.comparison(Relation.EQUAL, subject, power)));
    return worded("a power of", negatedIfSaid(test), base);
  }

  private Node isPrimitive() {
    Place at = subject.place();
    Node size = phrase.namesASet() ? parser.sets.sizeOfAField(true) : parser.scope.fieldSize(at);
    return Builtin.IS_PRIMITIVE.call(List.of(subject, size), at);
  }

  /** A nonsquare in a set is a member of it, where "not a square in" says nothing of that. */
  private Node isMemberButNoPower(int exponent) {
    Node.SetNode set = set();
    boolean negated = phrase.isNegated();
    List<Node> tests =
        List.of(
            Nodes.membership(subject, set, null, negated),
            Nodes.membership(subject, set, literal(exponent), !negated));
    Node test = Nodes.chain(negated ? Link.OR : Link.AND, tests);
    return worded(exponent == 2 ? "a nonsquare in" : "a noncube in", test, set);
  }

  private Node isKthPower() {
    Node exponent = parser.sum();
    if (!parser.tokens.accept("power in")) {
      parser.tokens.accept("power");
      throw parser.tokens.expected("where it is one, as in 'is a k-th power in F_q'");
    }
    Node.SetNode set = nonzeroIfSaid(parser.sets.set());
    Nodes.requireIntegers(List.of(exponent), "an exponent must be an integer");
    return Nodes.membership(subject, set, exponent, phrase.isNegated());
  }

  /** Keeps the words of a test that no one node stands for, so that it can be printed as typed. */
  private Node worded(String words, Node test, Node... object) {
    List<Node> arguments = Stream.concat(Stream.of(subject), Stream.of(object)).toList();
    return Nodes.named(
        (phrase.isNegated() ? "is not " : "is ") + words, arguments, test, test.place());
  }

  /** Like "!=", the negation of a test is false where the test is undefined. */
  private Node negatedIfSaid(Node test) {
    if (!phrase.isNegated()) {
      return test;
    }
    Node isDefined = Nodes.comparison(Relation.EQUAL, subject, subject);
    Node not = Nodes.unary(Node.Unary.Kind.NOT, test, test.place());
    return subject instanceof Node.Variable ? not : Nodes.chain(Link.AND, List.of(isDefined, not));
  }

  private Node.SetNode field() {
    return set("over which field, as in 'is irreducible over F_q'");
  }

  private Node.SetNode set() {
    return set("where it is one, as in 'is a square in F_q^*'");
  }

  private Node.SetNode set(String expected) {
    if (!phrase.namesASet()) {
      throw parser.tokens.expected(expected);
    }
    return nonzeroIfSaid(parser.sets.set());
  }

  private Node.SetNode nonzeroIfSaid(Node.SetNode set) {
    return phrase.isOfNonzero() ? SetParser.withoutZero(set) : set;
  }

  private Node literal(int value) {
    return Nodes.literal(value, subject.place());
  }
}
