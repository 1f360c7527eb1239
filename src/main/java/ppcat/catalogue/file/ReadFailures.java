package ppcat.catalogue.file;

import java.io.EOFException;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Set;
import org.h2.api.ErrorCode;
import ppcat.base.Failure;
import ppcat.catalogue.engine.store.Overlay;
import ppcat.catalogue.engine.store.StoredSchema;

/** Says why a catalogue could not be read. Only a file that is known to be damaged is called so. */
public final class ReadFailures {
  private static final Set<Integer> DAMAGE =
      Set.of(ErrorCode.FILE_CORRUPTED_1, ErrorCode.ROW_NOT_FOUND_IN_PRIMARY_INDEX);

  private ReadFailures() {}

  /** The failure to report for an error that came up while reading what is stored. */
  public static Failure of(CataloguePath path, Exception error) {
    if (Failure.isOutOfMemory(error)) {
      return Failure.environment(
          "out of memory while reading " + path + "; allow more with PPCAT_JAVA_OPTS=-Xmx8g");
    }
    boolean damaged = false;
    for (Throwable cause = error; cause != null; cause = cause.getCause()) {
      if (cause instanceof Failure failure) {
        return failure;
      } else if (cause instanceof Overlay.Busy) {
        return Failure.environment(
            path + " is open for writing in another program; close it there");
      } else if (cause instanceof IOException io && !(cause instanceof EOFException)) {
        // H2 calls a page corrupt even when it was the disk or the network that failed.
        return Failure.environment("cannot read " + path, io);
      }
      damaged |=
          cause instanceof EOFException
              || StoredSchema.showsDamage(cause)
              || (cause instanceof SQLException sql && DAMAGE.contains(sql.getErrorCode()));
    }
    return damaged
        ? damaged(path)
        : Failure.environment("cannot read " + path + ": " + firstLine(error));
  }

  /** H2 goes on to quote the statement. */
  static String firstLine(Exception error) {
    return String.valueOf(error.getMessage()).lines().findFirst().orElse("");
  }

  static Failure damaged(CataloguePath path) {
    return Failure.environment(
        "%s is damaged or truncated; restore it, or delete it and run `%s`"
            .formatted(path, path.generateCommand("")));
  }

  static Failure notACatalogue(CataloguePath path) {
    return Failure.environment(
        path + " is no ppcat catalogue, or only the start of one; choose another --db");
  }
}
