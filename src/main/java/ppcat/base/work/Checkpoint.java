package ppcat.base.work;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import ppcat.base.Cancellation;
import ppcat.base.Failure;
import ppcat.base.Resources;
import ppcat.base.Texts;

/**
 * The finished slices of some long work, a line each: a checksum, the slice's name and its result.
 * A line with a wrong checksum is ignored, so its slice runs again. The checksum also covers the
 * release and a description of the work, so lines from other work never count.
 */
public final class Checkpoint implements AutoCloseable {
  private record Place(long start, int length) {}

  private static final int CHECKSUM_LENGTH = 8;

  private final Path path;
  private final byte[] work;
  private final RandomAccessFile file;

  /** The slices that were there when it was opened. */
  private final Map<String, Place> places = new HashMap<>();

  private int damaged;

  /** Makes the file if it is missing. */
  public Checkpoint(Path path, String work) {
    this.path = path;
    this.work = (Resources.version() + " " + work).getBytes(UTF_8);
    try {
      if (Files.exists(path)) {
        index();
      }
      Files.createDirectories(path.toAbsolutePath().getParent());
      file = new RandomAccessFile(path.toFile(), "rw");
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Says what an earlier run has left of this work, if anything. */
  public void report(String subject, Consumer<String> notes) {
    if (!places.isEmpty()) {
      notes.accept("resuming " + subject + " from " + Texts.count(places.size(), "finished slice"));
    }
    if (damaged > 0) {
      notes.accept(
          "ignoring %s in %s, damaged, or from other work or another release; that work is done again"
              .formatted(Texts.count(damaged, "line"), path.getFileName()));
    }
  }

  public boolean has(String name) {
    return places.containsKey(name);
  }

  /** A slice's result, unless it is missing or has changed since the file was opened. */
  public Optional<String> load(String name) {
    Place place = places.get(name);
    if (place == null) {
      return Optional.empty();
    }
    byte[] line = new byte[place.length()];
    try {
      file.seek(place.start());
      file.readFully(line);
    } catch (IOException cutShort) {
      return Optional.empty();
    }
    return Optional.of(new String(line, ISO_8859_1))
        .filter(this::isSound)
        .map(text -> text.split(" ", 3)[2]);
  }

  /** The name is one word, and the result one line, both in ASCII. */
  public void save(String name, String result) {
    String body = " " + name + " " + result;
    try {
      file.seek(file.length());
      // The line break comes first, to end whatever a killed run left unfinished.
      file.write(("\n" + checksum(body) + body).getBytes(ISO_8859_1));
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private void index() throws IOException {
    try (BufferedReader lines = Files.newBufferedReader(path, ISO_8859_1)) {
      // Should damage put \r\n into the file, the later places are off by one, and fail to load.
      long start = 0;
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        Cancellation.poll();
        if (isSound(line)) {
          places.put(line.split(" ", 3)[1], new Place(start, line.length()));
        } else if (!line.isEmpty()) {
          damaged++;
        }
        start += line.length() + 1;
      }
    }
  }

  private boolean isSound(String line) {
    return line.length() > CHECKSUM_LENGTH
        && line.startsWith(checksum(line.substring(CHECKSUM_LENGTH)));
  }

  private String checksum(String body) {
    CRC32C checksum = new CRC32C();
    checksum.update(work);
    checksum.update(body.getBytes(ISO_8859_1));
    return Long.toHexString(checksum.getValue() | 1L << Integer.SIZE).substring(1);
  }

  private Failure failure(IOException e) {
    return Failure.environment("cannot use the checkpoint " + path, e);
  }
}
