package ppcat.language.parse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import ppcat.language.tree.Node;
import ppcat.language.tree.Place;

/** The values and functions of --let, each parsed after those that it uses. */
final class Definitions {
  /** Each call of a function parses its body again, and calls may be nested. */
  private static final int MOST_CALLS = 20_000;

  private final Scope scope;
  private final Declarations names;
  private final Map<String, Node> values = new HashMap<>();
  private final Map<String, UserFunction> functions = new HashMap<>();

  /** The definitions by their headings, in the order in which they were parsed. */
  private final Map<String, Node> shown = new LinkedHashMap<>();

  private int calls;

  Definitions(Scope scope, Declarations names) {
    this.scope = scope;
    this.names = names;
  }

  /** Parses the definitions; those that use f or a word only {@code withThePolynomial}. */
  void defineAll(boolean withThePolynomial) {
    // Gathering the letters fails on a circular definition.
    names.declared.keySet().forEach(name -> names.lettersOf(name, new ArrayList<>()));
    names.declared.keySet().stream()
        .filter(name -> withThePolynomial || !usesThePolynomial(name))
        .forEach(this::define);
  }

  /** Parses the definition of a name, unless it has none or that is done. */
  void define(String name) {
    Declaration declaration = names.declared.get(name);
    if (declaration == null
        || !declaration.isDefinition()
        || values.containsKey(name)
        || functions.containsKey(name)) {
      return;
    }
    names.namesIn(declaration).forEach(this::define);
    if (declaration.form() == Declaration.Form.FUNCTION) {
      UserFunction function = UserFunction.of(declaration, scope, usesThePolynomial(name));
      Node body = function.isInX() ? scope.recorded(function.shown()) : function.shown();
      functions.put(name, new UserFunction(declaration, body, function.isInX()));
      shown.put(function.heading(), body);
    } else {
      Node value = scope.recorded(scope.read(declaration, Parser::anything));
      values.put(name, value);
      shown.put(name, value);
    }
  }

  @Nullable Node value(String name) {
    return values.get(name);
  }

  UserFunction function(String name, Place at) {
    UserFunction function = functions.get(name);
    if (function == null) {
      throw at.error(name + " uses the polynomial, and so cannot stand here");
    }
    return function;
  }

  boolean hasAFunctionInX() {
    return functions.values().stream().anyMatch(UserFunction::isInX);
  }

  Map<String, Node> shown() {
    return shown;
  }

  void countCall(Place at) {
    if (++calls > MOST_CALLS) {
      throw at.error("this is too long once its definitions are written out");
    }
  }

  private boolean usesThePolynomial(String name) {
    Set<String> letters = names.lettersOf(name, new ArrayList<>());
    return letters.contains(Declarations.A_WORD) || (letters.contains("f") && !scope.isKnown("f"));
  }
}
