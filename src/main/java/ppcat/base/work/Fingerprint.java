package ppcat.base.work;

import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Names a value by 64 bits that are the same in every process, for checkpoints. A value is null, a
 * string, a number, a boolean or an enum's constant, or a record, a list or a set of values.
 */
final class Fingerprint {
  private Fingerprint() {}

  /** Java's cryptographic digests would slow the start of every search. */
  static String of(Object value) {
    String text = spell(value, new StringBuilder()).toString();
    CRC32 checksum = new CRC32();
    checksum.update(text.getBytes(StandardCharsets.UTF_8));
    return Long.toHexString(
        checksum.getValue() << Integer.SIZE | Integer.toUnsignedLong(text.hashCode()));
  }

  /** A string or a collection starts with its length, so no two values run into each other. */
  private static StringBuilder spell(@Nullable Object value, StringBuilder text) {
    if (value instanceof String string) {
      text.append(string.length()).append('"').append(string);
    } else if (value instanceof Enum<?> constant) {
      text.append(constant.name());
    } else if (value instanceof List<?> list) {
      text.append(list.size()).append('[');
      list.forEach(each -> spell(each, text));
    } else if (value instanceof Set<?> set) {
      spell(set.stream().map(Fingerprint::of).sorted().toList(), text);
    } else if (value instanceof Record) {
      text.append(value.getClass().getSimpleName()).append('(');
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        spell(valueOf(component, value), text);
      }
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      text.append(value);
    } else {
      throw new IllegalArgumentException(value.getClass() + " is no value to key a checkpoint on");
    }
    return text.append(',');
  }

  private static @Nullable Object valueOf(RecordComponent component, Object owner) {
    try {
      component.getAccessor().setAccessible(true);
      return component.getAccessor().invoke(owner);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
