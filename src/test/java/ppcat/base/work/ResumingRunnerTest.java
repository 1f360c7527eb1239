package ppcat.base.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ppcat.algebra.Domain;
import ppcat.base.Listener;
import ppcat.base.Progress;

class ResumingRunnerTest {
  private static final List<Long> RUN = Collections.synchronizedList(new ArrayList<>());

  @TempDir Path directory;
  private final List<String> notes = new ArrayList<>();

  private record Squares(long offset) implements WorkOrder<Long> {
    @Override
    public Work<Long> prepare() {
      return new Work<>() {
        @Override
        public long slices() {
          return 6;
        }

        @Override
        public Long run(long number) {
          RUN.add(number);
          return number * number + offset;
        }
      };
    }
  }

  @Test
  void aLaterRunDoesOnlyWhatIsMissingOrDamaged() throws IOException {
    stopAfterFourSlices();
    Path file = directory.toFile().listFiles()[0].toPath();
    List<String> lines = Files.readAllLines(file);
    lines.set(2, lines.get(2).replace("rO0", "rO1"));
    Files.write(file, lines);
    try (ResumingRunner runner = runner("question", directory)) {
      assertThat(take(runner, new Squares(0), 6)).containsExactly(0L, 1L, 4L, 9L, 16L, 25L);
      assertThat(RUN).containsExactlyInAnyOrder(1L, 4L, 5L);
      assertThat(String.join("\n", notes)).contains("from 3 finished slices", "ignoring 1 line");
      runner.finish();
    }
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void noOtherQuestionOrOrderIsServed() {
    stopAfterFourSlices();
    try (ResumingRunner other = runner("another question", directory);
        ResumingRunner same = runner("question", directory)) {
      take(other, new Squares(0), 2);
      assertThat(RUN).hasSize(2);
      assertThat(take(same, new Squares(1), 2)).containsExactly(1L, 2L);
    }
  }

  @Test
  void withNoPlaceForAFileTheRunGoesOnWithANote() throws IOException {
    try (ResumingRunner runner =
        runner("question", Files.createFile(directory.resolve("no directory")))) {
      take(runner, new Squares(0), 1);
      assertThat(runner.saveNow()).isFalse();
      assertThat(take(runner, new Squares(0), 3)).containsExactly(0L, 1L, 4L);
    }
    assertThat(notes).singleElement().asString().contains("this run goes on");
  }

  @Test
  void aFingerprintGoesByTheValueAndNotByItsText() {
    assertThat(
            Stream.of(
                    List.of("a, b"),
                    List.of("a", "b"),
                    List.of(List.of("a"), "b"),
                    List.of(List.of("a", "b")),
                    Arrays.asList("a", null),
                    List.of("a", "null"),
                    new Domain(3, 1, 2),
                    new Domain(3, 1, 3))
                .map(Fingerprint::of))
        .doesNotHaveDuplicates();
    assertThat(Fingerprint.of(new LinkedHashSet<>(List.of(1, 2))))
        .isEqualTo(Fingerprint.of(new LinkedHashSet<>(List.of(2, 1))));
    assertThatIllegalArgumentException().isThrownBy(() -> Fingerprint.of(List.of(new long[0])));
  }

  private void stopAfterFourSlices() {
    try (ResumingRunner runner = runner("question", directory)) {
      take(runner, new Squares(0), 4);
      assertThat(runner.saveNow()).isTrue();
    }
  }

  private static List<Long> take(Runner runner, Squares order, int slices) {
    RUN.clear();
    List<Long> results = new ArrayList<>();
    SliceFeed<Long> feed = runner.feed(order, 6);
    feed.take(0, slices / 2, results::add);
    feed.take(slices / 2, slices, results::add);
    return results;
  }

  private ResumingRunner runner(String question, Path place) {
    Listener listener =
        new Listener() {
          @Override
          public void tell(String line) {
            notes.add(line);
          }

          @Override
          public Progress progress() {
            return Progress.NONE;
          }
        };
    return new ResumingRunner(
        new ThreadRunner(2), question, ending -> place.resolve("c" + ending), listener);
  }
}
