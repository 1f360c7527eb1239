package ppcat.cli.options;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import ppcat.base.Failure;
import ppcat.language.CaseTexts;
import ppcat.language.Condition;
import ppcat.language.parse.FieldContext;
import ppcat.search.cases.SearchMethod;

/** The options that say which cases there are: --for, --let and --given; and --plain. */
public final class CaseOptions {
  @Option(
      names = "--for",
      paramLabel = "'NAME in SET'",
      description =
          "A parameter's range: a subfield such as F_q, with an optional ^*; mu; {1, -1}; or"
              + " 1..n-1. Default: the field's nonzero elements. It may be given several times.")
  List<String> ranges = new ArrayList<>();

  @Mixin LetOption let = new LetOption();

  @Option(
      names = "--given",
      paramLabel = "CONDITION",
      description = "Takes only the cases that meet this. It may be given several times.")
  List<String> givens = new ArrayList<>();

  @Option(
      names = "--plain",
      description = "Decides every case, one at a time, with no symmetry and no sieve.")
  boolean plain;

  public SearchMethod method() {
    return plain ? SearchMethod.PLAIN : SearchMethod.ORBITS;
  }

  public boolean hasGiven() {
    return !givens.isEmpty();
  }

  /** The cases of a polynomial, with the condition to hold against them if there is one. */
  public CaseTexts of(String polynomial, @Nullable String condition, FieldContext context) {
    return new CaseTexts(polynomial, ranges, let.definitions, givens, condition, context);
  }

  /** A condition on the catalogue's pairs. */
  public Condition onPairs(String condition) {
    if (!ranges.isEmpty()) {
      throw Failure.badInput(
          "--for needs --poly; to take only some of the catalogue's pairs, use --given 'a in F_q'");
    }
    return Condition.parse(condition, let.definitions, givens);
  }
}
