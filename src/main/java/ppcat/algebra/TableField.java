package ppcat.algebra;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;

/** A field on tables as long as itself. A sum is one look-up of Zech's logarithm, log(1 + g^i). */
public final class TableField implements LogField {
  /** Up to this size the table stays in the processor's cache, and beats {@link PlaneField}. */
  static final long LARGEST_IN_CACHE = 1 << 18;

  /**
   * The fields built so far, by their sizes. A record as the key would slow the start of every
   * search.
   */
  private static final Map<Long, Reference<TableField>> BUILT = new HashMap<>();

  private final FieldSpec spec;
  private final int units;
  private final int[] codes;
  private final int[] logs;
  private final int[] onePlus;

  private TableField(FieldSpec spec) {
    this.spec = spec;
    int p = spec.p();
    units = (int) spec.size() - 1;
    codes = p == 2 ? binaryPowers(spec.modulus(), units) : powers(p, spec.modulus(), units);
    logs = new int[units + 1];
    logs[0] = (int) ZERO;
    for (int log = 0; log < units; log++) {
      logs[codes[log]] = log;
    }
    onePlus = new int[units];
    // Adding 1 takes each code to the next, round a block of p codes.
    for (int block = 0; block <= units; block += p) {
      for (int code = Math.max(1, block); code < block + p - 1; code++) {
        onePlus[logs[code]] = logs[code + 1];
      }
      onePlus[logs[block + p - 1]] = logs[block];
    }
  }

  /** The field's size may be at most {@link FieldSpec#LARGEST_OF_ODD_DEGREE}. */
  public static synchronized TableField of(FieldSpec spec) {
    Reference<TableField> kept = BUILT.get(spec.size());
    TableField field = kept == null ? null : kept.get();
    if (field == null) {
      field = new TableField(spec);
      // Thousands of primes would fill the heap with tables that are quick to build again.
      boolean isOneOfMany = LazyField.suits(spec) && spec.size() <= LARGEST_IN_CACHE;
      BUILT.put(spec.size(), isOneOfMany ? new WeakReference<>(field) : new SoftReference<>(field));
    }
    return field;
  }

  @Override
  public FieldSpec spec() {
    return spec;
  }

  @Override
  public long units() {
    return units;
  }

  @Override
  public long code(long x) {
    return x == ZERO ? 0 : codes[(int) x];
  }

  @Override
  public long log(long code) {
    return logs[(int) code];
  }

  @Override
  public long constant(long integer) {
    return logs[Math.floorMod(integer, spec.p())];
  }

  @Override
  public long add(long x, long y) {
    if ((x | y) < 0) {
      return Math.max(x, y);
    }
    // A sign bit, spread and masked, adds the modulus to a negative number without a branch.
    int ratio = (int) (y - x);
    int step = onePlus[ratio + ((ratio >> 31) & units)];
    int sum = (int) x + step - units;
    return step < 0 ? ZERO : sum + ((sum >> 31) & units);
  }

  /**
   * For p = 2, where a sum is an exclusive or: adds the values of c·X^e to a table that has the
   * code of a value at each nonzero code.
   */
  public void addTerm(int[] table, long coefficientLog, long exponent) {
    int valueLog = (int) coefficientLog;
    int step = (int) exponent - units;
    for (int log = 0; log < units; log++) {
      table[codes[log]] ^= codes[valueLog];
      valueLog += step;
      valueLog += (valueLog >> 31) & units;
    }
  }

  /** The code of each power of g. Multiplying by g shifts the digits, and reduces the top one. */
  private static int[] powers(int p, int[] modulus, int units) {
    int degree = modulus.length - 1;
    int[] codes = new int[units];
    codes[0] = 1;
    if (degree == 1) {
      PrimeField residues = new PrimeField(p);
      codes[1] = p - modulus[0];
      for (int log = 2; log < units; log++) {
        // Stepping by g^8 lets the processor work on several products at once.
        int step = log > 8 ? 8 : 1;
        codes[log] = (int) residues.multiply(codes[log - step], codes[step]);
      }
      return codes;
    }
    int[][] reduced = new int[p][degree];
    for (int top = 0; top < p; top++) {
      for (int i = 0; i < degree; i++) {
        reduced[top][i] = Math.floorMod(-top * modulus[i], p);
      }
    }
    int[] digits = new int[degree];
    digits[0] = 1;
    for (int log = 1; log < units; log++) {
      int[] carried = reduced[digits[degree - 1]];
      for (int i = degree - 1; i >= 0; i--) {
        digits[i] = (int) Residues.add(i == 0 ? 0 : digits[i - 1], carried[i], p);
        codes[log] = codes[log] * p + digits[i];
      }
    }
    return codes;
  }

  /** The codes of the generator's powers for p = 2, where a code's bits are its digits. */
  private static int[] binaryPowers(int[] modulus, int units) {
    int bits = 0;
    for (int i = 0; i < modulus.length; i++) {
      bits |= modulus[i] << i;
    }
    int[] codes = new int[units];
    codes[0] = 1;
    for (int log = 1; log < units; log++) {
      int shifted = codes[log - 1] << 1;
      codes[log] = shifted ^ (((units - shifted) >> 31) & bits);
    }
    return codes;
  }
}
