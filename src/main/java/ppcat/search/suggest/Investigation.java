package ppcat.search.suggest;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.Domain;
import ppcat.algebra.FieldSpec;
import ppcat.base.Cancellation;
import ppcat.base.Failure;
import ppcat.base.Progress;
import ppcat.base.work.Runner;
import ppcat.field.FieldId;
import ppcat.language.CaseTexts;
import ppcat.language.ParsedCases;
import ppcat.language.tree.Node;
import ppcat.language.tree.NodeText;
import ppcat.language.tree.Parameter;
import ppcat.language.tree.Rewriter;
import ppcat.language.tree.TextStyle;
import ppcat.search.cases.CaseTally.Count;
import ppcat.search.cases.FieldCases;
import ppcat.search.cases.FieldSearch;
import ppcat.search.cases.SearchMethod;
import ppcat.search.cases.SearchRequest;
import ppcat.search.check.FieldScore;

/**
 * Learns a condition, and tests it on fields that it has not seen. If one of those refutes it, and
 * the user did not name them, that field is learnt from too, and yet larger ones are taken.
 */
public final class Investigation {
  private static final double MOST_ORBITS_LEARNT = 3e6;
  private static final double MOST_ORBITS_LEARNT_UNASKED = 4e5;
  private static final int MOST_ROUNDS = 4;

  /** A field is not taken unasked for confirming if it has more work than this. */
  private static final double MOST_ORBITS_CONFIRMED = 3e7;

  private static final double MOST_STEPS_CONFIRMED = 4e9;
  private static final int MOST_FIELDS_CONSIDERED = 60;
  private static final int MOST_FIELDS_FOR_A_CASE = 5;

  private final ParsedCases cases;
  private final Function<FieldSpec, List<FieldCases>> fieldsOfQ;
  private final SearchMethod method;
  private final Runner runner;
  private final Progress progress;
  private final Consumer<String> notes;
  private final List<Examples> learnt = new ArrayList<>();
  private @Nullable Learner learner;

  /** The function gives the fields for another q, or none if there are none. */
  public Investigation(
      ParsedCases cases,
      Function<FieldSpec, List<FieldCases>> fieldsOfQ,
      SearchMethod method,
      Runner runner,
      Progress progress,
      Consumer<String> notes) {
    this.cases = cases;
    this.fieldsOfQ = fieldsOfQ;
    this.method = method;
    this.runner = runner;
    this.progress = progress;
    this.notes = notes;
  }

  /** What to show on a stop: a condition that has not been checked, or an empty text. */
  public String bestSoFar() {
    return learner == null ? "" : new Suggestion(learner.condition(), List.of(), List.of()).text();
  }

  /**
   * Learns and confirms, in fields of its own choice if none are given. A condition that is proved
   * is only counted, and nothing is learnt. The consumer may refuse a search that is long.
   */
  public Suggestion run(
      List<FieldCases> fields,
      List<FieldCases> confirming,
      @Nullable Node proved,
      Consumer<FieldSearch> consent) {
    for (FieldCases field : confirming) {
      if (fields.stream().anyMatch(known -> repeats(field.domain(), known.domain()))) {
        throw Failure.badInput(
            "q = %s gives a search that is learnt from, so it cannot confirm; leave it out of --confirm"
                .formatted(field.domain().q()));
      }
    }
    for (FieldCases field : fields) {
      learnt.add(
          examples(field, MOST_ORBITS_LEARNT, consent)
              .orElseThrow(
                  () ->
                      Failure.badInput(
                          "%s has too many orbits to learn from; learn on smaller fields, and name it in --confirm"
                              .formatted(field.domain()))));
    }
    if (learnt.stream().allMatch(field -> field.cases().isEmpty())) {
      throw Failure.badInput("there is no case to learn from in these fields; `search` says why");
    }
    for (int round = 1; ; round++) {
      learnt.sort(Comparator.comparingLong(field -> field.domain().units()));
      Optional<Node> condition = proved == null ? learn() : Optional.of(proved);
      List<FieldScore> known =
          learnt.stream().map(field -> check(condition, field.field(), search -> {})).toList();
      List<FieldScore> unseen =
          condition.isEmpty()
              ? List.of()
              : confirming.isEmpty()
                  ? confirm(condition.get(), known)
                  : confirming.stream().map(field -> check(condition, field, consent)).toList();
      Suggestion suggestion = new Suggestion(condition, known, unseen);
      if (!confirming.isEmpty()
          || proved != null
          || round == MOST_ROUNDS
          || !learnFromARefutation(suggestion)) {
        return suggestion;
      }
    }
  }

  private Optional<Node> learn() {
    Learner current =
        new Learner(cases, learnt.stream().filter(field -> !field.cases().isEmpty()).toList());
    learner = current;
    current.learn(progress);
    if (current.hasTooFewMatches() && current.condition().isEmpty()) {
      String larger =
          largerFields()
              .limit(3)
              .map(field -> "" + field.domain().q())
              .distinct()
              .collect(joining(","));
      notes.accept(
          "these fields have too few matches to learn from"
              + (larger.isEmpty() ? "" : "; try larger ones too, such as --q " + larger));
    }
    return current.condition();
  }

  /**
   * Whether two fields give one search: they have one size, and q is unused or acts alike on both.
   */
  private boolean repeats(Domain one, Domain other) {
    boolean usesQ =
        Stream.of(
                cases.trees().stream(),
                cases.given().stream(),
                cases.parameters().stream().map(Parameter::set))
            .<Node>flatMap(trees -> trees)
            .flatMap(tree -> Rewriter.parts(tree, Node.Constant.class).stream())
            .anyMatch(
                letter ->
                    letter.kind() == Node.Constant.Kind.Q || letter.kind() == Node.Constant.Kind.N);
    return one.spec().equals(other.spec()) && (!usesQ || (one.n() - other.n()) % one.degree() == 0);
  }

  /** Takes each quick field of a new kind, and a few more while a match or a failure is lacking. */
  private List<FieldScore> confirm(Node condition, List<FieldScore> known) {
    List<FieldScore> scores = new ArrayList<>();
    Set<Kind> kinds = new HashSet<>();
    for (FieldCases field :
        (Iterable<FieldCases>) largerFields().limit(MOST_FIELDS_CONSIDERED)::iterator) {
      List<Kind> own = kindsOf(field, condition);
      Suggestion soFar = new Suggestion(Optional.of(condition), known, scores);
      boolean lacksACase = soFar.lacksAMatch() || soFar.lacksAFailure();
      if (kinds.containsAll(own) && scores.size() >= (lacksACase ? MOST_FIELDS_FOR_A_CASE : 2)) {
        continue;
      } else if (!isQuick(field)) {
        break;
      }
      FieldScore score = check(Optional.of(condition), field, search -> {});
      if (score.tally().has(Count.CASES)) {
        kinds.addAll(own);
        scores.add(score);
      }
    }
    return scores;
  }

  /**
   * The answer that a field gives to the question with this number, of those in {@link #kindsOf}.
   */
  private record Kind(int question, long answer) {}

  /** The parity of n, the small characteristics, and each remainder and test of the field alone. */
  private static List<Kind> kindsOf(FieldCases field, Node condition) {
    Domain domain = field.domain();
    List<Long> answers = new ArrayList<>(List.of(domain.n() % 2L, Math.min(domain.p(), 5L)));
    for (Node.Remainder part : Rewriter.parts(condition, Node.Remainder.class)) {
      if (part.modulus() instanceof Node.Literal modulus
          && (part.dividend().isLetter("n") || part.dividend().isLetter("q"))
          && part.uses() == 0) {
        answers.add(
            (part.dividend().isLetter("n") ? domain.n() : domain.q())
                % modulus.value().longValue());
      }
    }
    for (Node.Comparison test : Rewriter.parts(condition, Node.Comparison.class)) {
      if (test.uses() == 0) {
        answers.add(field.compiler().compile(test).value());
      }
    }
    return IntStream.range(0, answers.size()).mapToObj(i -> new Kind(i, answers.get(i))).toList();
  }

  /**
   * Judges a field by counts and not by the clock, so that the same command always takes the same
   * fields.
   */
  private boolean isQuick(FieldCases field) {
    try {
      double orbits =
          new FieldSearch(cases, field, SearchRequest.counts(method)).plan().candidates();
      double size = (double) field.domain().units();
      // A property other than permuting may take far more steps than the field has elements.
      double steps = size * Math.sqrt(size);
      return orbits <= MOST_ORBITS_CONFIRMED
          && (orbits * steps <= MOST_STEPS_CONFIRMED || cases.property().isEmpty())
          && (size < 1 << 24 || field.domain().isQuadratic());
    } catch (Failure tooLarge) {
      Cancellation.poll();
      return false;
    }
  }

  /** The fields with a larger q and a characteristic like those learnt, smallest first. */
  private Stream<FieldCases> largerFields() {
    Set<Integer> primes =
        learnt.stream()
            .filter(field -> !field.cases().isEmpty())
            .map(field -> field.domain().p())
            .collect(toSet());
    Set<FieldSpec> sizes = learnt.stream().map(field -> field.domain().spec()).collect(toSet());
    long largest = learnt.stream().mapToLong(field -> field.domain().q()).max().orElse(0);
    return FieldId.all().stream()
        .filter(
            id ->
                id.q() > largest && (primes.contains(id.p()) || (primes.size() > 1 && id.p() > 3)))
        .sorted(Comparator.comparingInt(FieldId::q))
        .limit(MOST_FIELDS_CONSIDERED)
        .flatMap(id -> fieldsOfQ.apply(new FieldSpec(id.p(), id.n())).stream())
        .filter(field -> !sizes.contains(field.domain().spec()) || field.sizeSlots().size() > 0)
        .filter(
            field -> learnt.stream().noneMatch(known -> repeats(field.domain(), known.domain())));
  }

  private boolean learnFromARefutation(Suggestion suggestion) {
    Optional<Examples> examples =
        suggestion.unseen().stream()
            .filter(
                score ->
                    score.tally().has(Count.PROPERTY_ONLY)
                        || score.tally().has(Count.CONDITION_ONLY))
            .map(FieldScore::domain)
            .findFirst()
            .flatMap(this::fieldOf)
            .flatMap(field -> examples(field, MOST_ORBITS_LEARNT_UNASKED, search -> {}));
    examples.ifPresent(
        field -> {
          notes.accept(
              "a first guess failed for " + field.domain() + ", so that field is learnt from too");
          learnt.add(field);
        });
    return examples.isPresent();
  }

  private Optional<FieldCases> fieldOf(Domain domain) {
    return fieldsOfQ.apply(domain.base()).stream()
        .filter(field -> field.domain().equals(domain))
        .findFirst();
  }

  private Optional<Examples> examples(
      FieldCases field, double most, Consumer<FieldSearch> consent) {
    return Examples.of(cases, field, most, method, runner, progress, consent);
  }

  /**
   * The text is parsed again and counted exactly as check does it. With no condition, nothing meets
   * it.
   */
  private FieldScore check(
      Optional<Node> condition, FieldCases field, Consumer<FieldSearch> consent) {
    Cancellation.poll();
    CaseTexts texts =
        field
            .texts()
            .withCondition(
                condition.map(tree -> NodeText.of(tree, TextStyle.PLAIN)).orElse("false"));
    ParsedCases parsed = ParsedCases.of(texts);
    FieldSearch search =
        new FieldSearch(parsed, field.withTexts(texts), SearchRequest.counts(method));
    consent.accept(search);
    search.runAll(runner, progress);
    return FieldScore.of(search);
  }
}
