package ppcat.base;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/** An error meant for the user: a line or two that name the cause and the next step. */
public final class Failure extends RuntimeException {
  private final ExitCode exitCode;

  private Failure(ExitCode exitCode, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.exitCode = exitCode;
  }

  public static Failure badInput(String message) {
    return new Failure(ExitCode.BAD_INPUT, message, null);
  }

  public static Failure environment(String message) {
    return new Failure(ExitCode.ENVIRONMENT, message, null);
  }

  /** A failed file operation; {@code action} reads like "cannot write out.csv". */
  public static Failure environment(String action, IOException cause) {
    return new Failure(ExitCode.ENVIRONMENT, action + ": " + reason(cause), cause);
  }

  public static Failure outOfMemory() {
    return badInput(
        "out of memory; a sort, a GROUP BY or a DISTINCT holds all its rows at once\n"
            + "Ask for fewer rows or columns, or allow more with PPCAT_JAVA_OPTS=-Xmx8g."
            + " trinomial comes in the order of p, n, a, b without ORDER BY");
  }

  /** Whether running out of memory is behind an error, however it has been wrapped. */
  public static boolean isOutOfMemory(Throwable error) {
    return error instanceof OutOfMemoryError
        || (error.getCause() != null && isOutOfMemory(error.getCause()));
  }

  public static Failure interrupted() {
    return new Failure(ExitCode.INTERRUPTED, "interrupted", null);
  }

  public ExitCode exitCode() {
    return exitCode;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason == null ? cause.getClass().getSimpleName() : reason;
  }
}
