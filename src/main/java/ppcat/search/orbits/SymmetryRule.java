package ppcat.search.orbits;

/**
 * The reasons for which {@link Weights} limits a symmetry. Tests drop each, to show it is needed.
 */
public enum SymmetryRule {
  /** The terms of a sum have one weight. */
  TERMS,
  /** The sides of an equation have one weight. */
  SIDES,
  /** The branches of an if have one weight. */
  BRANCHES,
  /** A trace takes only the scalars of its smaller field, and a norm keeps its larger field. */
  SUBFIELD,
  /** A subgroup is kept only by its own members. */
  SUBGROUP,
  /** The members of a list have the weight of what is compared with them. */
  LIST,
  /** Fixed points and the order are kept only by a change of X and of the value alike. */
  CONJUGATION,
  /** D_k(x, a) is homogeneous if a has twice the weight of x. */
  DICKSON,
  /** The operands of anything else must not change. */
  OTHER,
  /** Frobenius must fix every constant. */
  CONSTANT
}
