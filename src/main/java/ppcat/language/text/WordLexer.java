package ppcat.language.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import ppcat.base.Texts;
import ppcat.language.text.Token.Kind;
import ppcat.language.tree.Builtin;

/**
 * Reads what starts with a letter: a keyword, a phrase, a function, a field or names. As in a
 * paper, "ab" is a product, and so is the "qb" of a^qb^q.
 */
public final class WordLexer {
  /** Keywords that must follow a value, since elsewhere "in" or "eq" may be a product. */
  private static final Pattern INFIX =
      Pattern.compile("(?:in|notin|eq|ne|lt|le|gt|ge|div|divides|modulo)(?![A-Za-z_])");

  private static final Pattern BINDER = Pattern.compile("(?:sum|prod|count|exists|all)(?= *\\()");

  /** The max of max(b in F_q: …) or of \max_{b \in F_q}, and not that of max(a, b). */
  private static final Pattern EXTREME =
      Pattern.compile(
          "(?:max|min)(?= *\\([^():]{1,80}?(?: in |∈|\\\\in\\b))|\\\\?(?:max|min)(?= *_)");

  /** A sum's sign, before a range that no parameter's subscript could be. */
  private static final Pattern SIGMA =
      Pattern.compile(
          "(?:Σ|\\\\Sigma)(?=(?: *\\^ *(?:\\{[^=]{1,80}?}|\\w))? *_"
              + " *\\{[^{}]*(?:[=∈<≤]|\\\\in|\\\\le| in ))");

  private static final Pattern WHOLE_FIELD = Pattern.compile("F(?![\\w'])");
  private static final Pattern GREEK_CHI = Pattern.compile("(?:\\\\chi|χ)(?= *\\()");
  private static final Pattern DICKSON =
      Pattern.compile("D(?= *(?:_ *(?:\\w|\\d+|\\\\[a-z]+|\\{[^=]{1,80}?})|[₀-₎ₖₘₙₚ]+) *\\()");

  /** The 2 of a^2_1. */
  private static final Pattern RAISED_BEFORE_A_SUBSCRIPT =
      Pattern.compile(" *\\^ *(\\{[^{}]*}|\\d+|[A-Za-z]|\\\\[a-z]+)(?= *_)");

  /** Functions that ppcat lacks, or that need brackets, and would pass for products of letters. */
  private static final Pattern LOOKS_LIKE_A_FUNCTION =
      Pattern.compile("(?:tr|ln|log|exp|det|deg|inv)[Xx]?");

  private static final Pattern INTEGER_FUNCTION =
      Pattern.compile("(?:" + String.join("|", Dialect.EXPONENT.functions()) + ")(?= *\\()");
  private static final Pattern MAGMA_GENERATOR = Pattern.compile("(?:[A-Za-z]\\w*|\\$)\\.1(?!\\d)");
  private static final Pattern SAGE_GENERATOR = Pattern.compile("z[1-9][0-9]{0,8}");

  /** Letters, up to any "th power". */
  private static final Pattern RUN = Pattern.compile("[A-Za-z]{1,9}?(?=th +power)|[A-Za-z]+");

  private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z]\\w*");
  private static final Pattern WORD = Pattern.compile("[A-Za-z][A-Za-z_]*");

  private static final Pattern SNAKE_CASE = Pattern.compile("[A-Za-z]{2,}_[A-Za-z]{2,}.*");
  private static final Pattern FOREIGN = Pattern.compile("\\\\[A-Za-z]+|[\\p{L}&&[^A-Za-z]]");
  private static final Pattern OPENER = Pattern.compile(" *\\\\?[(\\[{]");
  private static final Pattern PARENTHESIS = Pattern.compile(" *\\(");
  private static final Pattern BAR = Pattern.compile("[\\u0304\\u0305]");
  private static final Pattern TRACE =
      Pattern.compile("\\\\?[Tt]r(?= *[_^(\\[{₀-₉ₘₙ])|\\\\?Tr(?![A-Za-z])");
  private static final Pattern NORM = Pattern.compile("N(?= *[(^]| *_ *\\{[^/|()]{1,40}[/|])");
  private static final Pattern FIELD =
      Pattern.compile("(?:F|\\\\[Ff]F?)(?= *[_^₀-₉ₚ])|GF(?= *\\()");
  private static final Pattern CIRCLE = Pattern.compile("(?:\\\\?mu|[μµU])(?![A-Za-z])");
  private static final Pattern VALUATION =
      Pattern.compile("(?:v|ν|\\\\nu)(?=(?:_\\w|_\\{\\w+}|[₀-₉]+) *\\()");

  /**
   * No name may hide these. Any other function gives way to a name of the user's, such as "order".
   */
  private static final Pattern KEPT_FUNCTIONS =
      Pattern.compile(
          "norm|trace|conj|abs_trace|in_fq|is_square|has_root|is_even|is_odd|gcd|lcm|valuation|min|max|floor|ceil");

  private final LexerText input;
  private final Dialect dialect;
  private final Lexicon lexicon;

  WordLexer(LexerText input, Lexicon lexicon) {
    this.input = input;
    this.lexicon = lexicon;
    dialect = lexicon.dialect();
  }

  /** Whether a word would be read as part of the language, and so cannot be a name. */
  public static boolean isTaken(String word) {
    return Lexer.KEYWORDS.contains(word.toLowerCase(Locale.ROOT))
        || INFIX.matcher(word).matches()
        || Set.of("is", "has", "even", "odd", "Tr", "tr", "GF").contains(word)
        || KEPT_FUNCTIONS.matcher(String.valueOf(Builtin.spelled(word))).matches();
  }

  /** Integer functions come first, since in an element any other word may name the generator. */
  boolean readIntegerFunction() {
    return input.takeIf(dialect == Dialect.ELEMENT && input.at(INTEGER_FUNCTION), Kind.FUNCTION);
  }

  /** The "-th power in" that ends the exponent of "is a k-th power in". */
  boolean readEndOfOrdinal() {
    boolean found = dialect.hasNames() && input.at(Phrase.END_OF_ORDINAL);
    if (found) {
      input.take(Kind.SYMBOL, input.matched().endsWith("power") ? "power" : "power in");
    }
    return found;
  }

  /** Reads one word, and returns false if none starts here. */
  boolean read() {
    return readLongName()
        || readBinderOrCharacter()
        || readKeyword()
        || readNotation()
        || readGenerator()
        || readLetters();
  }

  /** A word for a property counts only where a condition may start. */
  boolean readProperty() {
    Token before = input.previous();
    boolean found =
        (dialect == Dialect.CONDITION || dialect == Dialect.DEFINITION)
            && (before.kind() == Kind.END
                || Stream.of("and", "or", "not", "if", "then", "else", "(", ",", ";", ":")
                    .anyMatch(before::is))
            && input.at(PropertyWords.ALONE)
            && !lexicon.words().contains(input.matched());
    return input.takeIf(found, Kind.PROPERTY);
  }

  private boolean readBinderOrCharacter() {
    if (!dialect.hasNames()) {
      return false;
    } else if (input.at(EXTREME)) {
      input.take(Kind.BINDER, input.matched().replace("\\", ""));
    } else if (input.at(SIGMA)) {
      input.take(Kind.BINDER, "sum");
    } else if (input.at(GREEK_CHI) && !lexicon.isKnown("chi")) {
      input.take(Kind.FUNCTION, Builtin.CHI.toString());
    } else {
      return false;
    }
    return true;
  }

  private boolean readLongName() {
    boolean found = input.at(IDENTIFIER) && lexicon.words().contains(input.matched());
    return input.takeIf(found, Kind.VARIABLE);
  }

  private boolean readKeyword() {
    boolean afterValue = input.previous().endsValue() && !input.isGlued();
    if (afterValue && dialect.hasNames() && input.takePhrase()) {
      return true;
    }
    if ((afterValue || input.previous().is("not")) && input.at(INFIX)) {
      input.takeSymbol(input.matched());
      return true;
    }
    if (!input.at(WORD)) {
      return false;
    }
    String word = input.matched();
    Builtin function = dialect.function(word);
    if (Lexer.KEYWORDS.contains(word.toLowerCase(Locale.ROOT))) {
      input.takeSymbol(word.toLowerCase(Locale.ROOT));
    } else if (word.equalsIgnoreCase("either")) {
      input.skip();
    } else if (function != null && function.givesWayToLetters() && mayBeLetters(word)) {
      return false;
    } else if (function != null && (word.length() > 1 || isFunctionLetter(word))) {
      input.take(Kind.FUNCTION, function.toString());
    } else {
      return false;
    }
    return true;
  }

  /** abs(x) is a product if a, b and s are parameters, and so is chi(x) if chi is one. */
  private boolean mayBeLetters(String word) {
    return input.after(word.length(), PARENTHESIS) == null
        || lexicon.isKnown(word)
        || countUnknown(word) == 0;
  }

  /** A letter that is a function, such as Z or N, may be a parameter instead. */
  private boolean isFunctionLetter(String letter) {
    return !dialect.hasNames() || (!lexicon.isDeclared(letter) && input.after(1, OPENER) != null);
  }

  /** Traces, norms, fields and the like, whose subscripts the parser reads. */
  private boolean readNotation() {
    if (!dialect.hasNames()) {
      return false;
    }
    Token before = input.previous();
    boolean setFollows =
        before.is("in")
            || before.is("∉")
            || before.is("∖")
            || (before.is(",") && input.at(CIRCLE) && input.isDirectlyInside(Builtin.PERMUTES))
            || before.is("power in")
            || (before.phrase() != null && before.phrase().namesASet())
            || (before.kind() == Kind.END && dialect == Dialect.SET);
    if (input.at(BINDER) && !input.isGlued()) {
      input.take(Kind.BINDER, input.matched());
    } else if (input.at(DICKSON) && !isDeclaredWithTail("D") && !lexicon.isDeclared("D")) {
      input.take(Kind.FUNCTION, "D");
    } else if (input.at(TRACE)) {
      input.take(Kind.FUNCTION, "Tr");
    } else if (input.at(NORM) && !lexicon.isDeclared("N")) {
      input.take(Kind.FUNCTION, "N");
    } else if (input.at(FIELD) && (setFollows || !isDeclaredWithTail("F"))) {
      input.take(Kind.FIELD, input.matched().equals("GF") ? "GF" : "F");
    } else if ((setFollows || before.is("|") || before.is("\\lvert"))
        && input.at(WHOLE_FIELD)
        && !lexicon.isKnown("F")) {
      input.take(Kind.FIELD, "F");
    } else if (setFollows && input.at(CIRCLE)) {
      input.take(Kind.FIELD, "mu");
    } else if (dialect != Dialect.POLYNOMIAL
        && input.at(VALUATION)
        && !lexicon.isKnown(
            nameHere(input.matched().equals("v") ? "v" : "nu", input.matched().length()))) {
      input.take(Kind.FUNCTION, "v");
    } else {
      return false;
    }
    return true;
  }

  private boolean isDeclaredWithTail(String letter) {
    return lexicon.isDeclared(nameHere(letter, input.matched().length()));
  }

  /** z4 is Sage's generator, unless --for or --let names it. z_4 is a parameter. */
  private boolean readGenerator() {
    boolean found =
        dialect.hasNames()
            && (input.at(MAGMA_GENERATOR)
                || (input.at(SAGE_GENERATOR)
                    && !lexicon.isDeclared(input.matched().replace("z", "z_"))));
    return input.takeIf(found, Kind.GENERATOR);
  }

  private boolean readLetters() {
    if (!input.at(RUN)) {
      return dialect.hasNames() && input.at(FOREIGN) && readForeignLetter(input.matched());
    }
    String run = input.matched();
    String greek = dialect.hasNames() ? Letters.named(run) : null;
    // With a parameter i, the pi of X^{pi} is a product.
    if (greek != null && (lexicon.isKnown(greek) || countUnknown(run) > 0)) {
      addName(greek, run.length());
      return true;
    }
    refuseUnlessAProduct(run);
    for (int i = 0; i < run.length() && (i == 0 || !(readNotation() || readGenerator())); i++) {
      addName(run.substring(i, i + 1), 1);
    }
    return true;
  }

  /** A Greek letter, or a Latin one that Unicode has with a bar on it. */
  private boolean readForeignLetter(String spelling) {
    String parts = Normalizer.normalize(spelling, Normalizer.Form.NFD);
    boolean barred = parts.length() == 2 && parts.charAt(1) == '\u0304';
    String letter = barred ? parts.substring(0, 1) : spelling;
    String name = Letters.named(letter);
    if (barred) {
      input.add(Kind.SYMBOL, "\\bar");
    }
    if (name != null || barred) {
      addName(name != null ? name : letter, spelling.length());
    }
    return name != null || barred;
  }

  /**
   * A word with several letters that stand for nothing is more likely a slip than their product.
   */
  private void refuseUnlessAProduct(String run) {
    input.at(WORD);
    String word = SNAKE_CASE.matcher(input.matched()).matches() ? input.matched() : run;
    boolean called = input.after(word.length(), PARENTHESIS) != null;
    if (dialect.hasNames()
        && LOOKS_LIKE_A_FUNCTION.matcher(run).matches()
        && countUnknown(run) > 1) {
      throw input.error(
          "is '%s' a function or a product? A trace is written like Tr_{q/p}(X), and a product with * or spaces"
              .formatted(run));
    }
    if (dialect.hasNames()
        ? word.equals(run) && mayBeAProduct(run, called)
        : countUnknown(run) == 0) {
      return;
    }
    String name = Texts.excerpt(word);
    if (!dialect.hasNames() || !called) {
      throw input.error("unknown name '" + name + "'; " + lexicon.hint());
    }
    String suggestion = Texts.suggestion(word, dialect.functions());
    String all = "; the functions are " + String.join(", ", dialect.functions());
    throw input.error(
        "unknown function '" + name + "'" + (suggestion.isEmpty() ? all : suggestion));
  }

  /** Before a bracket, log( looks like a function, where ab( and abX( do not. */
  private boolean mayBeAProduct(String run, boolean called) {
    String letters = run.replaceFirst("(?<=.)(?:Tr|N|D)$", "");
    if (called && letters.matches(".{2,}[^Xx]")) {
      return countUnknown(letters) == 0;
    }
    return countUnknown(letters) <= (dialect == Dialect.CONDITION ? 2 : 3);
  }

  private long countUnknown(String letters) {
    return letters
        .chars()
        .filter(
            letter -> !dialect.isVariable(letter) && !lexicon.isKnown(Character.toString(letter)))
        .count();
  }

  private void addName(String letter, int length) {
    boolean barred = dialect.hasNames() && input.after(length, BAR) != null;
    int start = barred ? length + 1 : length;
    // The subscript of Tr^n_1 belongs to the trace.
    Kind owner = input.previous(2).kind();
    boolean onFunction =
        input.previous().is("^") && (owner == Kind.FUNCTION || owner == Kind.BINDER);
    Matcher tail = dialect.hasNames() && !onFunction ? input.after(start, Letters.TAIL) : null;
    boolean takesTail = tail != null && (tail.group("digits") == null || takesDigits(letter, tail));
    if (barred) {
      input.add(Kind.SYMBOL, "\\bar", letter);
    }
    Matcher raised = tail == null ? null : input.after(start, RAISED_BEFORE_A_SUBSCRIPT);
    if (raised != null && readSubscriptAfter(raised, letter, start)) {
      return;
    }
    if (tail != null && takesTail) {
      input.add(Kind.VARIABLE, Letters.withTail(letter, tail), letter + tail.group());
      input.skip(start + tail.group().length());
    } else {
      input.add(Kind.VARIABLE, letter, letter);
      input.skip(start);
    }
  }

  /** a^2_1 is the square of a_1, but a^k_1 has the exponent k_1 if there is such a name. */
  private boolean readSubscriptAfter(Matcher raised, String letter, int start) {
    Matcher tail = input.after(start + raised.group().length(), Letters.TAIL);
    if (tail == null
        || tail.group().isEmpty()
        || lexicon.isKnown(Letters.withTail(raised.group(1), tail))) {
      return false;
    }
    input.add(Kind.VARIABLE, Letters.withTail(letter, tail), letter);
    input.erase(tail.start(), tail.end());
    input.skip(start);
    return true;
  }

  /** a1 is a_1, but \frac a2 is a half of a, and X2 has most likely lost its ^. */
  private boolean takesDigits(String letter, Matcher tail) {
    return !Letters.isReserved(letter)
        && !input.previous().is("\\frac")
        && (dialect != Dialect.CONDITION || lexicon.isKnown(Letters.withTail(letter, tail)));
  }

  private String nameHere(String letter, int length) {
    Matcher tail = input.after(length, Letters.TAIL);
    return tail == null ? letter : Letters.withTail(letter, tail);
  }
}
