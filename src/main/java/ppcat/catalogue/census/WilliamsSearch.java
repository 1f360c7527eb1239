package ppcat.catalogue.census;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import ppcat.base.work.WorkspacePool;
import ppcat.catalogue.census.williams.KernelChoice;
import ppcat.catalogue.census.williams.SieveTables;
import ppcat.catalogue.census.williams.WilliamsSieve;
import ppcat.catalogue.census.williams.WordKernel;
import ppcat.field.FieldId;
import ppcat.trinomial.Trinomials;

/** The search of the paper's family for p = 3, by the {@link WilliamsSieve}. */
public final class WilliamsSearch implements OrbitSearch {
  /** Below this q a census is over before the Vector API has been compiled. */
  private static final int LEAST_Q_FOR_VECTORS = 50_000;

  private final Trinomials trinomials;
  private final WorkspacePool<WilliamsSieve> sieves;
  private @Nullable SieveTables tables;

  WilliamsSearch(Trinomials trinomials) {
    this.trinomials = trinomials;
    sieves =
        new WorkspacePool<>(
            24L * trinomials.id().q(),
            () ->
                new WilliamsSieve(
                    tables(),
                    wantsVectors(trinomials.id())
                        ? KernelChoice.fastest().kernel()
                        : new WordKernel()));
  }

  /** Why this process cannot sieve a field on vectors, if it would gain by them. */
  public static Optional<String> whyNoVectors(FieldId id) {
    return wantsVectors(id) ? KernelChoice.fastest().whyNoVectors() : Optional.empty();
  }

  /** Enough values of a for a slice to take some milliseconds. */
  @Override
  public long pairsPerSlice() {
    return Math.max(1, Math.min(16, (1L << 35) / trinomials.id().units()))
        * trinomials.id().units();
  }

  @Override
  public BigInteger run(long aLog, long fromBLog, long toBLog, LongConsumer bLogs) {
    long accounted = sieves.use(sieve -> sieve.run(aLog, bLogs));
    return BigInteger.valueOf(accounted).multiply(OrbitSearch.valuesOfA(trinomials, aLog));
  }

  private static boolean wantsVectors(FieldId id) {
    return id.q() >= LEAST_Q_FOR_VECTORS;
  }

  private synchronized SieveTables tables() {
    tables = tables == null ? new SieveTables(trinomials.field()) : tables;
    return tables;
  }
}
