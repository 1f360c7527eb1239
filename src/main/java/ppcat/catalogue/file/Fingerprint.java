package ppcat.catalogue.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import ppcat.field.FieldId;

/** A digest of a field's permutations that is the same at every depth, and by every method. */
public final class Fingerprint {
  private Fingerprint() {}

  /**
   * SHA-256, in hexadecimal, of the CSV of the permuting orbits that docs/generate.md describes.
   */
  public static String of(StoredRows stored, FieldId id) {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
    digest.update("p,n,a_log,b_log,size\n".getBytes(UTF_8));
    stored.forEachPermutingOrbitInOrder(
        id,
        (aLog, bLog, size) ->
            digest.update(
                (id.p() + "," + id.n() + "," + aLog + "," + bLog + "," + size + "\n")
                    .getBytes(UTF_8)));
    return HexFormat.of().formatHex(digest.digest());
  }
}
