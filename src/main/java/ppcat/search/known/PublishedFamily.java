package ppcat.search.known;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ppcat.algebra.Domain;
import ppcat.algebra.FieldSpec;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.io.input.NamedRows;
import ppcat.io.input.TextFile;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.notation.Notation;
import ppcat.language.parse.FieldContext;
import ppcat.language.tree.ExpressionException;
import ppcat.search.cases.FieldCases;
import ppcat.search.fields.AskedQ;
import ppcat.search.fields.ChosenFields;

/**
 * One row of a list of families.
 *
 * @param primes empty for every characteristic
 */
public record PublishedFamily(String source, List<Integer> primes, CaseTexts texts) {
  private static final List<String> REQUIRED = List.of("source", "polynomial");
  private static final List<String> COLUMNS =
      List.of("source", "polynomial", "p", "over", "for", "let", "given");

  /** A bad row is bad input. The function reads a list of primes as --p does. */
  public static List<PublishedFamily> read(
      TextFile file, Function<String, List<Integer>> primes, Consumer<String> notes) {
    List<PublishedFamily> families = new ArrayList<>();
    for (NamedRows.NamedRow row : NamedRows.read(file, REQUIRED, notes)) {
      try {
        families.add(of(row.cells(), primes));
      } catch (Failure | ExpressionException fault) {
        throw Failure.badInput(row.place() + ": " + fault.getMessage());
      }
    }
    if (families.isEmpty()) {
      throw Failure.badInput(file.name() + " has no family");
    }
    return families;
  }

  private static PublishedFamily of(
      Map<String, String> cells, Function<String, List<Integer>> primes) {
    if (!cells.keySet().containsAll(REQUIRED)) {
      throw Failure.badInput("a family needs its source and its polynomial");
    }
    Set<String> unknown = new TreeSet<>(cells.keySet());
    unknown.removeAll(COLUMNS);
    if (!unknown.isEmpty()) {
      // Such a column may restrict the family, and a match without it would be false.
      throw Failure.badInput(
          "a family has no column %s; it has %s"
              .formatted(Texts.excerpt(String.join(", ", unknown)), String.join(", ", COLUMNS)));
    }
    Function<String, List<String>> parts =
        name ->
            Stream.of(cells.getOrDefault(name, "").split(";", -1))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    CaseTexts texts =
        new CaseTexts(
            cells.getOrDefault("polynomial", ""),
            parts.apply("for"),
            parts.apply("let"),
            parts.apply("given"),
            null,
            FieldContext.USUAL.withOver(cells.get("over"), false));
    ParsedCases.of(texts);
    return new PublishedFamily(
        cells.getOrDefault("source", ""),
        cells.containsKey("p") ? primes.apply(cells.get("p")) : List.of(),
        texts);
  }

  /**
   * The family's cases over a field of this size, if it has any. Its own q is whichever gives that
   * size: a family over F_q also speaks of F_{q²}.
   */
  Optional<ChosenFields> over(Domain field) {
    if (!primes.isEmpty() && !primes.contains(field.p())) {
      return Optional.empty();
    }
    return IntStream.concat(
            IntStream.of(field.n()),
            IntStream.rangeClosed(1, field.degree()).filter(n -> field.degree() % n == 0))
        .boxed()
        .flatMap(n -> withQ(new FieldSpec(field.p(), n), field.spec()).stream())
        .findFirst();
  }

  private Optional<ChosenFields> withQ(FieldSpec q, FieldSpec wanted) {
    try {
      ChosenFields all = ChosenFields.of(texts, Notation.UNSTATED, AskedQ.only(q));
      List<FieldCases> fitting =
          all.fields().stream().filter(each -> each.domain().spec().equals(wanted)).toList();
      return fitting.isEmpty()
          ? Optional.empty()
          : Optional.of(new ChosenFields(all.cases(), fitting, List.of()));
    } catch (Failure noSuchField) {
      return Optional.empty();
    }
  }
}
