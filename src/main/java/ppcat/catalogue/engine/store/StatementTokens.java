package ppcat.catalogue.engine.store;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2.api.JavaObjectSerializer;
import org.h2.command.Tokenizer;
import org.h2.engine.CastDataProvider;
import org.h2.engine.Mode;
import org.h2.util.TimeZoneProvider;
import org.h2.value.ValueTimestampTimeZone;

/**
 * A statement as H2's own tokenizer cuts it, so that no spelling can mean one thing here and
 * another there. A name comes in double quotes only if it was quoted, and a string in single ones.
 */
public record StatementTokens(List<String> tokens) {
  /** H2's functions that need admin rights, since they reach files, other databases or sessions. */
  private static final Set<String> REACHING_OUT =
      Set.of(
          "FILE_READ",
          "FILE_WRITE",
          "CSVREAD",
          "CSVWRITE",
          "LINK_SCHEMA",
          "ABORT_SESSION",
          "CANCEL_SESSION",
          "DB_OBJECT_ID",
          "DB_OBJECT_SQL",
          "DB_OBJECT_SIZE",
          "DB_OBJECT_TOTAL_SIZE",
          "DB_OBJECT_APPROXIMATE_SIZE",
          "DB_OBJECT_APPROXIMATE_TOTAL_SIZE",
          "MEMORY_FREE",
          "MEMORY_USED");

  /** A table that some class implements, Java objects, a second statement, and a hidden write. */
  private static final Pattern RUNNING_CODE =
      Pattern.compile("(?<= )(ENGINE|JAVA_OBJECT|;|(OLD|NEW|FINAL) TABLE)(?= )");

  public static StatementTokens of(String sql) {
    try {
      Constructor<Tokenizer> constructor =
          Tokenizer.class.getDeclaredConstructor(
              CastDataProvider.class, boolean.class, boolean.class, BitSet.class);
      Method tokenize =
          Tokenizer.class.getDeclaredMethod("tokenize", String.class, boolean.class, BitSet.class);
      constructor.setAccessible(true);
      tokenize.setAccessible(true);
      List<?> tokens =
          (List<?>)
              tokenize.invoke(
                  constructor.newInstance(new DefaultMode(), true, false, null),
                  sql,
                  false,
                  new BitSet());
      // The last token marks the end.
      return new StatementTokens(
          tokens.subList(0, tokens.size() - 1).stream().map(Object::toString).toList());
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this version of H2 has changed its tokenizer", e);
    }
  }

  /** Whether H2 reads the name as itself without quotes: it is in upper case, and no keyword. */
  public static boolean isPlainName(String name) {
    return org.h2.util.ParserUtil.isSimpleIdentifier(name, true, false);
  }

  public static boolean isKeyword(String word) {
    return org.h2.util.ParserUtil.isKeyword(word, true);
  }

  /** What in the statement could run code or reach outside the database, if anything could. */
  public Optional<String> code() {
    StringBuilder words = new StringBuilder(" ");
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i);
      String name = token.replace("\"", "").toUpperCase(Locale.ENGLISH);
      if (REACHING_OUT.contains(name) && i + 1 < tokens.size() && tokens.get(i + 1).equals("(")) {
        return Optional.of(name);
      }
      words.append(token.startsWith("\"") || token.startsWith("'") ? "?" : name).append(' ');
    }
    Matcher matcher = RUNNING_CODE.matcher(words);
    return matcher.find() ? Optional.of(matcher.group()) : Optional.empty();
  }

  /** Whether the statement sets a variable row by row: {@code @x := …} or {@code SET(@x, …)}. */
  public boolean assignsVariable() {
    return tokens.contains(":=")
        || Collections.indexOfSubList(tokens, List.of("SET", "(", "@")) >= 0;
  }

  private static final class DefaultMode implements CastDataProvider {
    @Override
    public Mode getMode() {
      return Mode.getRegular();
    }

    @Override
    public ValueTimestampTimeZone currentTimestamp() {
      throw new UnsupportedOperationException("tokens need no time");
    }

    @Override
    public TimeZoneProvider currentTimeZone() {
      throw new UnsupportedOperationException("tokens need no time");
    }

    @Override
    public JavaObjectSerializer getJavaObjectSerializer() {
      throw new UnsupportedOperationException("tokens need no objects");
    }

    @Override
    public boolean zeroBasedEnums() {
      return false;
    }
  }
}
