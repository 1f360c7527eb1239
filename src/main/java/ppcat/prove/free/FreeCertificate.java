package ppcat.prove.free;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ppcat.algebra.multi.Polynomial;
import ppcat.base.Resources;
import ppcat.language.ParsedCases;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.TextStyle;
import ppcat.prove.free.argue.Argument;
import ppcat.prove.free.argue.Argument.ForPrime;
import ppcat.prove.free.argue.Argument.Proved;
import ppcat.prove.free.argue.CaseWalk;
import ppcat.prove.free.read.ClassOfFields;
import ppcat.prove.free.read.Criterion;
import ppcat.prove.free.read.Decision;
import ppcat.prove.free.read.FieldConstant;
import ppcat.prove.free.read.Variables;
import ppcat.prove.free.system.CaseTree;

/**
 * Writes a script for Singular that checks every leaf of a theorem's trees of cases. The procedures
 * are in data/free-certificate.txt, which says what each list is. No text of the user's gets into
 * it, only what ppcat printed itself.
 */
final class FreeCertificate {
  private static final String IMPLICATION = "\nimplication(";

  private final ClassOfFields fields;
  private final StringBuilder text = new StringBuilder();
  private final IdentityHashMap<Decision, Integer> numbers = new IdentityHashMap<>();

  private FreeCertificate(ClassOfFields fields) {
    this.fields = fields;
  }

  /** The whole script, from the rows' own parts. */
  static String script(List<String> parts) {
    String all = String.join("", parts);
    long implications = all.lines().filter(line -> line.startsWith(IMPLICATION.strip())).count();
    return Resources.text("data/free-certificate.txt")
        + all
        + "\nconclude("
        + implications
        + ");\nquit;\n";
  }

  static String of(Judgement judgement, Argument argument) {
    ParsedCases parsed = ParsedCases.of(judgement.claim().texts());
    StringBuilder text = new StringBuilder("\n");
    parsed.reading().lines().forEach(line -> text.append("// " + line + "\n"));
    for (ForPrime prime : argument.primes()) {
      for (ClassOfFields fields : prime.read().classes()) {
        @SuppressWarnings("ReferenceEquality") // Each class is read once.
        List<Proved> own =
            prime.implications().stream()
                .filter(each -> each.implication().fields() == fields)
                .toList();
        text.append(new FreeCertificate(fields).write(own));
      }
    }
    if (judgement.claim().p() == 0) {
      text.append(
          trust("what holds over the rationals holds modulo each prime that has no ring above"));
    }
    judgement
        .small()
        .forEach(
            score -> text.append(trust("the search of the field with q = " + score.domain().q())));
    return text.toString();
  }

  private static String trust(String what) {
    return "trust(\"" + what + "\");\n";
  }

  private String write(List<Proved> implications) {
    int p = fields.zero().p();
    List<Variables.Meaning> meanings = fields.variables().meanings();
    line(
        "\n// For p = %s%s.",
        p == 0 ? "any prime" : p,
        fields.truths().stream()
            .map(each -> " and " + NodeText.of(each, TextStyle.PLAIN))
            .collect(Collectors.joining()));
    line(
        "// %s",
        IntStream.range(0, meanings.size())
            .mapToObj(
                i ->
                    "v"
                        + i
                        + " = "
                        + meanings.get(i).name()
                        + (meanings.get(i).isConjugate() ? "^q" : ""))
            .collect(Collectors.joining(", ")));
    line("kill R; execute(ringText(%s)); list curves; list steps;", p);
    line("list sigma = %s;", list(fields.variables().sigma(), FreeCertificate::polynomial));
    Polynomial generator = fields.generator();
    line("poly generator = %s;", generator == null ? "0" : generator);
    line(
        "list constants = %s;",
        list(fields.constants(), some -> list(some, FreeCertificate::constant)));
    for (int i = 0; i < fields.criteria().size(); i++) {
      criterion(i + 1, fields.criteria().get(i));
    }
    line("// Whether the parameters are a case.");
    line("isACase = %s;", number(fields.isACase()));
    line("// The condition.");
    line("condition = %s;", number(fields.condition()));
    line("// Whether the polynomial permutes.");
    line("permutes = %s;", number(fields.permutes()));
    for (Proved each : implications) {
      text.append(
          IMPLICATION
              + (each.implication().isNecessity() ? "\"necessary\"," : "\"sufficient\",")
              + tree(each.tree(), "  ")
              + ");\n");
    }
    return text.toString();
  }

  /** Singular works the c_ij out from Q. */
  private void criterion(int index, Criterion.Use use) {
    line("list Q = %s;", list(use.map().denominator(), FreeCertificate::polynomial));
    List<Variables.Meaning> meanings = use.read().variables().meanings();
    List<String> images = new ArrayList<>();
    for (int i = 0; i < meanings.size(); i++) {
      String name = meanings.get(i).name();
      String c =
          name.startsWith("c_") ? "c(%s, %s)".formatted(name.charAt(2), name.charAt(3)) : null;
      images.add(
          c == null
              ? polynomial(use.images().get(i))
              : meanings.get(i).isConjugate() ? "conjugate(" + c + ")" : c);
    }
    line("curves[%s] = %s;", index, list(images, each -> each));
  }

  /** Writes a decision's steps, the last first, and gives the number of its first. */
  private String number(Decision decision) {
    if (decision instanceof Decision.End end) {
      return end.name();
    } else if (numbers.containsKey(decision)) {
      return String.valueOf(numbers.get(decision));
    }
    String next = decision.next().stream().map(this::number).collect(Collectors.joining(", "));
    Decision shown = decision;
    String form = "poly(%s)";
    for (int i = 0; i < fields.criteria().size(); i++) {
      Decision origin = fields.criteria().get(i).origins().get(decision);
      shown = origin == null ? shown : origin;
      form = origin == null ? form : "on(" + (i + 1) + ", %s)";
    }
    Function<Polynomial, String> writer = form::formatted;
    String step;
    if (shown instanceof Decision.IfZero test) {
      step = "\"zero\", list(%s), %s".formatted(next, writer.apply(test.g()));
    } else if (shown instanceof Decision.IfRoot test) {
      step =
          "\"root\", list(%s), %s, \"%s\""
              .formatted(
                  next,
                  list(test.coefficients(), writer),
                  test.set().name().toLowerCase(Locale.ROOT));
    } else {
      Decision.SquareRoot root = (Decision.SquareRoot) shown;
      step =
          "\"square root\", list(%s), %s"
              .formatted(next, list(List.of(root.w(), root.s(), root.radicand()), writer));
    }
    numbers.put(decision, numbers.size() + 1);
    line("steps[%s] = list(%s);", numbers.size(), step);
    return Integer.toString(numbers.size());
  }

  private static String tree(CaseTree tree, String indent) {
    String parts =
        tree.parts().stream()
            .map(part -> "," + tree(part, indent + " "))
            .collect(Collectors.joining());
    String kind = "\"empty\"";
    if (tree instanceof CaseTree.Split split) {
      return "\n%slist(\"split\"%s,\n%s %s)"
          .formatted(indent, parts, indent, polynomial(split.h()));
    } else if (tree instanceof CaseTree.Fork fork) {
      kind =
          fork.cause() instanceof CaseWalk.Reason reason
              ? '"' + reason.name().toLowerCase(Locale.ROOT).replace('_', ' ') + '"'
              : "\"roots\"";
    }
    return (parts.isEmpty() ? " " : "\n" + indent) + "list(" + kind + parts + ")";
  }

  private static String constant(FieldConstant constant) {
    return list(
        List.of(constant.equation(), constant.power()), each -> list(each, String::valueOf));
  }

  private static String polynomial(Polynomial f) {
    return "poly(" + f + ")";
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is in no library of ours.
  private void line(String form, Object... arguments) {
    text.append(form.formatted(arguments)).append('\n');
  }

  private static <T> String list(Collection<T> items, Function<T, String> writer) {
    return items.stream().map(writer).collect(Collectors.joining(", ", "list(", ")"));
  }
}
