package ppcat.expression;

import ppcat.expression.TermCompiler.Term;
import ppcat.field.Field;
import ppcat.support.Residues;

/**
 * Compiles the tests of a value against a set. Like {@code !=}, a test with "not" or "no" in it is
 * still false where a value is undefined.
 */
final class SetTests {
  static final String IN = "in";
  static final String NOT_IN = "not in";
  static final String HAS_ROOT = "has a root in";
  static final String HAS_NO_ROOT = "has no root in";

  private SetTests() {}

  /** The name of the test for being a "square" or a "cube" of a member. */
  static String ofPower(String power, boolean negated) {
    return (negated ? "is not a " : "is a ") + power + " in";
  }

  static Term compile(Node node, TermCompiler compiler) {
    Node subject = node.operand(0);
    Node set = node.operand(1);
    String name = node.name();
    boolean integers = isAboutIntegers(name, subject, set);
    Members members = Members.of(set, integers, compiler);
    Term loaded = new RememberedTerm(point -> members.load(point) ? 1 : 0, set.uses());
    Term value = integers ? compiler.integers().member(subject) : compiler.compile(subject);
    if (name.startsWith("has")) {
      Term hasRoot = hasRoot(value, members, name.equals(HAS_ROOT));
      return point -> loaded.at(point) == 1 ? hasRoot.at(point) : point.undefinedIsFalse();
    }
    long undefined = integers ? SmallIntegers.NOT_SMALL : TermCompiler.UNDEFINED;
    long units = compiler.field().units();
    int power = name.contains("square") ? 2 : name.contains("cube") ? 3 : 1;
    boolean wanted = !name.contains("not");
    return point -> {
      long x = value.at(point);
      if (x == undefined || loaded.at(point) == 0) {
        return point.undefinedIsFalse();
      }
      boolean found = power == 1 ? members.contains(x) : isPowerOfAMember(x, power, members, units);
      return found == wanted ? 1 : 0;
    };
  }

  /** Whether the test compares integers as they are, as n in {1, 4} does, and not mod p. */
  static boolean isAboutIntegers(String name, Node subject, Node set) {
    return (name.equals(IN) || name.equals(NOT_IN))
        && subject.sort() == Node.Sort.INTEGER
        && canHoldIntegers(set);
  }

  static boolean canHoldIntegers(Node set) {
    return switch (set.op()) {
      case RANGE -> true;
      case LIST -> set.operands().stream().allMatch(each -> each.sort() == Node.Sort.INTEGER);
      case DIFFERENCE -> set.operands().stream().allMatch(SetTests::canHoldIntegers);
      default -> false;
    };
  }

  static boolean mustHoldIntegers(Node set) {
    return set.op() == Node.Op.RANGE
        || (set.op() == Node.Op.DIFFERENCE
            && set.operands().stream().anyMatch(SetTests::mustHoldIntegers));
  }

  private static boolean isPowerOfAMember(long xLog, int power, Members members, long units) {
    if (xLog == Field.ZERO) {
      return members.contains(xLog);
    }
    long step = units / Residues.gcd(power, units);
    for (long root = Residues.solve(power, xLog, units); root >= 0 && root < units; root += step) {
      if (members.contains(root)) {
        return true;
      }
    }
    return false;
  }

  /** X goes back to what it was, since this may be a test inside a polynomial. */
  private static Term hasRoot(Term polynomial, Members members, boolean wanted) {
    return point -> {
      long outerX = point.x;
      boolean found = false;
      for (long place = 0; place < members.size() && !found; place++) {
        point.x = members.get(place);
        if (point.x != Members.NONE) {
          long value = polynomial.at(point);
          point.metUndefined |= value == TermCompiler.UNDEFINED;
          found = value == Field.ZERO;
        }
      }
      point.x = outerX;
      return found == wanted ? 1 : 0;
    };
  }
}
