package ppcat.generate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32C;
import ppcat.census.Rows;
import ppcat.census.Slice;
import ppcat.census.Tally;
import ppcat.support.Failure;

/**
 * The finished slices of a census, a line each: a checksum, the slice's number, the pairs it
 * decided, and the values of its rows. A line with a wrong checksum is ignored, so its slice runs
 * again. The checksum also covers a description of the work, so lines from other work never count.
 */
final class Checkpoint implements AutoCloseable {
  private record Place(long start, int length) {}

  private static final int CHECKSUM_LENGTH = 8;

  private final Path path;
  private final String work;
  private final RandomAccessFile file;
  private final Map<Long, Place> places = new HashMap<>();
  private int damaged;

  Checkpoint(Path path, String work) {
    this.path = path;
    this.work = work;
    try {
      if (Files.exists(path)) {
        index();
      }
      file = new RandomAccessFile(path.toFile(), "rw");
    } catch (IOException e) {
      throw failure(e);
    }
  }

  int finished() {
    return places.size();
  }

  /** The lines that were ignored. */
  int damaged() {
    return damaged;
  }

  boolean has(long number) {
    return places.containsKey(number);
  }

  Optional<Slice> load(long number) {
    Place place = places.get(number);
    if (place == null) {
      return Optional.empty();
    }
    byte[] line = new byte[place.length()];
    try {
      file.seek(place.start());
      file.readFully(line);
    } catch (IOException e) {
      throw failure(e);
    }
    return Optional.of(new String(line, ISO_8859_1)).filter(this::isSound).map(Checkpoint::parse);
  }

  /** The bytes that a slice takes. */
  static int length(Slice slice) {
    return slice.tally().pairs().signum() == 0 ? 0 : 1 + CHECKSUM_LENGTH + body(slice).length();
  }

  void save(Slice slice) {
    String body = body(slice);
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
      StringBuilder line = new StringBuilder();
      long start = 0;
      int next;
      do {
        next = lines.read();
        if (next >= 0 && next != '\n') {
          line.append((char) next);
          continue;
        }
        if (isSound(line.toString())) {
          places.put(
              Long.valueOf(line.toString().split(" ", 3)[1]), new Place(start, line.length()));
        } else if (!line.isEmpty()) {
          damaged++;
        }
        start += line.length() + 1;
        line.setLength(0);
      } while (next >= 0);
    }
  }

  private boolean isSound(String line) {
    return line.length() > CHECKSUM_LENGTH
        && line.startsWith(checksum(line.substring(CHECKSUM_LENGTH)));
  }

  private String checksum(String body) {
    CRC32C checksum = new CRC32C();
    checksum.update((work + body).getBytes(ISO_8859_1));
    return Long.toHexString(checksum.getValue() | 1L << Integer.SIZE).substring(1);
  }

  private static String body(Slice slice) {
    StringBuilder body = new StringBuilder(" " + slice.number() + " " + slice.tally().pairs());
    for (long[] row : slice.rows()) {
      Arrays.stream(row).forEach(value -> body.append(' ').append(value));
    }
    return body.toString();
  }

  private static Slice parse(String line) {
    String[] words = line.split(" ", -1);
    List<long[]> rows = new ArrayList<>();
    for (int at = 3; at < words.length; at += Rows.SIZE + 1) {
      rows.add(Arrays.stream(words, at, at + Rows.SIZE + 1).mapToLong(Long::parseLong).toArray());
    }
    Tally tally = Tally.of(rows).withPairs(new BigInteger(words[2]));
    return new Slice(Long.parseLong(words[1]), tally, rows);
  }

  private Failure failure(IOException e) {
    return Failure.environment("cannot use the checkpoint " + path, e);
  }
}
