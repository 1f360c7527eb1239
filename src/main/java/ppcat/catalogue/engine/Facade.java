package ppcat.catalogue.engine;

import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import org.h2.api.TableEngine;
import org.h2.command.ddl.CreateTableData;
import org.h2.table.Table;
import org.jspecify.annotations.Nullable;
import ppcat.catalogue.engine.table.TrinomialTable;
import ppcat.field.Field;
import ppcat.field.FieldId;
import ppcat.language.notation.ElementStyle;
import ppcat.language.notation.Elements;

/**
 * The one class that catalogue files name, so its name and its methods are part of their format.
 * schema/computed.sql says what each function does. Elements are codes here, and H2 answers NULL
 * for a NULL number without a call.
 */
public final class Facade implements TableEngine {
  @Override
  public Table createTable(CreateTableData data) {
    return new TrinomialTable(data);
  }

  public static @Nullable Long parse(int p, int n, @Nullable String text) {
    return text == null ? null : Elements.parse(new FieldId(p, n), text);
  }

  public static String asPower(int p, int n, long x) {
    return ElementStyle.POWER.print(new FieldId(p, n), x);
  }

  public static String asPolynomial(int p, int n, long x) {
    return ElementStyle.POLY.print(new FieldId(p, n), x);
  }

  public static @Nullable Long log(int p, int n, long x) {
    long log = Field.of(p, n).log(x);
    return log == Field.ZERO ? null : log;
  }

  public static long exp(int p, int n, long exponent) {
    return power(p, n, p, exponent);
  }

  public static long add(int p, int n, long x, long y) {
    Field field = Field.of(p, n);
    return apply(field, field::add, x, y);
  }

  public static long subtract(int p, int n, long x, long y) {
    Field field = Field.of(p, n);
    return apply(field, field::subtract, x, y);
  }

  public static long multiply(int p, int n, long x, long y) {
    Field field = Field.of(p, n);
    return apply(field, field::multiply, x, y);
  }

  public static long divide(int p, int n, long x, long y) {
    Field field = Field.of(p, n);
    return apply(field, field::divide, x, y);
  }

  public static long power(int p, int n, long x, long exponent) {
    Field field = Field.of(p, n);
    return apply(field, log -> field.power(log, exponent), x);
  }

  public static long conjugate(int p, int n, long x) {
    Field field = Field.of(p, n);
    return apply(field, field::conjugate, x);
  }

  public static long norm(int p, int n, long x) {
    Field field = Field.of(p, n);
    return apply(field, field::norm, x);
  }

  public static long trace(int p, int n, long x) {
    Field field = Field.of(p, n);
    return apply(field, field::trace, x);
  }

  public static @Nullable Boolean holds(@Nullable String condition, int p, int n, long a, long b) {
    return condition == null ? null : PairTexts.holds(condition, Field.of(p, n), a, b);
  }

  private static long apply(Field field, LongUnaryOperator onLogs, long x) {
    return field.code(onLogs.applyAsLong(field.log(x)));
  }

  private static long apply(Field field, LongBinaryOperator onLogs, long x, long y) {
    return field.code(onLogs.applyAsLong(field.log(x), field.log(y)));
  }
}
