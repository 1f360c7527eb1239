package ppcat.io.output.plot;

/** Dark for low and bright for high, through five colours of van der Walt and Smith's viridis. */
final class Palette {
  private static final int[] STOPS = {0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xfde725};

  private Palette() {}

  /** The colour for a shade from 0 to 1. */
  static int rgb(double shade) {
    double place = shade * (STOPS.length - 1);
    int stop = Math.min(STOPS.length - 2, (int) place);
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = STOPS[stop] >> shift & 0xff;
      int to = STOPS[stop + 1] >> shift & 0xff;
      rgb |= (int) Math.round(from + (to - from) * (place - stop)) << shift;
    }
    return rgb;
  }
}
