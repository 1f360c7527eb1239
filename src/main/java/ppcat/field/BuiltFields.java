package ppcat.field;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Shares each field's tables, and keeps them while memory allows. */
final class BuiltFields {
  private static final Map<FieldId, SoftReference<Field>> BUILT = new ConcurrentHashMap<>();

  private BuiltFields() {}

  static Field get(FieldId id) {
    Field field = built(id);
    return field != null ? field : build(id);
  }

  private static @Nullable Field built(FieldId id) {
    SoftReference<Field> reference = BUILT.get(id);
    return reference == null ? null : reference.get();
  }

  private static synchronized Field build(FieldId id) {
    Field field = built(id);
    if (field == null) {
      field = new Field(id);
      BUILT.put(id, new SoftReference<>(field));
    }
    return field;
  }
}
