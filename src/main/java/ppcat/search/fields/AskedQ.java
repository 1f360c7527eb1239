package ppcat.search.fields;

import java.util.List;
import ppcat.algebra.FieldSpec;

/** The values of q that a command's options ask for. */
public interface AskedQ {
  /** Whether the user gave --n or --q. */
  boolean namesN();

  /** Whether the user gave --p or --q. */
  boolean namesP();

  /** The primes of --p, or else the usual one given here. */
  List<Integer> primes(int usualP);

  /** Each q, in the order of the results. Where the user named no p, the usual one serves. */
  List<FieldSpec> values(int usualP, long largest);

  /** The options as if --q had named just this q. */
  static AskedQ only(FieldSpec q) {
    return new AskedQ() {
      @Override
      public boolean namesN() {
        return true;
      }

      @Override
      public boolean namesP() {
        return true;
      }

      @Override
      public List<Integer> primes(int usualP) {
        return List.of(q.p());
      }

      @Override
      public List<FieldSpec> values(int usualP, long largest) {
        return List.of(q);
      }
    };
  }
}
