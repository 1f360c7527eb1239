package ppcat.catalogue.query;

import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.Domain;
import ppcat.algebra.FieldSpec;

/** One field of a kept table, as kept_run records it. What does not apply is null. */
public record KeptRun(
    KeptRun.Scope scope, @Nullable BigInteger cases, @Nullable BigInteger matches, double seconds) {
  /** What was searched: a field, or for prove every field of a characteristic. */
  public record Scope(@Nullable Integer p, @Nullable Integer n, @Nullable Long size) {
    /** The scope of a query's rows, which belong to no search. */
    public static final Scope NONE = new Scope(null, null, null);

    public static Scope of(Domain field) {
      return new Scope(field.p(), field.n(), field.spec().size());
    }

    public static Scope of(int p) {
      return new Scope(p, null, null);
    }

    /** The field, if the scope is one. */
    Optional<Domain> domain() {
      return p == null || n == null || size == null
          ? Optional.empty()
          : FieldSpec.of(size).map(field -> new Domain(p, n, field.degree()));
    }
  }
}
