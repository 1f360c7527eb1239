package ppcat.cli.report;

import java.util.List;
import java.util.Locale;
import ppcat.algebra.FieldNames;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.catalogue.file.CataloguePath;
import ppcat.catalogue.generate.FieldJob;
import ppcat.catalogue.generate.Forecast;
import ppcat.cli.options.YesOption;
import ppcat.cli.session.Session;

/** Tells the user what a generate will cost, and asks before one that is long or large. */
public record ForecastReport(List<Forecast> forecasts, CataloguePath path) {
  /** What a catalogue takes before it has a row. */
  private static final double EMPTY_FILE = 50_000;

  /** Fails if the run should not start. Says whether the user has agreed to store many orbits. */
  public boolean confirm(Session session, YesOption yes) {
    double seconds = forecasts.stream().mapToDouble(Forecast::seconds).sum();
    double bytes = peakBytes();
    session.tell(
        "Generating %s. Estimate: %s, and %s of disk."
            .formatted(
                FieldNames.describe(forecasts.stream().map(Forecast::id).toList()),
                Texts.duration(seconds),
                megabytes(bytes)));
    forecasts.stream()
        .flatMap(forecast -> forecast.order().whyNoVectors().stream())
        .findFirst()
        .ifPresent(
            reason ->
                session.note(
                    "the sieve runs on 64-bit words, which is slower than on vectors: " + reason));
    double orbits = forecasts.stream().mapToDouble(Forecast::storedOrbits).max().orElse(0);
    boolean many = orbits > FieldJob.MOST_ORBITS;
    if (many) {
      String about = String.format(Locale.ROOT, "%.2g", orbits);
      yes.confirm(
          session, "over " + Texts.count(FieldJob.MOST_ORBITS) + " stored orbits, about " + about);
    } else {
      yes.confirmTime(session, seconds);
    }
    double free = (double) path.file().resolveSibling(".").toFile().getUsableSpace();
    if (free > 0 && free < bytes) {
      throw Failure.environment(
          "the disk is too full: a new copy of %s needs about %s, and %s is free; make room, or use another --db"
              .formatted(path, megabytes(bytes), megabytes(free)));
    }
    return many || yes.isGiven;
  }

  /**
   * The most disk in use at once, beyond today's file. Each field is added to a copy of the last.
   */
  private double peakBytes() {
    double before = (double) path.file().toFile().length();
    double live = before;
    double peak = 0;
    for (Forecast forecast : forecasts) {
      double draft = Math.max(EMPTY_FILE, live) + forecast.bytes();
      peak = Math.max(peak, live - before + draft + forecast.checkpointBytes());
      live = draft;
    }
    return peak;
  }

  private static String megabytes(double bytes) {
    return Texts.count((long) Math.ceil(bytes / 1e6)) + " MB";
  }
}
