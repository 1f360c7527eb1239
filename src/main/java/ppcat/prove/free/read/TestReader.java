package ppcat.prove.free.read;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import ppcat.algebra.multi.Polynomial;
import ppcat.language.tree.Node;
import ppcat.language.tree.Node.Constant.Kind;
import ppcat.language.tree.Node.Subgroup;
import ppcat.language.tree.Nodes;
import ppcat.language.tree.Relation;
import ppcat.language.tree.Sort;
import ppcat.prove.QExponent;
import ppcat.prove.free.read.Decision.Later;
import ppcat.prove.free.read.Decision.RootSet;

/**
 * Reads a condition as a decision that means just what the condition means to check. A test that
 * meets an undefined value is false, even one with a "not" in it.
 */
record TestReader(Setting setting) {
  /** A set whose members have been worked out. */
  private interface Members {
    Decision contain(Quotient value, Supplier<Decision> yes, Supplier<Decision> no);
  }

  Decision read(Node test) {
    return read(test, () -> Decision.End.YES, () -> Decision.End.NO);
  }

  Decision read(Node test, Supplier<Decision> ifTrue, Supplier<Decision> ifFalse) {
    Later yes = new Later(ifTrue);
    Later no = new Later(ifFalse);
    List<Node> parts = test.operands();
    if (test instanceof Node.Chain chain) {
      Supplier<Decision> rest =
          () -> read(Nodes.chain(chain.link(), parts.subList(1, parts.size())), yes, no);
      boolean isAnd = chain.link() == Node.Chain.Link.AND;
      return read(parts.get(0), isAnd ? rest : yes, isAnd ? no : rest);
    } else if (test instanceof Node.Unary not) {
      return read(not.operand(), no, yes);
    } else if (test instanceof Node.Choice) {
      return read(
          parts.get(0), () -> read(parts.get(1), yes, no), () -> read(parts.get(2), yes, no));
    } else if (Specialiser.isOfIntegers(test)) {
      return setting.holds(test) ? yes.get() : no.get();
    } else if (test instanceof Node.Comparison comparison) {
      return comparison(comparison, yes, no);
    } else if (test instanceof Node.Membership membership && !membership.isOfIntegers()) {
      return membership(membership, yes, no);
    } else if (test instanceof Node.RootTest root) {
      return new RootReader(setting).read(root, this, yes, no);
    }
    throw test.error("prove cannot take this test beside free coefficients");
  }

  private Decision comparison(Node.Comparison test, Later yes, Later no) {
    Later same = test.relation() == Relation.EQUAL ? yes : no;
    Later other = test.relation() == Relation.EQUAL ? no : yes;
    if (test.left().sort() == Sort.BOOLEAN) {
      return read(
          test.left(),
          () -> read(test.right(), same, other),
          () -> read(test.right(), other, same));
    } else if (test.isOfIntegers()) {
      throw test.error("prove cannot take an integer that depends on the coefficients");
    }
    ValueReader values = ValueReader.inATest(setting, no);
    return values.read(
        test.left(),
        left ->
            values.read(test.right(), right -> values.ifZero(left.subtract(right), same, other)));
  }

  private Decision membership(Node.Membership test, Later yes, Later no) {
    Later found = test.isNegated() ? no : yes;
    Later missing = test.isNegated() ? yes : no;
    ValueReader values = ValueReader.inATest(setting, no);
    Node exponent = test.exponent();
    if (exponent == null) {
      return members(
          test.set(),
          values,
          set -> values.read(test.subject(), u -> set.contain(u, found, missing)));
    } else if (!exponent.isLiteral(2) && !exponent.isLiteral(3)) {
      throw exponent.error("the only powers that prove tests for are squares and cubes");
    }
    RootSet set = rootSet(test.set());
    return values.read(
        test.subject(),
        u -> {
          Polynomial zero = setting.variables.zero;
          Polynomial minusU = u.numerator().negate();
          List<Polynomial> binomial =
              exponent.isLiteral(2)
                  ? List.of(minusU, zero, u.denominator())
                  : List.of(minusU, zero, zero, u.denominator());
          return values.ifZero(
              u,
              hasZero(test.set()) ? found : missing,
              () -> new RootReader(setting).hasRoot(binomial, set, found, missing));
        });
  }

  /** Whether a set that {@link #rootSet} takes has 0 as a member. */
  static boolean hasZero(Node.SetNode set) {
    return set instanceof Subgroup subgroup && subgroup.kind() == Subgroup.Kind.FIELD;
  }

  /** Which set it is, with or without 0. Any other is refused. */
  RootSet rootSet(Node.SetNode set) {
    if (set instanceof Subgroup subgroup && !subgroup.size().isLetter("p")) {
      QExponent size = setting.exponent(subgroup.size());
      if (subgroup.kind() == Subgroup.Kind.ROOTS_OF_UNITY) {
        if (size.is(1, 1) && !setting.isOverFq) {
          return RootSet.CIRCLE;
        }
      } else if (size.is(0, 1) || (size.is(0, 0, 1) && !setting.isOverFq)) {
        return size.is(0, 1) ? RootSet.LINE : RootSet.PLANE;
      }
    } else if (set instanceof Node.Difference less && isZeroAlone(less.removed())) {
      return rootSet(less.whole());
    }
    throw set.error("prove looks for roots and powers only in F_q, F_{q^2} and mu");
  }

  private static boolean isZeroAlone(Node.SetNode set) {
    return set instanceof Node.Listed
        && set.operands().stream().allMatch(each -> each.isLiteral(0));
  }

  /** An undefined set makes the whole test false, so its members are worked out first. */
  private Decision members(Node.SetNode set, ValueReader values, Function<Members, Decision> then) {
    return set.match(
        subgroup -> subgroup(subgroup, values, then),
        listed -> listed(listed.operands(), (u, yes, no) -> no.get(), values, then),
        range -> {
          throw range.error("a range holds integers, and no elements");
        },
        difference ->
            members(
                difference.whole(),
                values,
                whole ->
                    members(
                        difference.removed(),
                        values,
                        removed ->
                            then.apply(
                                (u, yes, no) ->
                                    whole.contain(u, () -> removed.contain(u, no, yes), no)))));
  }

  private Decision listed(
      List<Node> nodes, Members earlier, ValueReader values, Function<Members, Decision> then) {
    return nodes.isEmpty()
        ? then.apply(earlier)
        : values.read(
            nodes.get(0),
            member ->
                listed(
                    nodes.subList(1, nodes.size()),
                    (u, yes, no) ->
                        earlier.contain(u, yes, () -> values.ifZero(u.subtract(member), yes, no)),
                    values,
                    then));
  }

  /** A subfield holds the u with u^size = u, and a group of roots those with u^size = 1. */
  private Decision subgroup(Subgroup set, ValueReader values, Function<Members, Decision> then) {
    if (set.size().isLetter("p")) {
      throw set.error("with --p all, prove cannot take F_p");
    }
    QExponent size = setting.exponent(set.size());
    boolean isField = set.kind() != Subgroup.Kind.ROOTS_OF_UNITY;
    if (!exists(set, size, isField)) {
      return values.undefined().get();
    }
    return then.apply(
        (u, yes, no) -> {
          Supplier<Decision> isFixed =
              () ->
                  values.power(
                      u,
                      size,
                      false,
                      power -> values.ifZero(power.subtract(isField ? u : u.constant(1)), yes, no));
          return set.kind() == Subgroup.Kind.FIELD_WITHOUT_ZERO
              ? values.ifZero(u, no, isFixed)
              : isFixed.get();
        });
  }

  private boolean exists(Subgroup set, QExponent size, boolean isField) {
    if (size.isConstant() && size.scale() == 1 && size.atOne() > 0) {
      long order = size.atOne();
      if (isField) {
        return setting.hasSubfield(order);
      }
      for (long q = 0; q < order; q++) {
        boolean divides = ((setting.isOverFq ? q : q * q) + order - 1) % order == 0;
        if (divides && setting.isCongruent(Kind.Q, q, order)) {
          return true;
        }
      }
      return false;
    } else if (isField ? size.is(0, 1) : size.is(-1, 1)) {
      return true;
    } else if (!setting.isOverFq
        && (isField ? size.is(0, 0, 1) : size.is(1, 1) || size.is(-1, 0, 1))) {
      return true;
    }
    throw set.error("prove cannot tell for which q the field has this subset");
  }
}
