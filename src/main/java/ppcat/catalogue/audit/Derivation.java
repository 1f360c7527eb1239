package ppcat.catalogue.audit;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import ppcat.field.Field;
import ppcat.paper.DerivedQuartic;
import ppcat.trinomial.Column;
import ppcat.trinomial.Discriminant;
import ppcat.trinomial.ProofCase;

/**
 * Ties the proof to the catalogue. A stored pair is brought to its case's normal form, where the
 * symbolically derived e₀..e₄ must evaluate to what the field core computes with that case's z.
 */
final class Derivation {
  private static final Map<String, DerivedQuartic> QUARTICS = new ConcurrentHashMap<>();

  private Derivation() {}

  static void examine(Field field, long[] row, Evidence evidence) {
    ProofCase form = ProofCase.of(field, row[Column.A_LOG.index()], row[Column.B_LOG.index()]);
    String label = ProofCase.label(form.number());
    evidence.examined(AuditCheck.DERIVATION, row);
    if (form.number() != row[Column.PROOF_CASE.index()]) {
      evidence.fault(AuditCheck.DERIVATION, row, "its normal form is that of case " + label);
    } else if (!agrees(field, form)) {
      evidence.fault(AuditCheck.DERIVATION, row, "the derived e0..e4 of case " + label + " differ");
    }
  }

  static boolean agrees(Field field, ProofCase form) {
    String name = form.number() > 30 ? "3" : ProofCase.label(form.number());
    DerivedQuartic quartic = QUARTICS.computeIfAbsent(name, DerivedQuartic::of);
    long[] variables =
        quartic.variables().stream()
            .mapToLong(variable -> Objects.requireNonNull(form.variables().get(variable), variable))
            .toArray();
    long[] derived = quartic.evaluate(field, variables);
    Discriminant computed = new Discriminant(field, form.zLog()).of(form.aLog(), form.bLog());
    return IntStream.range(0, derived.length).allMatch(i -> derived[i] == computed.coefficient(i));
  }
}
