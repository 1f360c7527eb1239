package ppcat.language.notation;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ppcat.algebra.Domain;
import ppcat.algebra.LogField;
import ppcat.base.Failure;
import ppcat.base.Texts;
import ppcat.field.Field;
import ppcat.field.FieldId;
import ppcat.language.eval.Term;
import ppcat.language.eval.TermCompiler;
import ppcat.language.notation.Notation.AlgebraSystem;
import ppcat.language.parse.Scope;
import ppcat.language.text.Dialect;
import ppcat.language.text.Letters;
import ppcat.language.tree.ExpressionException;
import ppcat.language.tree.Node;

/**
 * Reads the elements of one file or one command, which must all be in the same notation. What the
 * user did not state is inferred from the elements together, and each inference gets one note.
 */
public final class ElementReader {
  /** Goes through all the elements that will be read, as text. A plain file never needs it. */
  public interface AllElements {
    void forEach(BiConsumer<FieldId, String> visitor);
  }

  /** A name or a modulus that does not fit with the elements before it. */
  static final class Refusal extends IllegalArgumentException {
    Refusal(String reason) {
      super(reason);
    }
  }

  /** Words for a missing value, and g5 or 1e5, which are likelier slips than generators. */
  private static final Pattern NO_GENERATOR =
      Pattern.compile(
          "(?i)na|nan|null|nil|none|fail|inf|infinity|oo|undefined|missing|unknown|error|yes|no"
              + "|[gwe][0-9]+|[pnq]+[0-9]*");

  private enum Source {
    /** A SQL function or a condition, where no note can be given, so nothing is inferred. */
    SILENT,
    ARGUMENTS,
    FILE
  }

  private final Source source;
  private final Notation notation;
  private final AllElements all;
  private final Consumer<String> notes;
  private final Set<String> noted = new HashSet<>();
  private final Map<String, Long> knownRoots = new HashMap<>();
  private final Map<Domain, Long> statedRoots = new HashMap<>();

  /** For each field, the log of the root that its elements have been written in so far. */
  private final Map<Domain, Long> usedRoots = new HashMap<>();

  private @Nullable NotationEvidence evidence;
  private @Nullable String modulusVariable;
  private @Nullable String inferredName;

  /** The first way of writing an element that was not the inferred name, for an error to cite. */
  private @Nullable String otherSpelling;

  private @Nullable String firstName;

  private ElementReader(Source source, Notation notation, AllElements all, Consumer<String> notes) {
    this.source = source;
    this.notation = notation;
    this.all = all;
    this.notes = notes;
  }

  /** A reader that infers nothing beyond the notation: an unknown name is an error. */
  static ElementReader strict(Notation notation) {
    return new ElementReader(Source.SILENT, notation, visitor -> {}, note -> {});
  }

  /** Checks --modulus against a field, and notes where its root is taken. */
  public static void noteModulus(Notation notation, Domain domain, Consumer<String> notes) {
    new ElementReader(Source.ARGUMENTS, notation, visitor -> {}, notes).statedRoot(domain);
  }

  /** A reader for a file. It also says which modulus it took a generator to have. */
  public static ElementReader ofFile(Notation notation, AllElements all, Consumer<String> notes) {
    return new ElementReader(Source.FILE, notation, all, notes);
  }

  /** The codes of the elements on one command line. */
  public static long[] codes(
      Notation notation, FieldId id, List<String> texts, Consumer<String> notes) {
    AllElements all = visitor -> texts.forEach(text -> visitor.accept(id, text));
    ElementReader reader = new ElementReader(Source.ARGUMENTS, notation, all, notes);
    return texts.stream().mapToLong(text -> reader.code(id, text)).toArray();
  }

  /** The code, in ppcat's own field, of the element that the text names. */
  public long code(FieldId id, String text) {
    return code(Domain.of(id), text);
  }

  long code(Domain domain, String text) {
    long written = Elements.writtenCode(domain, text);
    if (written >= 0 && notation.modulus() == null && isPlain(domain, written)) {
      return written;
    }
    LogField field = domain.field();
    long root = statedRoot(domain);
    if (written >= 0) {
      return field.code(logOfWrittenCode(domain, written, root, text));
    }
    Node tree = Scope.parse(text, Dialect.ELEMENT);
    long log = new TermCompiler(domain, new GeneratorNames(this)).compile(tree).value();
    if (log == Term.UNDEFINED) {
      throw new ExpressionException("this divides by zero for " + domain, text, 0);
    }
    return field.code(log);
  }

  /** ppcat's log of the element whose logarithm to the user's generator is given. */
  public long log(Field field, BigInteger usersLog) {
    Domain domain = Domain.of(field.id());
    BigInteger units = BigInteger.valueOf(field.units());
    long root = statedRoot(domain);
    if (root != 1 && !BigInteger.valueOf(root).gcd(units).equals(BigInteger.ONE)) {
      throw new Refusal("the modulus is not primitive, so its root is no base for logarithms");
    }
    return field.power(root, usersLog.mod(units).longValue());
  }

  /** Whether the user has named this as the generator, by --generator or in --modulus. */
  boolean isDeclared(Domain domain, String name) {
    statedRoot(domain);
    return Stream.of(notation.generator(), modulusVariable)
        .anyMatch(
            typed -> typed != null && (name.equals(typed) || name.equals(Letters.nameOf(typed))));
  }

  /** The log of g, w, F.1, a declared name, or an unknown name that may be the generator. */
  long generator(Domain domain, String name, String text) {
    if (name.equals("z") && !isDeclared(domain, name) && readsAsGap(domain, text)) {
      return conway(domain, 1);
    }
    if (name.equals("g") || name.equals("w") || name.endsWith(".1") || isDeclared(domain, name)) {
      useOtherSpelling("'" + name + "'");
    } else {
      infer(name, text);
    }
    firstName = firstName == null ? name : firstName;
    if (!name.equals(firstName)) {
      note("names", () -> firstName + " and " + name + " are read as the same generator");
    }
    if (notation.modulus() == null && (source == Source.FILE || inferredName != null)) {
      note(
          "modulus",
          () ->
              "%s is read as the generator, a root of the Conway polynomial %s for %s; PARI's ffgen"
                      .formatted(name, domain.spec().modulusText("x"), domain)
                  + " has another modulus, which --modulus names");
    } else if (inferredName != null) {
      note("modulus", () -> name + " is read as the generator, a root of --modulus");
    }
    return use(domain, statedRoot(domain));
  }

  /** The log of Sage's name for the generator of the whole field. */
  long sageGenerator(Domain domain) {
    useOtherSpelling("Sage's generator");
    return use(domain, statedRoot(domain));
  }

  /** Gives back the log of an element that only Conway polynomials define. */
  long conway(Domain domain, long log) {
    if (statedRoot(domain) != 1) {
      throw new Refusal("this is defined by Conway polynomials, and --modulus names another");
    }
    useOtherSpelling("GAP's or Sage's names");
    use(domain, 1);
    return log;
  }

  /** The log of the root of a modulus that an element carries with it. */
  long rootOf(Domain domain, Modulus modulus) {
    long root = modulus.root(knownRoots);
    if (notation.modulus() != null && root != statedRoot(domain)) {
      throw new Refusal("this has another modulus than --modulus; leave the option out");
    }
    noteRoot(domain, modulus.variable(), root);
    return use(domain, root);
  }

  /** Whether z2 is the generator's square. The text is the element in which it came up. */
  boolean readsAsGap(Domain domain, String text) {
    boolean gap = gapIsMeant(domain, text);
    if (gap && NotationEvidence.isLarge(domain.p(), domain.n())) {
      note(
          "subfield",
          () ->
              "GAP also shows z for the generator of a large subfield, which would be misread here;"
                  + " Print leaves no doubt");
    }
    return gap;
  }

  private boolean gapIsMeant(Domain domain, String text) {
    if (notation.system() != null || notation.modulus() != null || source == Source.SILENT) {
      return notation.system() == AlgebraSystem.GAP;
    }
    if (evidence == null) {
      evidence = new NotationEvidence();
      NotationEvidence gathered = evidence;
      all.forEach((field, each) -> gathered.accept(Domain.of(field), each));
    }
    if (evidence.onlyGapFits()) {
      note(
          "z",
          () ->
              "this is read as GAP shows elements on screen: z is Z(%s,%s), z2 its square and z0 is 1"
                  .formatted(domain.p(), domain.degree()));
    } else if (evidence.bothFit() && text.matches(".*z[0-9].*")) {
      note("z", () -> bothReadings(domain, Elements.withoutSpaces(text)));
    }
    return evidence.onlyGapFits();
  }

  private static String bothReadings(Domain domain, String text) {
    return "%s is read as Sage's, which is %s; as GAP shows elements on screen it is %s."
            .formatted(
                Texts.excerpt(text),
                reading(domain, text, AlgebraSystem.SAGE),
                reading(domain, text, AlgebraSystem.GAP))
        + " Give --notation gap or --notation sage";
  }

  private static String reading(Domain domain, String text, AlgebraSystem system) {
    long code = strict(new Notation(null, null, system)).code(domain, text);
    return ElementStyle.POWER.print(domain.spec(), code);
  }

  /** A code in the usual modulus needs no work, unless it has to fit with a name or a Mod. */
  private boolean isPlain(Domain domain, long code) {
    if (code < domain.p()) {
      return true;
    }
    boolean plain = inferredName == null && knownRoots.isEmpty();
    otherSpelling = plain && otherSpelling == null ? "codes" : otherSpelling;
    return plain;
  }

  /** A code's digits are the coefficients of the user's generator. */
  private long logOfWrittenCode(Domain domain, long code, long root, String text) {
    LogField field = domain.field();
    int p = domain.p();
    try {
      if (code >= p) {
        useOtherSpelling("codes");
        use(domain, root);
      }
    } catch (Refusal refusal) {
      throw new ExpressionException(String.valueOf(refusal.getMessage()), text, 0);
    }
    return UsersCodes.log(field, root, code);
  }

  private void infer(String name, String text) {
    if (name.equals(inferredName)) {
      return;
    }
    String unknown = "unknown name '" + Texts.excerpt(name) + "'";
    if (source == Source.SILENT || NO_GENERATOR.matcher(name).matches()) {
      throw new Refusal(unknown + "; " + Dialect.ELEMENT.hint());
    } else if (notation.generator() != null) {
      throw new Refusal(unknown + "; the generator is " + notation.generator());
    } else if (inferredName != null) {
      throw new Refusal(
          unknown + " after '" + inferredName + "'; only one name can be the generator");
    } else if (otherSpelling != null) {
      throw notThroughout(name, otherSpelling);
    } else if (text.strip().equals(name) && isAStrayMark(name)) {
      throw notThroughout(name, "integers alone");
    }
    inferredName = name;
  }

  /** An x that only ever stands alone, and in few cells, is likelier a mark than a generator. */
  private boolean isAStrayMark(String name) {
    LongSummaryStatistics alone = new LongSummaryStatistics();
    LongSummaryStatistics inExpressions = new LongSummaryStatistics();
    all.forEach(
        (id, text) -> {
          boolean bare = text.strip().equals(name);
          alone.accept(bare ? 1 : 0);
          inExpressions.accept(!bare && text.contains(name) ? 1 : 0);
        });
    return inExpressions.getSum() == 0 && alone.getAverage() < 0.5;
  }

  private void useOtherSpelling(String spelling) {
    if (inferredName != null) {
      throw notThroughout(inferredName, spelling);
    }
    otherSpelling = otherSpelling == null ? spelling : otherSpelling;
  }

  private static Refusal notThroughout(String name, String spelling) {
    return new Refusal(
        "unknown name '%1$s' is mixed with %2$s; if it is the generator, give --generator %1$s"
            .formatted(Texts.excerpt(name), spelling));
  }

  /** Two moduli give no way to tell how their roots are related, so a field has only one. */
  private long use(Domain domain, long root) {
    if (usedRoots.computeIfAbsent(domain, key -> root) != root) {
      throw new Refusal("this has another modulus than the elements before it");
    }
    return root;
  }

  /** The log of the root of --modulus, or of g without that option. */
  long statedRoot(Domain domain) {
    String text = notation.modulusOver(domain.p());
    if (text == null) {
      return 1;
    }
    return statedRoots.computeIfAbsent(
        domain,
        key -> {
          try {
            Modulus modulus = new Modulus(Scope.parse(text, Dialect.ELEMENT), domain);
            long root = modulus.root(knownRoots);
            modulusVariable = modulus.variable();
            noteRoot(domain, "the root of --modulus", root);
            return root;
          } catch (ExpressionException e) {
            throw Failure.badInput("--modulus: " + e.getMessage());
          }
        });
  }

  private void noteRoot(Domain domain, String name, long root) {
    if (root != 1) {
      note(
          "root " + domain,
          () ->
              "%s is taken to g^%s, the root with the least logarithm; results are in g, a root of %s"
                  .formatted(name, root, domain.spec().modulusText("x")));
    }
  }

  private void note(String topic, Supplier<String> text) {
    if (source != Source.SILENT && noted.add(topic)) {
      notes.accept(text.get());
    }
  }
}
