package ppcat.search.family;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.LogField;
import ppcat.algebra.NumberTheory;
import ppcat.base.Cancellation;
import ppcat.language.eval.SetMembers;
import ppcat.search.Substitution;
import ppcat.search.family.FamilyShapes.Free;
import ppcat.search.family.FamilyShapes.Slot;

/**
 * Finds u, v and the free parameters for which u·G(vX) has some wanted coefficients, where G has
 * one shape.
 *
 * <p>A coefficient that is fixed, or a multiple of one free parameter, gives a linear congruence
 * for log u and log v. Their solutions are tried in turn. The first nearly always serves, unless
 * --given rules it out.
 */
final class CoefficientSolver {
  /** log u + exponent·log v ≡ log (mod modulus). */
  private record Constraint(long exponent, long log, long modulus) {}

  private final FamilyShapes shapes;
  private final LogField field;
  private final long units;
  private long stepsLeft;

  /** A solver that throws {@link Undecided} after so many steps, over all its calls. */
  CoefficientSolver(FamilyShapes shapes, long steps) {
    this.shapes = shapes;
    field = shapes.member.field();
    units = field.units();
    stepsLeft = steps;
  }

  /**
   * Solves for one wanted log in each slot. The result has d = 1, and the parameters are left at
   * their values.
   */
  Optional<Substitution> solve(List<Slot> shape, long[] wantedLogs) {
    List<Constraint> constraints = new ArrayList<>();
    long firstExponent = -1;
    long shared = units;
    for (int i = 0; i < shape.size(); i++) {
      Slot slot = shape.get(i);
      if (wantedLogs[i] == LogField.ZERO) {
        if (!slot.canVanish()) {
          return Optional.empty();
        }
        continue;
      }
      firstExponent = firstExponent < 0 ? slot.exponent() : firstExponent;
      shared = NumberTheory.gcd(Math.abs(slot.exponent() - firstExponent), shared);
      boolean isFixed = slot.frees().isEmpty();
      if (isFixed || (slot.frees().size() == 1 && slot.fixedLog() == LogField.ZERO)) {
        long factor = isFixed ? slot.fixedLog() : slot.frees().get(0).factorLog();
        if (factor == LogField.ZERO) {
          return Optional.empty();
        }
        constraints.add(
            new Constraint(
                slot.exponent(),
                wantedLogs[i] - factor,
                isFixed ? units : slot.frees().get(0).step()));
      }
    }
    ResidueClass vs = logsOfV(constraints);
    if (vs == null) {
      return Optional.empty();
    }
    // Beyond this, v would only multiply all the terms by one constant, as u does.
    long cosets = units / shared;
    long end = vs.modulus() / NumberTheory.gcd(vs.modulus(), cosets) * cosets;
    for (long v = vs.residue(); v < end; v += vs.modulus()) {
      ResidueClass us = ResidueClass.ALL;
      for (Constraint each : constraints) {
        us =
            Objects.requireNonNull(
                us.and(1, each.log - field.power(v, each.exponent), each.modulus));
      }
      for (long u = us.residue(); u < units; u += us.modulus()) {
        long[] logs = new long[shape.size()];
        for (int i = 0; i < logs.length; i++) {
          logs[i] =
              field.divide(
                  wantedLogs[i], field.multiply(u, field.power(v, shape.get(i).exponent())));
        }
        if (bind(shape, logs, 0)) {
          return Optional.of(new Substitution(u, v, 1));
        }
      }
    }
    return Optional.empty();
  }

  void spend() {
    Cancellation.poll();
    if (--stepsLeft < 0) {
      throw new Undecided("too many of its members would have to be tried");
    }
  }

  /** By the Chinese remainder theorem there is a u just when each two constraints agree. */
  private static @Nullable ResidueClass logsOfV(List<Constraint> constraints) {
    ResidueClass vs = ResidueClass.ALL;
    // One whose modulus divides the widest need only agree with that.
    Constraint widest =
        constraints.stream()
            .max(Comparator.comparingLong(Constraint::modulus))
            .orElse(new Constraint(0, 0, 1));
    for (Constraint one : constraints) {
      boolean isImplied = widest.modulus % one.modulus == 0;
      for (Constraint other : isImplied ? List.of(widest) : constraints) {
        vs =
            vs.and(
                one.exponent - other.exponent,
                one.log - other.log,
                NumberTheory.gcd(one.modulus, other.modulus));
        if (vs == null) {
          return null;
        }
      }
    }
    return vs;
  }

  /** Gives the slots from this one on these coefficients, within the sets and --given. */
  private boolean bind(List<Slot> shape, long[] logs, int at) {
    if (at == shape.size()) {
      return shapes.isAdmitted();
    }
    Slot slot = shape.get(at);
    return share(
        slot.frees(),
        0,
        field.subtract(logs[at], slot.fixedLog()),
        () -> bind(shape, logs, at + 1));
  }

  /** Shares a sum out among a slot's parameters. Only the last one can be solved for. */
  private boolean share(List<Free> frees, int at, long sumLog, BooleanSupplier rest) {
    spend();
    if (at == frees.size()) {
      return sumLog == LogField.ZERO && rest.getAsBoolean();
    }
    Free free = frees.get(at);
    LongPredicate serves =
        value -> {
          shapes.point.set(free.slot(), value);
          return share(
              frees, at + 1, field.subtract(sumLog, field.multiply(value, free.factorLog())), rest);
        };
    if (at == frees.size() - 1 && free.factorLog() != LogField.ZERO) {
      long value = field.divide(sumLog, free.factorLog());
      return free.set().contains(value) && serves.test(value);
    }
    return LongStream.range(0, free.set().size())
        .map(free.set()::get)
        .anyMatch(value -> value != SetMembers.NONE && serves.test(value));
  }
}
