package ppcat.catalogue.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ppcat.base.Failure;
import ppcat.base.Resources;
import ppcat.base.Texts;
import ppcat.catalogue.engine.store.Overlay;
import ppcat.catalogue.engine.store.StatementTokens;
import ppcat.catalogue.engine.store.StoredSchema;

/**
 * Holds a file's stored schema against the known one, before H2 runs any of it. People share these
 * files, and an H2 file can hold code.
 *
 * <p>Every statement of schema/stored.txt must be there. Any other must be plain: a table, index,
 * view or the like that names no class and calls nothing that reaches outside the database.
 */
final class SchemaGuard {
  /** Each of these is followed by a value that differs between honest files. */
  private static final Set<String> VARYING = Set.of("COMMENT", "SELECTIVITY", "SALT", "HASH");

  private static final Pattern PLAIN =
      Pattern.compile(
          "(CREATE (CACHED TABLE|MEMORY TABLE|FORCE VIEW|SEQUENCE|USER|PRIMARY KEY|(UNIQUE (NULLS"
              + " (NOT |ALL )?DISTINCT )?)?(HASH )?INDEX)|ALTER TABLE \\S+ \\. \\S+ ADD"
              + " CONSTRAINT|COMMENT ON|GRANT SELECT ON|SET"
              + " (CREATE_BUILD|CACHE_SIZE|DEFAULT_LOCK_TIMEOUT|DEFAULT_TABLE_TYPE|RETENTION_TIME|WRITE_DELAY|MAX_MEMORY_ROWS|DB_CLOSE_DELAY))"
              + " .*|CREATE SCHEMA IF NOT EXISTS \\S+ AUTHORIZATION \\S+",
          Pattern.DOTALL);

  private static final Pattern OBJECT =
      Pattern.compile(
          "(?:.* ADD |CREATE (?:FORCE |CACHED |MEMORY |UNIQUE )*)([A-Z ]+?) (?:IF NOT EXISTS"
              + " )?(?:\"[^\"]*\" \\. )?\"([^\"]*)\".*",
          Pattern.DOTALL);

  private SchemaGuard() {}

  /** Fails, with the object's name, unless the file is safe to open and has all its parts. */
  static void check(Overlay file, CataloguePath path, long lastWrite) {
    StoredSchema stored;
    try {
      stored = StoredSchema.read(file);
    } catch (StoredSchema.Foreign foreign) {
      throw unsafe(path, String.valueOf(foreign.getMessage()));
    } catch (RuntimeException e) {
      throw ReadFailures.of(path, e);
    }
    // H2 falls back to an earlier write without complaint if the last one is cut off.
    if (stored.version() < lastWrite) {
      throw ReadFailures.damaged(path);
    }
    List<String> missing = new ArrayList<>(known());
    List<StatementTokens> extra = new ArrayList<>();
    for (String sql : stored.statements()) {
      StatementTokens statement = tokens(sql, path);
      if (!missing.remove(essence(statement))) {
        extra.add(statement);
      }
    }
    List<String> extraNames = extra.stream().map(statement -> name(essence(statement))).toList();
    if (missing.stream().anyMatch(statement -> name(statement).equals("the table catalogue"))
        && !extraNames.contains("the table catalogue")) {
      throw ReadFailures.notACatalogue(path);
    }
    for (StatementTokens statement : extra) {
      String text = essence(statement);
      if (statement.code().isPresent() || !PLAIN.matcher(text).matches()) {
        throw unsafe(path, name(text) + statement.code().map(word -> ", with " + word).orElse(""));
      }
    }
    if (!missing.isEmpty()) {
      String name = name(missing.get(0));
      throw Failure.environment(
          "%s %s, so it was not opened; use an unchanged copy, or upgrade ppcat if a newer one made it"
              .formatted(
                  path, extraNames.contains(name) ? "has changed " + name : "lacks " + name));
    }
  }

  static List<String> known() {
    return Resources.text("schema/stored.txt")
        .lines()
        .filter(line -> !line.startsWith("#"))
        .toList();
  }

  /** The tokens with a space between, less the comments, statistics and passwords. */
  static String essence(StatementTokens statement) {
    List<String> tokens = statement.tokens();
    StringJoiner text = new StringJoiner(" ");
    for (int i = 0; i < tokens.size(); i++) {
      if (VARYING.contains(tokens.get(i))
          && i + 1 < tokens.size()
          && isLiteral(tokens.get(i + 1))) {
        i++;
      } else {
        text.add(tokens.get(i));
      }
    }
    return text.toString();
  }

  private static boolean isLiteral(String token) {
    return token.startsWith("'") || token.startsWith("U&'") || Character.isDigit(token.charAt(0));
  }

  private static StatementTokens tokens(String sql, CataloguePath path) {
    try {
      return StatementTokens.of(sql);
    } catch (RuntimeException unreadable) {
      throw unsafe(path, name(sql));
    }
  }

  private static String name(String statement) {
    Matcher object = OBJECT.matcher(statement);
    return object.matches()
        ? Texts.excerpt("the " + object.group(1) + " " + object.group(2)).toLowerCase(Locale.ROOT)
        : "the statement " + Texts.excerpt(statement);
  }

  private static Failure unsafe(CataloguePath path, String what) {
    return Failure.environment(
        "%s holds %s, which could run code, so it was not opened; ask for an unchanged copy, or generate your own"
            .formatted(path, what));
  }
}
