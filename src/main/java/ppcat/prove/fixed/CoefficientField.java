package ppcat.prove.fixed;

import java.util.List;
import ppcat.algebra.ConwayField;
import ppcat.algebra.Domain;
import ppcat.algebra.FieldSpec;
import ppcat.algebra.NumberTheory;
import ppcat.language.eval.TermCompiler;
import ppcat.language.notation.Elements;
import ppcat.language.tree.Builtin;
import ppcat.language.tree.Node;
import ppcat.language.tree.Rewriter;

/** Finds the least field that holds the fixed elements and sets which some trees name. */
final class CoefficientField {
  private static final long LARGEST = 1 << 20;

  private CoefficientField() {}

  /** The field for trees as they were typed, in which every fixed part has its true value. */
  static ConwayField asTyped(List<Node> trees, int p) {
    TermCompiler integers = new TermCompiler(new Domain(p, 1, 1), Elements.strictNames());
    long degree = 1;
    for (Node tree : trees) {
      for (Node node : Rewriter.parts(tree, Node.class)) {
        degree = NumberTheory.lcm(degree, degreeFor(node, integers));
        if (new FieldSpec(p, (int) degree).size() > LARGEST) {
          throw node.error("the coefficients must lie in a field of at most 2^20 elements");
        }
      }
    }
    return new ConwayField(p, (int) degree);
  }

  /** The field for closed forms, where every element is written in its least field. */
  static ConwayField ofClosed(List<Node> trees, int p) {
    long degree =
        trees.stream()
            .flatMap(tree -> Rewriter.parts(tree, Node.Call.class).stream())
            .filter(call -> call.function() == Builtin.Z)
            .mapToLong(CoefficientField::degreeOf)
            .reduce(1, NumberTheory::lcm);
    return new ConwayField(p, (int) degree);
  }

  /** The degree m of a closed form's Z(p^m). */
  static int degreeOf(Node.Call z) {
    return FieldSpec.of(((Node.Literal) z.operands().get(0)).value().longValue())
        .orElseThrow()
        .degree();
  }

  /** The degree of the field that a node itself names, or 1 if it names none. */
  private static int degreeFor(Node node, TermCompiler integers) {
    boolean isZ = node instanceof Node.Call call && call.function() == Builtin.Z;
    boolean namesAField = isZ || node instanceof Node.Subgroup || node instanceof Node.Conjugates;
    if (!namesAField || !ClosedForm.isFixed(node)) {
      return 1;
    }
    List<Node> operands =
        node instanceof Node.Conjugates trace ? List.of(trace.top()) : node.operands();
    if (operands.stream().anyMatch(each -> each.uses() != 0)) {
      throw node.error("the field of the coefficients may not depend on a parameter");
    }
    int p = integers.domain().p();
    long[] sizes =
        operands.stream().mapToLong(each -> integers.integers().exact(each).small()).toArray();
    if (node instanceof Node.Conjugates && sizes[0] > 0 && sizes[0] % p != 0) {
      // A trace from a field of another characteristic is undefined in every field.
      return 1;
    }
    boolean isOfRoots =
        node instanceof Node.Subgroup set && set.kind() == Node.Subgroup.Kind.ROOTS_OF_UNITY;
    for (int degree = 1; new FieldSpec(p, degree).size() <= LARGEST; degree++) {
      long size = new FieldSpec(p, degree).size();
      boolean fits = sizes.length == 2 ? sizes[0] == p && sizes[1] == degree : sizes[0] == size;
      if (isOfRoots ? sizes[0] > 0 && (size - 1) % sizes[0] == 0 : fits) {
        return degree;
      }
    }
    throw node.error(
        "this lies in no field of characteristic %s with at most 2^20 elements".formatted(p));
  }
}
