package ppcat.polynomial.fields;

import java.util.List;
import ppcat.galois.FieldSize;

/** The values of q that a command's options ask for. */
public interface AskedQ {
  /** Whether the user gave --p, --n or --q. */
  boolean isGiven();

  /** Whether the user gave --p or --q. */
  boolean namesP();

  /** In the order of the results. Where the user named no p, it is the usual one given here. */
  List<FieldSize> values(int usualP, long largest);
}
