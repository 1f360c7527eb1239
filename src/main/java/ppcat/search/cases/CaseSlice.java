package ppcat.search.cases;

import java.io.Serializable;
import java.util.List;

/**
 * What one stretch of cells gave.
 *
 * @param covered the number of cells' worth of cases that it accounts for. Where one case stands
 *     for an orbit, some stretches account for more than they have, and others for none
 * @param matches the cases that have the property, if the order keeps them
 */
public record CaseSlice(double covered, CaseTally tally, List<DecidedCase> matches)
    implements Serializable {}
