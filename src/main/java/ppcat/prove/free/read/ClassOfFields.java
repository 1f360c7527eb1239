package ppcat.prove.free.read;

import java.util.List;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.FieldSpec;
import ppcat.algebra.WorkBudget;
import ppcat.algebra.multi.Polynomial;
import ppcat.language.tree.Node;
import ppcat.prove.free.system.PointSystem;

/**
 * A claim as it was read for the fields in which its tests of p, n and q have one truth.
 *
 * @param truths those tests, or their negations
 * @param examples some of its least F_q, ascending
 * @param generator the equation of variable 0, if that generates the field of the fixed elements
 * @param isACase whether the parameters lie in their sets, and meet --given
 * @param permutes with {@code byCollisions} it has no "yes", and "no" wherever its further
 *     variables show a collision
 * @param mayBeUndefined whether the polynomial may have no value for some case
 * @param testsMayBeUndefined whether a test may meet an undefined value
 * @param maps those that {@code permutes} came from
 * @param constants some ways for the q-th power to act on a few constants. Each field has one
 */
public record ClassOfFields(
    List<Node> truths,
    List<FieldSpec> examples,
    Variables variables,
    @Nullable Polynomial generator,
    Decision isACase,
    Decision permutes,
    Decision condition,
    boolean byCollisions,
    boolean mayBeUndefined,
    boolean testsMayBeUndefined,
    List<CircleMap> maps,
    List<Criterion.Use> criteria,
    List<List<FieldConstant>> constants) {
  /** The system that every choice of the parameters solves. */
  public PointSystem start(WorkBudget budget) {
    PointSystem system = PointSystem.of(variables.sigma(), budget);
    return generator == null ? system : system.withConstant(generator);
  }

  public Polynomial zero() {
    return variables.zero;
  }
}
