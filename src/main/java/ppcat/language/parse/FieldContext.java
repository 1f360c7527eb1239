package ppcat.language.parse;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import ppcat.language.tree.ValueTable;

/**
 * What a command's options say of the field and its generator, as far as reading its texts needs
 * it.
 *
 * @param over the field that X runs over, or its size; null for F_{q²}
 * @param isOverFq whether that is F_q in every field asked, so that a bare Tr goes to F_p
 * @param generators the letters that name the generator, and so are no parameters
 * @param allowsParameters false where every letter must have a value
 * @param table the values of f, which then has no text
 */
public record FieldContext(
    @Nullable String over,
    boolean isOverFq,
    List<String> generators,
    boolean allowsParameters,
    @Nullable ValueTable table)
    implements Serializable {
  /** For a polynomial that is written out. */
  public FieldContext(
      @Nullable String over, boolean isOverFq, List<String> generators, boolean allowsParameters) {
    this(over, isOverFq, generators, allowsParameters, null);
  }

  public static final FieldContext USUAL = new FieldContext(null, false, List.of(), true);

  public FieldContext withOver(@Nullable String field, boolean isFq) {
    return new FieldContext(field, isFq, generators, allowsParameters, table);
  }
}
