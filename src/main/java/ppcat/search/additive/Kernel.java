package ppcat.search.additive;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import ppcat.algebra.LogField;
import ppcat.language.eval.TermCompiler;
import ppcat.language.tree.Node;

/**
 * A subspace K and an additive M with f(X + c) = f(X) + M(c) for each c in K, in the present case.
 * Such an f permutes exactly when M is one-to-one on K, and f takes the cosets of K to different
 * cosets of M(K): the criterion of Akbary, Ghioca and Wang. One thread uses it.
 */
public final class Kernel {
  /** After proofs that did not pay, up to so many cases go without one. */
  private static final int LONGEST_REST = 1023;

  private static final long COSETS_WORTH_A_NEW_KERNEL = 1 << 12;
  private static final long MOST_COSETS = 1 << 22;

  private final Node polynomial;
  private final LogField field;
  private final Shifts shifts;
  private long size;
  private long cosets;
  private Subspace image;
  private long[] complement = {};

  /** The log of a member of each coset, as far as they have been asked for. */
  private long[] members = {LogField.ZERO};

  private int membersKnown;
  private int rest;
  private int restLeft;

  public Kernel(Node polynomial, TermCompiler compiler) {
    this(polynomial, compiler, rule -> true);
  }

  Kernel(Node polynomial, TermCompiler compiler, Predicate<ShiftRule> heeds) {
    this.polynomial = polynomial;
    field = compiler.field();
    shifts = new Shifts(compiler, -1, List.of(), heeds);
    image = Subspace.spannedBy(new long[0], field);
  }

  /** Takes up the present case. True only if K is known for it, and has fewer cosets than this. */
  public boolean load(long otherCosets) {
    long limit = Math.min(otherCosets, MOST_COSETS);
    if (shifts.isCurrent()) {
      return cosets < limit;
    } else if (restLeft > 0) {
      restLeft--;
      return false;
    }
    shifts.startProof();
    long[] shift = shifts.of(polynomial, shifts.ofX, true);
    boolean isNew = shifts.space.solve();
    if (isNew) {
      Subspace kernel = shifts.space.imageOf(shifts.ofX);
      size = kernel.size();
      cosets = field.spec().size() / size;
      complement = kernel.complement();
      membersKnown = 1;
    }
    image = shifts.space.imageOf(shift);
    boolean hasPaid = cosets < limit && (!isNew || limit > COSETS_WORTH_A_NEW_KERNEL);
    rest = hasPaid ? rest / 2 : Math.min(LONGEST_REST, 2 * rest + 1);
    restLeft = hasPaid ? 0 : rest;
    return cosets < limit;
  }

  public long cosets() {
    return cosets;
  }

  /** M(K). */
  public Subspace image() {
    return image;
  }

  public boolean isMappedOneToOne() {
    return image.size() == size;
  }

  /** The log of a member of the coset with this number, whose digits are its coordinates. */
  public long member(int number) {
    for (; membersKnown <= number; membersKnown++) {
      if (membersKnown == members.length) {
        members = Arrays.copyOf(members, 2 * membersKnown);
      }
      int p = field.spec().p();
      int digit = 0;
      int unit = 1;
      for (; membersKnown / unit % p == 0; unit *= p) {
        digit++;
      }
      members[membersKnown] = field.add(members[membersKnown - unit], complement[digit]);
    }
    return members[number];
  }
}
