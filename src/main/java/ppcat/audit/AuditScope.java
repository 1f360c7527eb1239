package ppcat.audit;

import java.util.function.BiPredicate;
import ppcat.field.FieldId;

/**
 * How far an audit goes.
 *
 * @param full whether every stored row is recomputed, however long that takes
 * @param wholeSearch is told how many seconds it would take to repeat a census's whole search, and
 *     says whether to
 */
public record AuditScope(boolean full, BiPredicate<FieldId, Double> wholeSearch) {}
