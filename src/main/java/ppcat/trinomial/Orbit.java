package ppcat.trinomial;

/**
 * An orbit of pairs under scaling and Frobenius.
 *
 * @param aLog with bLog, the representative: the pair with the least (log a, log b)
 * @param bLog the log of the representative's b
 * @param size the number of pairs
 */
public record Orbit(long aLog, long bLog, long size) {}
